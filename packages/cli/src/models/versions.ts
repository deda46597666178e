/** Opens the versions of one model file, each in a resource set of its own. */
import { readFileSync } from 'node:fs';
import type { URI } from '@emfkit/common-util';
import { IOError, type Problem, Resource, type URIHandler } from '@emfkit/ecore';
import { tooLarge } from '@emfkit/ecore/internal';
import { disk } from '@emfkit/project/internal/node';
import { printFinding, problemOf } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import type { ModelFlags } from './flags.js';
import { ModelOpener, type OpenedFile } from './model-opener.js';
import { statOf, uriOfPath } from './paths.js';

/** The content of a file that holds one version. */
export interface Version {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Versions that cannot be read, or not in full. */
export class UnreadableError extends Error {
  constructor(
    readonly problems: readonly Problem[],
    readonly hints: readonly string[] = [],
  ) {
    super(problems[0].message);
  }

  print(terminal: Terminal): void {
    for (const problem of this.problems) printFinding(terminal.err, problem);
    for (const hint of this.hints) terminal.hint(hint);
  }
}

/** Reads a file, which may also be a pipe or `/dev/null`. */
export async function readVersion(path: string, { maxFileSize }: ModelFlags): Promise<Version> {
  const uri = uriOfPath(path);
  try {
    const isStream = path === '/dev/null' || statOf(path)?.isFIFO();
    const bytes = isStream ? readStream(path) : await disk.read(uri, { maxBytes: maxFileSize });
    if (bytes.length > maxFileSize) throw tooLarge(uri, maxFileSize);
    return { path, bytes };
  } catch (error) {
    throw error instanceof IOError ? new UnreadableError([problemOf(error)]) : error;
  }
}

function readStream(path: string): Uint8Array {
  // Git uses this name for a missing file on Windows too.
  return path === '/dev/null' ? new Uint8Array() : readFileSync(path);
}

/** Whether a version stands for a file that does not exist. */
export function isAbsent({ bytes }: Version): boolean {
  return bytes.every((byte) => byte === 0x20 || (byte >= 0x09 && byte <= 0x0d));
}

/**
 * Opens each version as if it were the file at the path that `placeOf` gives, which decides its format, its project and
 * where its references lead. All keep their layout. Throws an `UnreadableError` if one is not a model.
 */
export async function openVersions(
  versions: readonly Version[],
  placeOf: (version: Version) => string,
  flags: ModelFlags,
  terminal: Terminal,
): Promise<OpenedFile[]> {
  const opened: OpenedFile[] = [];
  for (const version of versions) {
    const place = placeOf(version);
    const options = { files: [place], handler: withFile(place, version.bytes) };
    opened.push(await new ModelOpener({ ...flags, keepLayout: true }, terminal, options).open(place));
  }
  // A project reads a file in its tool's dialect, so where one version needs it, all must have it.
  const project = opened.find((each) => each.project)?.project?.root.toFilePath();
  if (project && flags.project === undefined && opened.some((each) => !each.project)) {
    return openVersions(versions, placeOf, { ...flags, project }, terminal);
  }
  const problems = opened.flatMap(reasonsAgainst);
  if (problems.length > 0) throw refusalAmong(problems, versions, opened);
  return opened;
}

/** Why a file cannot be treated as a model of a metamodel, if it cannot. */
export function reasonsAgainst({ resource, problems }: OpenedFile): Problem[] {
  if (resource?.contents.some((root) => root.eClass().ePackage?.eResource())) return [];
  const hasRoots = resource !== null && resource.contents.length > 0;
  return problems.filter(({ severity, code }) => severity === 'error' || (hasRoots && code === 'unknownPackage'));
}

/**
 * The error for some problems of opened versions. It names the files that were read, and not the paths that they were
 * read as.
 */
export function refusalAmong(
  problems: readonly Problem[],
  versions: readonly Version[],
  opened: readonly OpenedFile[],
): UnreadableError {
  const placed = problems.map((problem) => {
    const version =
      versions[opened.findIndex((file) => file.problems.includes(problem) && file.uri.equals(problem.uri))];
    return version ? { ...problem, uri: uriOfPath(version.path) } : problem;
  });
  return new UnreadableError(placed, [...new Set(opened.flatMap(({ hints }) => hints))]);
}

/** Stands for the version of a file that does not exist. */
export function noVersion(path: string): Resource {
  return new Resource(uriOfPath(path));
}

/** The file system, with other content at one path. */
export function withFile(path: string, bytes: Uint8Array): URIHandler {
  const identity = (uri: URI): string => String(disk.identify?.(uri));
  const own = identity(uriOfPath(path));
  return {
    ...disk,
    read: async (uri, options) =>
      identity(uri) === own ? bytes.subarray(0, options?.firstBytes) : disk.read(uri, options),
  };
}

/** An error about a whole file. */
export function refusalOf(message: string, path: string): UnreadableError {
  return new UnreadableError([
    { severity: 'error', code: 'unreadable', message, uri: uriOfPath(path), line: 0, column: 0 },
  ]);
}
