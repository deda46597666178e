import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { checkOptions } from '@emfkit/ecore/internal';
import { RepositoryError } from '@emfkit/repository';
import { type Location, openDatabase, settingOf } from '../database/open-database.js';
import { newToken } from '../store/tokens.js';
import { Front } from './front.js';
import { Guards, isLoopback } from './guards.js';
import type { ServeOptions } from './options.js';
import { Repository } from './repository.js';

/** A repository that is being served. */
export interface RepositoryServer {
  /**
   * Its address with the administrator's token, as `connect` takes it. A server of your own must be listening first.
   */
  readonly url: string;
  /** The administrator's token. */
  readonly token: string;
  /**
   * Waits at most 10 seconds for the commits and requests under way, and then stops. An HTTP server of your own stays
   * open.
   */
  close(): Promise<void>;
}

/** How often it looks for what other servers have done, and how long it drains, in milliseconds. */
const [POLL, PATIENCE] = [500, 10_000];

/**
 * Opens a repository, or makes one, and serves it. Rejects with a `RepositoryError` if the database or the port cannot
 * be used.
 */
export function serve(options: ServeOptions = {}): Promise<RepositoryServer> {
  return serveFrom({ database: options?.database ?? 'models.db' }, options);
}

export async function serveFrom(location: Location, options: ServeOptions): Promise<RepositoryServer> {
  check(options);
  const { port = 4680, host = '127.0.0.1', token = newToken() } = options;
  const path = `/${options.path ?? ''}/`.replace(/\/+/g, '/');
  const database = await openDatabase(location);
  const repository = new Repository(await settingOf(database, 'repository'), database, location, options);
  const front = new Front(repository, new Guards(database, token, options), path);
  const server = options.server ?? createServer((_, response) => response.writeHead(404).end());
  const unmount = mount(server, front);
  if (options.server === undefined) {
    await once(server.listen(port, host), 'listening').catch(async (cause: NodeJS.ErrnoException) => {
      await repository.close();
      const why = cause.code === 'EADDRINUSE' ? 'It is in use. Choose another, or 0 for a free one.' : cause.message;
      throw new RepositoryError('unavailable', `Cannot listen on port ${port} of ${host}. ${why}`, { cause });
    });
    if (!isLoopback(host))
      repository.note('warn', 'no TLS', {
        message: 'Tokens and models travel in the clear. Put a proxy that speaks TLS in front.',
      });
  }
  repository.note('info', 'started', { database: database.name, port: (server.address() as AddressInfo | null)?.port });

  let looking: Promise<unknown> | null = null;
  let isWanted = false;
  let closing: Promise<void> | null = null;
  const look = (): void => {
    isWanted = looking !== null;
    if (closing !== null || looking !== null) return;
    const looks = [repository.poll(), front.checkTokens()];
    looking = Promise.all(looks.map((each) => each.catch((error: unknown) => repository.failed(error)))).then(() => {
      looking = null;
      if (isWanted) look();
    });
    repository.presence.lookSoon();
  };
  const timer = setInterval(look, POLL).unref();
  database.onHint(look);

  let listening = server.address();
  const close = async (): Promise<void> => {
    clearInterval(timer);
    if (options.server === undefined) server.close();
    await front.drain(PATIENCE);
    if (options.server === undefined) server.closeAllConnections();
    unmount();
    await looking;
    await repository.close();
    repository.note('info', 'stopped');
  };
  return {
    get url() {
      listening = server.address() ?? listening;
      if (listening === null || typeof listening === 'string')
        throw new TypeError('The server is not listening on a port.');
      const { address, port } = listening;
      const name = /^(0\.0\.0\.0|::)$/.test(address) ? '127.0.0.1' : address.includes(':') ? `[${address}]` : address;
      return `http://${name}:${port}${path}?token=${encodeURIComponent(token)}`;
    },
    token,
    close: () => (closing ??= close()),
  };
}

/** Intercepts the repository's requests before the server's other listeners see them, whenever those were added. */
function mount(server: Server, front: Front): () => void {
  const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
  // Without a listener, Node takes an upgrade for a plain request.
  const refuse = (_: unknown, socket: Duplex): unknown => server.listenerCount('upgrade') === 1 && socket.destroy();
  let isMounted = true;
  server.on('upgrade', refuse);
  server.emit = ((event: string, request: IncomingMessage, ...rest: unknown[]) => {
    if (!isMounted || (event !== 'request' && event !== 'upgrade') || !front.covers(request))
      return emit(event, request, ...rest);
    if (event === 'request') front.request(request, rest[0] as ServerResponse);
    else front.upgrade(request, rest[0] as Duplex, rest[1] as Buffer);
    return true;
  }) as Server['emit'];
  return () => {
    isMounted = false;
    server.off('upgrade', refuse);
  };
}

function check(options: ServeOptions): void {
  checkOptions('serve', options, {
    database: 'string',
    port: 'number',
    host: 'string',
    server: 'object',
    path: 'string',
    token: 'string',
    allowedHosts: 'list',
    allowedOrigins: 'list',
    limits: 'object',
    authenticate: 'function',
    beforeCommit: 'function',
    log: 'function',
  });
  checkOptions('limits', options.limits ?? {}, {
    messageBytes: 'number',
    commitChanges: 'number',
    importBytes: 'number',
    readMilliseconds: 'number',
  });
  for (const [name, value] of Object.entries(options.limits ?? {}))
    if (value !== undefined && !(value >= 1000 || (!name.endsWith('Bytes') && value >= 1)))
      throw new TypeError(`The limit ${name} of serve is too small to let anything through.`);
  if (options.token === '') throw new TypeError('The token of serve must not be empty. Leave it out to get a new one.');
}
