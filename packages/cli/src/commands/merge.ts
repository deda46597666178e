import { CompareError, merge, type MergeSide } from '@emfkit/compare';
import { type Format, IOError, type Resource, SaveError } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { ExitStatus } from '../exit-status.js';
import type { ModelFlags } from '../models/flags.js';
import { pathsInto } from '../models/paths-into.js';
import { uriOfPath } from '../models/paths.js';
import {
  isAbsent,
  openVersions,
  readVersion,
  refusalAmong,
  refusalOf,
  UnreadableError,
  type Version,
} from '../models/versions.js';
import { displayName, printable, printFinding, problemOf } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';

/** The flags of `emfkit merge`. */
export interface MergeFlags extends ModelFlags {
  readonly out?: string;
  readonly prefer?: MergeSide;
}

/** The paths of three versions. */
export type MergePaths = Readonly<Record<'base' | MergeSide, string>>;

/** Merges three files. Unless all can be read, nothing is written. */
export async function mergeFiles(paths: MergePaths, flags: MergeFlags, terminal: Terminal): Promise<ExitStatus> {
  try {
    const status = await mergeAs(undefined, paths, flags, terminal);
    if (status !== ExitStatus.fine)
      terminal.hint('Edit the file, or merge again with --prefer ours or --prefer theirs.');
    return status;
  } catch (error) {
    if (!(error instanceof UnreadableError)) throw error;
    error.print(terminal);
    terminal.err.line('Nothing was written.');
    return ExitStatus.wrongCall;
  }
}

/**
 * Merges three versions of the file at `realPath`, or else of ours, and reports the outcome. If it cannot, it throws an
 * `UnreadableError` and has written nothing.
 */
export async function mergeAs(
  realPath: string | undefined,
  paths: MergePaths,
  flags: MergeFlags,
  terminal: Terminal,
): Promise<ExitStatus> {
  const versions: Version[] = [];
  for (const path of [paths.ours, paths.theirs, paths.base]) versions.push(await readVersion(path, flags));
  if (isAbsent(versions[2])) versions.pop();
  const place = realPath ?? paths.ours;
  const opened = await openVersions(versions, ({ path }) => realPath ?? inFormatOf(path, place), flags, terminal);
  const [ours, theirs, base = null] = opened.map(({ resource }) => resource as Resource);
  const target = flags.out ?? paths.ours;
  const uri = uriOfPath(realPath ?? target);
  const incoming = await pathsInto(ours, realPath ?? target, Object.values(paths), flags);

  try {
    const { conflicts, findings } = merge({ base, ours, theirs }, { prefer: flags.prefer });
    const warnings = [
      ...findings.map(({ message }) => `only the merged model has this: ${message}`),
      ...incoming.shifts(),
    ];
    await fileSystem.write(uriOfPath(target), ours.serialize({ format: formatFor(ours, realPath ?? target) }));

    const { out } = terminal;
    const name = out.paint('place', printable(displayName(uri)));
    const verdict = flags.prefer ? out.paint('warning', `settled for ${flags.prefer}`) : out.paint('error', 'conflict');
    for (const { message } of conflicts) out.line(`${name}: ${verdict}: ${printable(message)}`);
    for (const message of warnings)
      printFinding(terminal.err, { severity: 'warning', code: 'merged', message, uri, line: 0, column: 0 });
    if (conflicts.length === 0 || flags.prefer) return ExitStatus.fine;
    const count = conflicts.length === 1 ? '1 conflict' : `${conflicts.length} conflicts`;
    out.line(`${count}. The file has our side there, and all other changes of both sides.`);
    return ExitStatus.inputHasErrors;
  } catch (error) {
    if (error instanceof CompareError && error.code === 'incomplete')
      throw refusalAmong(error.problems, versions, opened);
    if (error instanceof CompareError) throw refusalOf(error.message, realPath ?? paths.theirs);
    if (error instanceof SaveError) throw new UnreadableError(error.problems);
    throw error instanceof IOError ? new UnreadableError([problemOf(error)]) : error;
  }
}

/** The path `place`, with another extension if `path` is in the other format. */
function inFormatOf(path: string, place: string): string {
  const extension = /\.(json|xmi|ecore)$/i.exec(path)?.[0];
  return extension && isJSON(path) !== isJSON(place) ? place + extension : place;
}

/** The format for a resource that is written to `path`, if that is not the one that it was read in. */
function formatFor({ uri, resourceSet }: Resource, path: string): Format | undefined {
  if (isJSON(path) === isJSON(uri.toString())) return undefined;
  return resourceSet?.formats.find(({ extensions }) => extensions.includes('json') === isJSON(path));
}

function isJSON(path: string): boolean {
  return /\.json$/i.test(path);
}
