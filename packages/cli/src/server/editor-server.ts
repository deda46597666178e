import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InvalidURIError } from '@emfkit/common-util';
import { IOError } from '@emfkit/ecore';
import { reworded } from '../output/findings.js';
import { admitted, bodyOf, Refusal, SAFETY_HEADERS } from './guards.js';
import { type PageFile, pageFiles } from './page-files.js';
import { FAILURE_HEADER } from './protocol.js';
import type { ServedFiles } from './served-files.js';

const TEXT = 'text/plain; charset=utf-8';
const MAX_QUESTION = 10_000_000;

/** Serves the editor's page and its files on loopback, as `protocol.ts` describes. */
export class EditorServer {
  /** Port 0 takes a free one. */
  static async start(files: ServedFiles, port: number): Promise<EditorServer> {
    const token = randomBytes(24).toString('hex');
    const server = new EditorServer(files, token, await pageFiles(token));
    await once(server.#http.listen(port, '127.0.0.1'), 'listening');
    return server;
  }

  readonly #http = createServer((request, response) => {
    response.setHeaders(new Map(Object.entries(SAFETY_HEADERS)));
    this.#answer(request, response).catch((error: unknown) => fail(response, error));
  });

  private constructor(
    private readonly files: ServedFiles,
    private readonly token: string,
    private readonly page: ReadonlyMap<string, PageFile>,
  ) {}

  /** The address to open, with the token. */
  get url(): string {
    return `http://127.0.0.1:${(this.#http.address() as AddressInfo).port}/?token=${this.token}`;
  }

  async close(): Promise<void> {
    this.#http.close().closeAllConnections();
    await once(this.#http, 'close');
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { files } = this;
    const { pathname, searchParams } = admitted(request, this.token);
    const uri = searchParams.get('uri') ?? '';
    switch (`${request.method} ${pathname}`) {
      case 'GET /session':
        return send(response, json(await files.session()));
      case 'POST /locate':
        return send(response, json(await files.locate(urisIn(await bodyOf(request, MAX_QUESTION)))));
      case 'GET /file': {
        if (files.accessTo(uri) === 'none') throw new Refusal(403, 'The file does not belong to the model.');
        const { bytes, version } = await files.read(uri);
        return send(response.setHeader('ETag', version), { type: 'application/octet-stream', body: bytes });
      }
      case 'PUT /file': {
        if (files.accessTo(uri) !== 'write') throw new Refusal(403, 'The file is not open for writing.');
        const expected = request.headers['if-match'];
        if (expected === undefined) throw new Refusal(428, 'Name the version to replace in If-Match.');
        const version = await files.write(uri, await bodyOf(request, files.maxFileSize), expected);
        return send(response.setHeader('ETag', version), { type: TEXT, body: '' });
      }
      case 'GET /events':
        response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('retry: 2000\n\n');
        return void response.on(
          'close',
          files.observe((changed) => response.write(`data: ${JSON.stringify(changed)}\n\n`)),
        );
      default: {
        const file = request.method === 'GET' ? this.page.get(pathname) : undefined;
        if (file === undefined) throw new Refusal(404, 'There is no such page.');
        return send(response, file);
      }
    }
  }
}

function send(response: ServerResponse, { type, body }: PageFile): void {
  response.setHeader('Content-Type', type).end(body);
}

function json(value: unknown): PageFile {
  return { type: 'application/json', body: JSON.stringify(value) };
}

function urisIn(body: Buffer): string[] {
  try {
    const uris: unknown = JSON.parse(body.toString());
    if (Array.isArray(uris) && uris.every((uri) => typeof uri === 'string')) return uris;
  } catch {
    // It gets the same answer as JSON of another shape.
  }
  throw new Refusal(400, 'Send an array of URIs.');
}

function fail(response: ServerResponse, error: unknown): void {
  if (error instanceof IOError)
    return send(response.setHeader(FAILURE_HEADER, error.code), { type: TEXT, body: reworded(error.reason) });
  response.statusCode = error instanceof Refusal ? error.status : error instanceof InvalidURIError ? 400 : 500;
  // The body may be unread, and is not worth waiting for.
  send(response.setHeader('Connection', 'close'), { type: TEXT, body: (error as Error).message });
}
