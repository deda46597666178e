import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { InvalidURIError } from '@emfkit/common-util';
import { IOError } from '@emfkit/ecore';
import { WebSocketServer } from 'ws';
import { reworded } from '../output/findings.js';
import type { Drafts } from './drafts.js';
import { admitted, bodyOf, Refusal, SAFETY_HEADERS } from './guards.js';
import { type PageFile, pageFile } from './page-files.js';
import { DRAFTS_HEADER, FAILURE_HEADER } from './protocol.js';
import type { ServedFiles } from './served-files.js';

const TEXT = 'text/plain; charset=utf-8';
const BYTES = 'application/octet-stream';
/** A draft has each edited file twice: as it was, and as it is. */
const MAX_DRAFT = 2_000_000_000;

/** The three versions of a file that the page is to merge. */
export interface Merging {
  readonly versions: ReadonlyMap<string, Uint8Array>;
  /** Hears that the user has written the result, or has given up. */
  readonly finish: (isMerged: boolean) => void;
}

/** What a server serves beside the page. */
export interface Served {
  readonly files: ServedFiles;
  readonly drafts?: Drafts;
  readonly merging?: Merging;
}

/** Serves the editor's page and its files on loopback, as `protocol.ts` describes. */
export class EditorServer {
  /** Port 0 takes a free one. */
  static async start(served: Served, port: number): Promise<EditorServer> {
    const server = new EditorServer(served, randomBytes(24).toString('hex'));
    await once(server.#http.listen(port, '127.0.0.1'), 'listening');
    return server;
  }

  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: 1000 });
  readonly #http = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries(SAFETY_HEADERS)));
    this.#answer(request, response).catch((error: unknown) => fail(response, error));
  }).on('upgrade', (request, socket, head) => this.#upgrade(request, socket, head));

  private constructor(
    private readonly served: Served,
    private readonly token: string,
  ) {}

  /** The address to open, with the token. */
  get url(): string {
    return `http://127.0.0.1:${(this.#http.address() as AddressInfo).port}/?token=${this.token}`;
  }

  async close(): Promise<void> {
    for (const socket of this.#sockets.clients) socket.terminate();
    this.#http.close().closeAllConnections();
    await once(this.#http, 'close');
    await this.served.drafts?.settled();
  }

  #upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { files, drafts } = this.served;
    socket.on('error', () => {});
    try {
      const url = admitted(request, this.token);
      if (url.pathname !== '/events') throw new Refusal(404, 'There is no such socket.');
      const tab = tabIn(url);
      this.#sockets.handleUpgrade(request, socket, head, (events) => {
        const stop = files.observe((news) => events.send(JSON.stringify(news)));
        drafts?.tabs.add(tab);
        events.on('error', () => {}).on('close', () => (stop(), drafts?.tabs.delete(tab)));
      });
    } catch (error) {
      socket.end(`HTTP/1.1 ${error instanceof Refusal ? error.status : 400} Refused\r\nConnection: close\r\n\r\n`, () =>
        socket.destroy(),
      );
    }
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { files, drafts, merging } = this.served;
    const url = admitted(request, this.token);
    const { pathname, searchParams } = url;
    const route = `${request.method} ${pathname}`;
    const uri = searchParams.get('uri') ?? '';
    if (route === 'GET /session')
      return send(response, { type: 'application/json', body: JSON.stringify(await files.session()) });
    if (route === 'GET /file') {
      const { bytes, version } = await files.read(
        uri,
        Number(searchParams.get('first')?.match(/^\d+$/)?.[0]) || undefined,
      );
      return send(response.setHeader('ETag', version), { type: BYTES, body: bytes });
    }
    if (route === 'PUT /file' || route === 'DELETE /file') {
      files.checkWritable(uri);
      const expected = request.headers['if-match'];
      if (expected === undefined) throw new Refusal(428, 'Name the version to replace in If-Match.');
      const bytes = request.method === 'PUT' ? await bodyOf(request, files.maxFileSize) : null;
      return send(response.setHeader('ETag', await files.write(uri, bytes, expected)), { type: TEXT, body: '' });
    }
    if (drafts && route === 'POST /draft') {
      const { bytes, others } = await drafts.adopt(tabIn(url));
      return send(response.setHeader(DRAFTS_HEADER, others), { type: BYTES, body: bytes });
    }
    if (drafts && (route === 'PUT /draft' || route === 'DELETE /draft')) {
      await drafts.keep(tabIn(url), request.method === 'PUT' ? await bodyOf(request, MAX_DRAFT) : null);
      return send(response, { type: TEXT, body: '' });
    }
    const version = route === 'GET /version' ? merging?.versions.get(searchParams.get('side') ?? '') : undefined;
    if (version) return send(response, { type: BYTES, body: version });
    if (merging && route === 'POST /finish') {
      response.on('close', () => merging.finish(searchParams.get('merged') === 'true'));
      return send(response, { type: TEXT, body: '' });
    }
    const file = request.method === 'GET' ? await pageFile(pathname, 'main', this.token) : undefined;
    if (file === undefined) throw new Refusal(404, 'There is no such page.');
    return send(response, file);
  }
}

function tabIn({ searchParams }: URL): string {
  const tab = searchParams.get('tab') ?? '';
  if (!/^[\da-f]{8,64}$/.test(tab)) throw new Refusal(400, 'Name the tab with hexadecimal digits.');
  return tab;
}

function send(response: ServerResponse, { type, body }: PageFile): void {
  response.setHeader('Content-Type', type).end(body);
}

function fail(response: ServerResponse, error: unknown): void {
  if (error instanceof IOError)
    return send(response.setHeader(FAILURE_HEADER, error.code), { type: TEXT, body: reworded(error.reason) });
  response.statusCode = error instanceof Refusal ? error.status : error instanceof InvalidURIError ? 400 : 500;
  // The body may be unread, and is not worth waiting for.
  send(response.setHeader('Connection', 'close'), { type: TEXT, body: (error as Error).message });
}
