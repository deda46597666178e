import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import type { Duplex } from 'node:stream';
import { RepositoryError } from '@emfkit/repository';
import { SESSION_PATH, SUBPROTOCOL } from '@emfkit/repository/internal';
import { WebSocketServer } from 'ws';
import { writeBackup } from '../admin/backup.js';
import { among, sql } from '../database/sql.js';
import { Connection } from './connection.js';
import { serveFile } from './files-route.js';
import { type Guards, offeredToken, requireRole } from './guards.js';
import { corsHeaders, HTTPRefusal, SAFETY_HEADERS } from './http.js';
import type { Repository } from './repository.js';

const SHUTTING_DOWN = /* @__PURE__ */ new RepositoryError('unavailable', 'The server is shutting down.');

/** Handles the HTTP requests and WebSockets below one path. */
export class Front {
  readonly #sockets: WebSocketServer;
  readonly #connections = new Set<Connection>();
  readonly #requests = new Map<ServerResponse, Promise<void>>();
  #isDraining = false;

  constructor(
    private readonly repository: Repository,
    private readonly guards: Guards,
    /** It starts and ends with a slash. */
    private readonly path: string,
  ) {
    this.#sockets = new WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: repository.limits.messageBytes,
      handleProtocols: (offered) => offered.has(SUBPROTOCOL) && SUBPROTOCOL,
    });
  }

  covers({ url = '' }: IncomingMessage): boolean {
    return `${url.replace(/\?.*/s, '')}/`.startsWith(this.path);
  }

  request(request: IncomingMessage, response: ServerResponse): void {
    for (const [name, value] of Object.entries(SAFETY_HEADERS)) response.setHeader(name, value);
    const answered = this.#answer(request, response).catch((error: unknown) => {
      if (response.headersSent || request.socket.destroyed) return void response.destroy();
      const { status, message, headers } = this.#refusalOf(error, request);
      // The rest of a body that is too large is not read.
      response.writeHead(status, {
        ...headers,
        'Content-Type': 'text/plain; charset=utf-8',
        ...(status === 413 && { Connection: 'close' }),
      });
      response.end(`${message}\n`);
    });
    this.#requests.set(
      response,
      answered.finally(() => this.#requests.delete(response)),
    );
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { repository, guards } = this;
    socket.on('error', () => {});
    const open = async (): Promise<void> => {
      guards.checkSource(request, offeredToken(request) !== undefined);
      const visitor = await guards.admit(request, urlOf(request));
      if (this.#isDraining) throw SHUTTING_DOWN;
      if (this.#routeOf(request) !== SESSION_PATH)
        throw new HTTPRefusal(404, `Sessions connect to ${this.path}${SESSION_PATH}.`);
      this.#sockets.handleUpgrade(request, socket, head, (webSocket) => {
        const connection = new Connection(webSocket, visitor, repository, () => this.checkTokens());
        this.#connections.add(connection);
        void connection.ended.then(() => this.#connections.delete(connection));
      });
    };
    open().catch((error: unknown) => {
      const { status, message, headers } = this.#refusalOf(error, request);
      const fields = {
        ...headers,
        Connection: 'close',
        'Content-Type': 'text/plain; charset=utf-8',
        'Content-Length': Buffer.byteLength(message),
      };
      const lines = Object.entries(fields).map(([name, value]) => `${name}: ${value}\r\n`);
      socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines.join('')}\r\n${message}`, () =>
        socket.destroy(),
      );
    });
  }

  /** Ends the sessions whose tokens have been revoked, here or at another server. */
  async checkTokens(): Promise<void> {
    const connections = [...this.#connections].filter(({ visitor }) => visitor.digest !== undefined);
    if (connections.length === 0) return;
    const digests = [...new Set(connections.map(({ visitor }) => visitor.digest as string))];
    const rows = await this.repository.database.all<{ digest: string }>(
      sql`select digest from emf_tokens where ${among('digest', digests)}`,
    );
    const valid = new Set(rows.map(({ digest }) => digest));
    for (const connection of connections)
      if (!valid.has(connection.visitor.digest as string))
        void connection.end(new RepositoryError('unauthorized', 'The token was revoked.'));
  }

  /** Stops accepting work, and waits at most the given milliseconds for the work under way. */
  async drain(patience: number): Promise<void> {
    this.#isDraining = true;
    const connections = [...this.#connections];
    let timer: NodeJS.Timeout | undefined;
    await Promise.race([
      Promise.all([
        ...connections.map((each) => each.end(SHUTTING_DOWN).then(() => each.ended)),
        ...this.#requests.values(),
      ]),
      new Promise((resolve) => (timer = setTimeout(resolve, patience))),
    ]);
    clearTimeout(timer);
    for (const connection of connections) connection.terminate();
    for (const response of this.#requests.keys()) response.destroy();
  }

  async #answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { repository, guards } = this;
    const route = this.#routeOf(request);
    // A page learns here why its WebSocket was refused.
    const origin = guards.checkSource(request, route === SESSION_PATH);
    for (const [name, value] of Object.entries(origin === undefined ? {} : corsHeaders(origin)))
      response.setHeader(name, value);
    if (request.method === 'OPTIONS' && origin !== undefined) return void response.writeHead(204).end();
    if (this.#isDraining) throw SHUTTING_DOWN;
    if (route === 'health') {
      await repository.database.all(sql`select 1`).catch((error: unknown) => {
        repository.failed(error);
        throw new HTTPRefusal(503, 'The database does not answer.');
      });
      return void response.writeHead(200, { 'Content-Type': 'application/json' }).end('{"status":"ok"}\n');
    }

    const { user } = await guards.admit(request, urlOf(request));
    if (route.startsWith('files/')) {
      await serveFile(repository, user, route.slice('files/'.length), request, response);
      if (request.method === 'PUT' || request.method === 'DELETE')
        repository.note('info', 'file written', { user: user.name, path: route });
      return;
    }
    if (route === SESSION_PATH) throw new HTTPRefusal(426, 'Open a WebSocket here.', { Upgrade: 'websocket' });
    if (route !== '' && route !== 'backup')
      throw new HTTPRefusal(404, 'There is nothing at this address. Files are at /files/BRANCH/PATH.');
    if (request.method !== 'GET') throw new HTTPRefusal(405, 'Use GET.', { Allow: 'GET' });
    if (route === '')
      return void response
        .writeHead(200, { 'Content-Type': 'text/plain; charset=utf-8' })
        .end(`This is an emfkit repository. Its files are at ${this.path}files/main/.\n`);
    requireRole(user, 'admin');
    response.setHeader('Content-Type', 'application/gzip');
    await writeBackup(repository.database, response);
  }

  #routeOf({ url = '' }: IncomingMessage): string {
    return url.replace(/\?.*/s, '').slice(this.path.length);
  }

  #refusalOf(error: unknown, request: IncomingMessage): HTTPRefusal {
    const refusal = error instanceof HTTPRefusal ? error : HTTPRefusal.of(this.repository.failed(error));
    const { status } = refusal;
    if (status === 401 || status === 403)
      this.repository.note('warn', 'request refused', {
        status,
        address: request.socket.remoteAddress,
        message: refusal.message,
      });
    return refusal;
  }
}

/** The URL of a request. Only its query is meaningful. */
function urlOf({ url = '' }: IncomingMessage): URL {
  return new URL(`http://localhost/${/\?.*/s.exec(url)?.[0] ?? ''}`);
}
