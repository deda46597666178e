/** What the subcommands of `emfkit repo` share: reaching the server, and telling what it has said. */
import { IOError } from '@emfkit/ecore';
import { type BranchMergeOptions, type MergeOutcome, RepositoryError } from '@emfkit/repository';
import { type Address, addressOf, type Link, openLink } from '@emfkit/repository/internal';
import { ExitStatus, UsageError } from '../exit-status.js';
import { printable } from '../output/findings.js';
import { counted } from '../output/reports.js';
import type { Terminal } from '../output/terminal.js';

/** The flag of a subcommand that talks to a server. */
export interface ServerFlags {
  readonly url?: string;
}

/** The flags of one that works on a branch. */
export interface BranchFlags extends ServerFlags {
  readonly branch: string;
}

/** The flags of one that commits. */
export type CommitFlags = BranchFlags & BranchMergeOptions;

/** The codes that mean a wrong call or a server out of reach. The others are refusals of a valid call. */
const WRONG_CALL = /^(unauthorized|notFound|version|unavailable|closed)$/;

export function addressIn({ url }: ServerFlags): Address {
  if (!url) throw new UsageError('Give the address that emfkit serve printed, with --url or as EMFKIT_URL.');
  try {
    return addressOf(url);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** Does some work over a connection, and closes that. */
export async function withLink<T>(
  flags: ServerFlags & Partial<BranchFlags>,
  work: (link: Link) => Promise<T>,
): Promise<T> {
  const link = await openLink(addressIn(flags), flags.branch);
  try {
    return await work(link);
  } finally {
    link.close();
  }
}

/**
 * Runs a subcommand, and turns a refusal or a wrong call into a message and a status. This folder is bundled
 * separately, so `main.ts` would not recognise its `UsageError`.
 */
export async function reporting(terminal: Terminal, work: () => Promise<ExitStatus>): Promise<ExitStatus> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UsageError || error instanceof IOError || (error instanceof Error && 'syscall' in error)) {
      printRefusal(terminal, error.message);
      return ExitStatus.wrongCall;
    }
    if (!(error instanceof RepositoryError)) throw error;
    printRefusal(terminal, error.message);
    if (error.code === 'conflict')
      terminal.hint('--prefer ours settles conflicts for the branch, and --prefer theirs against it.');
    return WRONG_CALL.test(error.code) ? ExitStatus.wrongCall : ExitStatus.inputHasErrors;
  }
}

/** The lines after the first are details, and are indented. */
export function printRefusal({ err }: Terminal, message: string): void {
  err.line(`${err.paint('error', 'error')}: ${message.split('\n').map(printable).join('\n  ')}`);
}

export function warn({ err }: Terminal, message: string): void {
  err.line(`${err.paint('warning', 'warning')}: ${printable(message)}`);
}

/** Tells what an import, a merge or a revert has done. */
export function printOutcome(terminal: Terminal, branch: string, { revision, files, notes }: MergeOutcome): ExitStatus {
  for (const note of notes) warn(terminal, note);
  const change = files.length === 0 ? 'no file changed' : `${counted(files.length, 'file')} changed: ${some(files)}`;
  terminal.out.line(printable(`${branch}@${revision}: ${change}`));
  return ExitStatus.fine;
}

/** The first few of some paths. */
export function some(paths: readonly string[]): string {
  return paths.slice(0, 5).join(', ') + (paths.length > 5 ? `, and ${paths.length - 5} more` : '');
}
