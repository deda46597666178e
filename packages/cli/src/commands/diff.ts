import { join } from 'node:path';
import { compare, CompareError, differences } from '@emfkit/compare';
import { obstaclesAmong } from '@emfkit/compare/internal';
import type { Problem, Resource } from '@emfkit/ecore';
import { ExitStatus, UsageError } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { ModelOpener, type OpenedFile } from '../models/model-opener.js';
import { statOf } from '../models/paths.js';
import {
  isAbsent,
  noVersion,
  openVersions,
  readVersion,
  reasonsAgainst,
  refusalAmong,
  refusalOf,
  UnreadableError,
  type Version,
} from '../models/versions.js';
import { ChangedFiles } from '../output/changed-files.js';
import { printDifferences } from '../output/differences.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit diff`. */
export interface DiffFlags extends ModelFlags {
  readonly format: 'text' | 'json';
}

const DIFFERENT = ExitStatus.inputHasErrors;

/** Compares two files, or two projects. */
export async function diff(before: string, after: string, flags: DiffFlags, terminal: Terminal): Promise<ExitStatus> {
  const folders = [before, after].filter((path) => statOf(path)?.isDirectory());
  if (folders.length === 1) {
    throw new UsageError(
      `${folders[0]} is a folder, and ${folders[0] === before ? after : before} is not. Name two files or two folders.`,
    );
  }
  if (folders.length === 2) return diffProjects(before, after, flags, terminal);
  return reporting(terminal, [before, after], async () => {
    const versions = [await readVersion(before, flags), await readVersion(after, flags)];
    const [old, now] = await openAnywhere(versions, flags, terminal);
    if (flags.format === 'json') {
      const patch = compare(old, now);
      terminal.out.line(JSON.stringify(patch));
      return patch.changes.length > 0 ? DIFFERENT : ExitStatus.fine;
    }
    const found = differences(old, now);
    printDifferences(terminal.out, found);
    return found.length > 0 ? DIFFERENT : ExitStatus.fine;
  });
}

/** Opens two versions of a file, of which an empty one stands for no file. */
export async function openPair(
  versions: readonly Version[],
  placeOf: (version: Version) => string,
  flags: ModelFlags,
  terminal: Terminal,
): Promise<Resource[]> {
  const present = versions.filter((version) => !isAbsent(version));
  const opened = await openVersions(present, placeOf, flags, terminal);
  const obstacles = obstaclesIn(opened);
  if (obstacles.length > 0) throw refusalAmong(obstacles, present, opened);
  return versions.map((version) => opened[present.indexOf(version)]?.resource ?? noVersion(placeOf(version)));
}

/** What keeps some versions from being compared. As for a merge, that includes errors that would hide a change. */
function obstaclesIn(opened: readonly OpenedFile[]): Problem[] {
  const reasons = opened.flatMap(reasonsAgainst);
  return reasons.length > 0 ? reasons : obstaclesAmong(opened.flatMap(({ resource }) => resource ?? []));
}

/**
 * Reads each file at its own location. If that fails, as for a copy in a temporary folder, both are read as if they
 * were at the location of the second, and then at that of the first.
 */
async function openAnywhere(versions: readonly Version[], flags: ModelFlags, terminal: Terminal): Promise<Resource[]> {
  const [before, after] = versions.map(({ path }) => path);
  const failures: UnreadableError[] = [];
  for (const place of [undefined, after, before]) {
    try {
      return await openPair(versions, ({ path }) => place ?? path, flags, terminal);
    } catch (error) {
      if (!(error instanceof UnreadableError)) throw error;
      failures.push(error);
    }
  }
  throw failures[0];
}

async function diffProjects(before: string, after: string, flags: DiffFlags, terminal: Terminal): Promise<ExitStatus> {
  const [old, now] = [await sideIn(before, flags, terminal), await sideIn(after, flags, terminal)];
  const report = new ChangedFiles(terminal.out, flags.format);
  let status: ExitStatus = ExitStatus.fine;
  for (const path of [...new Set([...old.files, ...now.files])].sort()) {
    const paths = [join(before, path), join(after, path)];
    const outcome = await reporting(terminal, paths, async () => {
      const change = !old.files.has(path) ? 'created' : !now.files.has(path) ? 'deleted' : 'changed';
      if (change === 'changed') {
        const [one, other] = [await readVersion(paths[0], flags), await readVersion(paths[1], flags)];
        if (Buffer.compare(one.bytes, other.bytes) === 0) return ExitStatus.fine;
      }
      const opened = [await old.open(path), await now.open(path)];
      const present = opened.filter((each) => each !== undefined);
      const obstacles = obstaclesIn(present);
      if (obstacles.length > 0) throw new UnreadableError(obstacles);
      const [was, is] = opened.map((each, i) => each?.resource ?? noVersion(paths[i]));
      return report.addModel(path, change, was, is) ? DIFFERENT : ExitStatus.fine;
    });
    if (outcome > status) status = outcome;
  }
  report.end();
  return status;
}

/** One of two projects. */
async function sideIn(
  folder: string,
  flags: ModelFlags,
  terminal: Terminal,
): Promise<{ files: ReadonlySet<string>; open(path: string): Promise<OpenedFile | undefined> }> {
  const opener = new ModelOpener(flags, terminal, { files: [] });
  const project = await opener.project(folder);
  await project.findFiles();
  const files = new Set(project.files);
  return { files, open: async (path) => (files.has(path) ? opener.openIn(project, join(folder, path)) : undefined) };
}

async function reporting(
  terminal: Terminal,
  paths: readonly string[],
  work: () => Promise<ExitStatus>,
): Promise<ExitStatus> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UnreadableError || error instanceof CompareError)) throw error;
    (error instanceof CompareError ? refusalOf(error.message, paths[1]) : error).print(terminal);
    return ExitStatus.wrongCall;
  }
}
