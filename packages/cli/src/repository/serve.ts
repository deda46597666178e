import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { RepositoryError } from '@emfkit/repository';
import { type LogEntry, type RepositoryServer, serve } from '@emfkit/repository-server';
import { ExitStatus } from '../exit-status.js';
import { printableJSON } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { serveEditor } from './editor-page.js';
import { printRefusal } from './remote.js';

/** The flags of `emfkit serve`. */
export interface ServeFlags {
  readonly database: string;
  readonly port?: number;
  readonly host?: string;
  readonly allowHost?: readonly string[];
  readonly allowOrigin?: readonly string[];
}

/** Serves a repository, and the editor at its address, until the process is told to stop. */
export async function serveRepository(flags: ServeFlags, terminal: Terminal): Promise<ExitStatus> {
  const { database, port = 4680, host = '127.0.0.1', allowHost, allowOrigin } = flags;
  const log = (entry: LogEntry): void => terminal.err.line(printableJSON(entry));
  // The repository takes all requests for as long as it is open.
  const http = createServer((_, response) =>
    response.writeHead(503, { Connection: 'close' }).end('The repository is not open.\n'),
  );
  const open = async (): Promise<RepositoryServer> => {
    await once(http.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
      const why = cause.code === 'EADDRINUSE' ? 'It is in use. Choose another, or 0 for a free one.' : cause.message;
      throw new RepositoryError('unavailable', `Cannot listen on port ${port} of ${host}. ${why}`, { cause });
    });
    const token = process.env.EMFKIT_TOKEN || undefined;
    return serve({ database, server: http, token, allowedHosts: allowHost, allowedOrigins: allowOrigin, log });
  };
  const server = await open().catch((error: unknown) => {
    http.close().closeAllConnections();
    if (!(error instanceof RepositoryError)) throw error;
    printRefusal(terminal, error.message);
  });
  if (server === undefined) return ExitStatus.wrongCall;
  serveEditor(http);
  if (!/^(127\.|::1$)/.test((http.address() as AddressInfo).address)) {
    const message = 'Tokens and models travel in the clear. Put a proxy that speaks TLS in front.';
    log({ time: new Date().toISOString(), level: 'warn', event: 'no TLS', message });
  }

  // A second signal must not cut the draining short: under npx, one Ctrl+C arrives twice.
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  terminal.out.line(server.url);
  await stopped;
  http.close();
  await server.close();
  http.closeAllConnections();
  return ExitStatus.fine;
}
