import type { Commit } from '@emfkit/repository';
import type { Link } from '@emfkit/repository/internal';
import { ExitStatus, UsageError } from '../exit-status.js';
import { printable, printableJSON } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import { type BranchFlags, type CommitFlags, printOutcome, some, withLink } from './remote.js';

/** The most commits that a server lists at once. */
const PAGE = 1000;

/** The commits of a link's branch from a revision back, or so many of them. */
export async function* commitsFrom(link: Link, revision: number, most = Infinity): AsyncGenerator<Commit, undefined> {
  const end = Math.max(0, revision - most);
  for (let newest = revision; newest > end; newest -= PAGE)
    yield* await link.call('log', { before: newest + 1, limit: Math.min(PAGE, newest - end) });
}

/** `emfkit repo log`. */
export function log(
  { out }: Terminal,
  flags: BranchFlags & { readonly limit: number; readonly format: 'text' | 'json' },
): Promise<ExitStatus> {
  return withLink(flags, async (link) => {
    const head = await link.call('head', {});
    const commits: Commit[] = [];
    for await (const { revision, author, time, label, files } of commitsFrom(link, head, flags.limit)) {
      const number = out.paint('place', String(revision).padStart(String(head).length));
      const facts = printable(`${time.replace(/\.\d+/, '')}  ${author}  ${label}`);
      if (flags.format === 'json') commits.push({ revision, author, time, label, files });
      else out.line(`${number}  ${facts}  ${out.paint('faint', printable(`(${some(files)})`))}`);
    }
    if (flags.format === 'json') out.line(printableJSON({ commits }));
    return ExitStatus.fine;
  });
}

/** `emfkit repo branch`. */
export function branch(
  { out }: Terminal,
  name: string | undefined,
  flags: BranchFlags & { readonly revision?: number },
): Promise<ExitStatus> {
  if (name === undefined && flags.revision !== undefined)
    throw new UsageError('--revision is where a new branch starts. Give that a name.');
  return withLink(flags, async (link) => {
    const branches =
      name === undefined
        ? await link.call('branches', {})
        : [await link.call('branch', { name, revision: flags.revision ?? (await link.call('head', {})) })];
    for (const { name, revision, start } of branches)
      out.line(printable(`${name}@${revision}${start ? `, from ${start.branch}@${start.revision}` : ''}`));
    return ExitStatus.fine;
  });
}

/** `emfkit repo merge`. */
export async function merge(terminal: Terminal, branch: string, flags: CommitFlags): Promise<ExitStatus> {
  const { prefer, label } = flags;
  const outcome = await withLink(flags, (link) => link.call('merge', { branch, prefer, label }));
  return printOutcome(terminal, flags.branch, outcome);
}

/** `emfkit repo revert`. */
export async function revert(terminal: Terminal, revision: number, flags: CommitFlags): Promise<ExitStatus> {
  const { prefer, label } = flags;
  const outcome = await withLink(flags, (link) => link.call('revert', { revision, prefer, label }));
  return printOutcome(terminal, flags.branch, outcome);
}
