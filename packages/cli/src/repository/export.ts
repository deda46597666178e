import { lstatSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileSystem } from '@emfkit/ecore/node';
import { RepositoryError } from '@emfkit/repository';
import { digestOf, fetchFile } from '@emfkit/repository/internal';
import { PLUGINS } from '@emfkit/repository-server/internal';
import { ExitStatus, UsageError } from '../exit-status.js';
import { statOf, uriOfPath } from '../models/paths.js';
import { printable } from '../output/findings.js';
import { counted } from '../output/reports.js';
import type { Terminal } from '../output/terminal.js';
import { isSafePath, readBase, writeBase } from './base-file.js';
import { addressIn, type BranchFlags, printRefusal, warn, withLink } from './remote.js';

/** The flags of `emfkit repo export`. */
export interface ExportFlags extends BranchFlags {
  readonly revision?: number;
  readonly force?: boolean;
}

/** The files of one revision. */
interface Fetched {
  readonly repository: string;
  readonly revision: number;
  readonly contents: ReadonlyMap<string, Uint8Array>;
}

/** What an export has to do to a folder, and what keeps it from that. */
interface Plan {
  readonly digests: Map<string, string>;
  readonly writes: string[];
  readonly removals: Set<string>;
  /** The files that have changes which were never imported: those to be written, and those that the branch lacks. */
  readonly changed: string[];
  readonly orphans: string[];
  /** The problems that `--force` does not overcome, one sentence each. */
  readonly obstacles: Set<string>;
}

const FETCHES_AT_ONCE = 8;

/** Brings a folder to a revision. If it refuses, it has written nothing. */
export async function exportFolder(terminal: Terminal, folder: string, flags: ExportFlags): Promise<ExitStatus> {
  if (statOf(folder)?.isDirectory() === false) throw new UsageError(`${folder} is not a folder.`);
  const noted = readBase(folder);
  const { repository, revision, contents } = await fetchAll(flags, terminal);
  const known = Object.entries(noted?.repository === repository ? noted.files : {});
  const plan = await planFor(folder, contents, new Map(known.filter(([path]) => !path.startsWith(PLUGINS))));

  const changed = flags.force ? [] : plan.changed;
  const reasons = [...plan.obstacles, ...changed.map((path) => `${path} has changes that were never imported.`)];
  if (reasons.length > 0) {
    printRefusal(terminal, [`Nothing was written to ${folder}.`, ...reasons].join('\n'));
    if (changed.length > 0) terminal.hint('Import the folder first, or overwrite the changes with --force.');
    return ExitStatus.inputHasErrors;
  }

  for (const path of plan.removals) remove(folder, path);
  for (const path of plan.writes)
    await fileSystem.write(uriOfPath(join(folder, path)), contents.get(path) as Uint8Array);
  // The folder's plug-ins are still those of its last import.
  const files = Object.fromEntries([...known.filter(([path]) => path.startsWith(PLUGINS)), ...plan.digests]);
  await writeBase(folder, { repository, branch: flags.branch, revision, files });
  for (const path of plan.orphans) warn(terminal, `${path} is not in the branch. It is kept, since it has changes.`);
  const counts = `${counted(contents.size, 'file')}, ${plan.writes.length} written, ${plan.removals.size} removed`;
  terminal.out.line(printable(`${flags.branch}@${revision}: ${counts}`));
  return ExitStatus.fine;
}

function fetchAll(flags: ExportFlags, terminal: Terminal): Promise<Fetched> {
  return withLink(flags, async (link) => {
    const { repository, head } = await link.opened;
    const { branch, revision = head.revision } = flags;
    const paths = (await link.call('files', { revision, all: true })).filter((path) => !path.startsWith(PLUGINS));
    const unsafe = paths.find((path) => !isSafePath(path));
    if (unsafe !== undefined)
      throw new RepositoryError('invalid', `The branch has the path ${printable(unsafe)}, which no export writes.`);
    const contents = new Map<string, Uint8Array>();
    for (let start = 0; start < paths.length; start += FETCHES_AT_ONCE) {
      terminal.progress(`Fetching file ${start + 1} of ${paths.length}`);
      const batch = paths.slice(start, start + FETCHES_AT_ONCE);
      const all = await Promise.all(batch.map((path) => fetchFile(addressIn(flags), branch, revision, path)));
      batch.forEach((path, i) => contents.set(path, all[i]));
    }
    return { repository, revision, contents };
  });
}

async function planFor(
  folder: string,
  contents: Fetched['contents'],
  base: ReadonlyMap<string, string>,
): Promise<Plan> {
  const plan: Plan = {
    digests: new Map(),
    writes: [],
    removals: new Set(),
    changed: [],
    orphans: [],
    obstacles: new Set(),
  };
  const digestAt = (path: string): Promise<string> => digestOf(readFileSync(join(folder, path)));
  for (const [path, digest] of base) {
    const found = contents.has(path) ? null : firstOnTheWay(folder, path);
    if (found?.path !== path || found.kind !== 'file') continue;
    if ((await digestAt(path)) === digest) plan.removals.add(path);
    else plan.orphans.push(path);
  }
  for (const [path, bytes] of contents) {
    const digest = await digestOf(bytes);
    plan.digests.set(path, digest);
    for (const parent of foldersOf(path))
      if (contents.has(parent)) plan.obstacles.add(`The branch has ${parent} as a file and as a folder.`);
    const found = firstOnTheWay(folder, path);
    if (found?.path === path && found.kind === 'file') {
      const local = await digestAt(path);
      if (local === digest) continue;
      if (local !== base.get(path)) plan.changed.push(path);
    } else if (found !== null && !goesWith(plan.removals, folder, found.path)) {
      plan.obstacles.add(
        `${found.path} is a ${found.kind}, and is in the way of ${found.path === path ? 'a file' : 'a folder'}.`,
      );
    }
    plan.writes.push(path);
  }
  return plan;
}

/**
 * What exists at a path, or else the non-folder that is where one of its folders should be. It follows no link. Null if
 * nothing is in the way.
 */
function firstOnTheWay(folder: string, target: string): { path: string; kind: string } | null {
  for (const path of [...foldersOf(target), target]) {
    const facts = lstatSync(join(folder, path), { throwIfNoEntry: false });
    if (facts === undefined) return null;
    if (facts.isSymbolicLink()) return { path, kind: 'link' };
    if (!facts.isDirectory()) return { path, kind: facts.isFile() ? 'file' : 'special file' };
  }
  return { path: target, kind: 'folder' };
}

/** Whether nothing is left at a path once some files are removed. */
function goesWith(removals: ReadonlySet<string>, folder: string, path: string): boolean {
  if (!lstatSync(join(folder, path)).isDirectory()) return removals.has(path);
  const names = readdirSync(join(folder, path));
  return names.length > 0 && names.every((name) => goesWith(removals, folder, `${path}/${name}`));
}

/** Removes a file, and the folders that this leaves empty. */
function remove(folder: string, path: string): void {
  rmSync(join(folder, path));
  for (const parent of foldersOf(path).reverse())
    if (readdirSync(join(folder, parent)).length === 0) rmdirSync(join(folder, parent));
}

/** The folders that a path goes through, the outermost first. */
function foldersOf(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
