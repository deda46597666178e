import { RepositoryError } from '@emfkit/repository';
import { serve } from '@emfkit/repository-server';
import { ExitStatus } from '../exit-status.js';
import { printableJSON } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { printRefusal } from './remote.js';

/** The flags of `emfkit serve`. */
export interface ServeFlags {
  readonly database: string;
  readonly port?: number;
  readonly host?: string;
  readonly allowHost?: readonly string[];
  readonly allowOrigin?: readonly string[];
}

/** Serves a repository until the process is told to stop. */
export async function serveRepository(flags: ServeFlags, terminal: Terminal): Promise<ExitStatus> {
  const { database, port, host, allowHost, allowOrigin } = flags;
  const server = await serve({
    database,
    port,
    host,
    token: process.env.EMFKIT_TOKEN || undefined,
    allowedHosts: allowHost,
    allowedOrigins: allowOrigin,
    log: (entry) => terminal.err.line(printableJSON(entry)),
  }).catch((error: unknown) => {
    if (!(error instanceof RepositoryError)) throw error;
    printRefusal(terminal, error.message);
  });
  if (server === undefined) return ExitStatus.wrongCall;

  // A second signal must not cut the draining short: under npx, one Ctrl+C arrives twice.
  const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  terminal.out.line(server.url);
  await stopped;
  await server.close();
  return ExitStatus.fine;
}
