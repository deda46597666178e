import { URI } from '@emfkit/common-util';
import { IOError, LoadError, type Problem, SaveError } from '@emfkit/ecore';

const MOST_PROBLEMS = 5;

export function fileNameOf(uri: URI): string {
  return URI.decode(uri.lastSegment ?? uri.toString());
}

/** A problem of a file, with its place. */
export function describeProblem({ uri, line, column, message }: Problem): string {
  return line > 0 ? `${fileNameOf(uri)}:${line}:${column}: ${message}` : message;
}

/** What went wrong, in words for the user of the page. */
export function describeError(error: unknown): string {
  if (error instanceof IOError) return error.reason;
  if (!(error instanceof LoadError || error instanceof SaveError)) return (error as Error).message;
  const more = error.problems.length - MOST_PROBLEMS;
  const bullet = error.problems.length > 1 ? '• ' : '';
  const lines = error.problems.slice(0, MOST_PROBLEMS).map((problem) => bullet + describeProblem(problem));
  return [...lines, ...(more > 0 ? [`And ${more} more.`] : [])].join('\n');
}
