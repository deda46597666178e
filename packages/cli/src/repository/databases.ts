import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { RepositoryError } from '@emfkit/repository';
import type { Address } from '@emfkit/repository/internal';
import { backup, check, restore } from '@emfkit/repository-server';
import { isReplaceable, replacing } from '@emfkit/repository-server/internal';
import type { Command } from 'commander';
import { ExitStatus, UsageError } from '../exit-status.js';
import { statOf } from '../models/paths.js';
import { printable } from '../output/findings.js';
import { counted } from '../output/reports.js';
import type { Terminal } from '../output/terminal.js';
import { addressIn, type ServerFlags } from './remote.js';

/** The flag of a subcommand that opens the database itself. */
export interface DatabaseFlags {
  readonly database: string;
}

/**
 * `emfkit repo backup`. A flag takes precedence over an environment variable. If both variables are set, the database
 * is used.
 */
export async function backUp(
  { out }: Terminal,
  file: string,
  flags: ServerFlags & Partial<DatabaseFlags>,
  command: Command,
): Promise<ExitStatus> {
  const isFlag = (name: string): boolean => command.getOptionValueSource(name) === 'cli';
  if (isFlag('url') ? isFlag('database') : !flags.url && !flags.database)
    throw new UsageError('Give either --database or --url.');
  await checkTarget(file);
  if (flags.database && !isFlag('url')) await backup(flags.database, file);
  else await download(addressIn(flags), file);
  out.line(`Wrote ${printable(file)}.`);
  return ExitStatus.fine;
}

/** `emfkit repo restore`. */
export async function restoreBackup({ out }: Terminal, file: string, flags: DatabaseFlags): Promise<ExitStatus> {
  await restore(file, flags.database);
  out.line(`Restored ${printable(file)}.`);
  return ExitStatus.fine;
}

/** `emfkit repo check`. Status 1 is kept for what it finds. */
export async function checkDatabase({ out }: Terminal, flags: DatabaseFlags): Promise<ExitStatus> {
  const { branches, commits, problems } = await check(flags.database).catch((error: unknown) => {
    throw error instanceof RepositoryError ? new UsageError(error.message) : error;
  });
  for (const problem of problems) out.line(`${out.paint('error', 'error')}: ${printable(problem)}`);
  const verdict = problems.length === 0 ? 'No problems' : counted(problems.length, 'problem');
  out.line(`${verdict} in ${counted(commits, 'commit')} on ${branches === 1 ? '1 branch' : `${branches} branches`}.`);
  return problems.length === 0 ? ExitStatus.fine : ExitStatus.inputHasErrors;
}

async function checkTarget(file: string): Promise<void> {
  if (!statOf(dirname(file))?.isDirectory()) throw new UsageError(`There is no folder ${dirname(file)}.`);
  if (!(await isReplaceable(file))) throw new UsageError(`${file} exists, and is no backup. Name another file.`);
}

async function download({ base, token }: Address, file: string): Promise<void> {
  const headers = { Authorization: `Bearer ${token}` };
  const response = await fetch(new URL('backup', base), { headers }).catch((cause: unknown) => {
    throw new RepositoryError('unavailable', `${base.href} cannot be reached. Is the server running?`, { cause });
  });
  const { ok, status, body } = response;
  if (!ok) throw new RepositoryError(status === 403 ? 'forbidden' : 'unavailable', (await response.text()).trim());
  // A proxy's login page must not overwrite the last backup.
  if (body === null || response.headers.get('Content-Type') !== 'application/gzip') {
    await body?.cancel();
    throw new RepositoryError('unavailable', `${base.href} answers with something that is no backup.`);
  }
  await replacing(file, (output) => pipeline(body, output)).catch((cause: unknown) => {
    if (!(cause instanceof TypeError)) throw cause;
    throw new RepositoryError('unavailable', `The connection to ${base.href} was lost. Nothing was written.`, {
      cause,
    });
  });
}
