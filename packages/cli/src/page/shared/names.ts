import { URI } from '@emfkit/common-util';
import { Ecore, IOError, LoadError, type Problem, type Resource, SaveError } from '@emfkit/ecore';
import { loadedRootsOf } from '@emfkit/edit-ui/internal';

const MOST_LINES = 5;

export function fileNameOf(uri: URI): string {
  return URI.decode(uri.lastSegment ?? uri.toString());
}

/** A problem of a file, with its place. */
export function describeProblem({ uri, line, column, message }: Problem): string {
  // What a program would pass is a button here.
  const text = message.replace(/ Pass force to [^.]*\.$/, '');
  return line > 0 ? `${fileNameOf(uri)}:${line}:${column}: ${text}` : text;
}

/** What went wrong, in words for the user of the page. */
export function describeError(error: unknown): string {
  if (error instanceof IOError) return error.reason;
  if (!(error instanceof LoadError || error instanceof SaveError)) return (error as Error).message;
  return listed(error.problems.map(describeProblem));
}

/** The first of some lines, with bullets if there are several. */
export function listed(lines: readonly string[]): string {
  const more = lines.length - MOST_LINES;
  const first = lines.slice(0, MOST_LINES).map((line) => (lines.length > 1 ? `• ${line}` : line));
  return [...first, ...(more > 0 ? [`And ${more.toLocaleString('en')} more.`] : [])].join('\n');
}

export function isMetamodel(resource: Resource): boolean {
  return Ecore.EPackage.isInstance(loadedRootsOf(resource).at(0));
}
