import type { URI } from '@emfkit/common-util';

/** A place in a file. Lines and columns count from 1. */
export interface Location {
  readonly line: number;
  readonly column: number;
}

/** Something wrong with a file, or with writing one. Line and column are 0 if it concerns the whole file. */
export interface Problem extends Location {
  readonly severity: 'error' | 'warning';
  /** Such as `unknownFeature`, `illegalValue` or `notFound`. */
  readonly code: string;
  readonly message: string;
  readonly uri: URI;
}

/** A problem as compilers print them: `file:line:column: severity: message`. */
export function formatProblem({ uri, line, column, severity, message }: Problem): string {
  return `${placeOf(uri)}${line > 0 ? `:${line}:${column}` : ''}: ${severity}: ${message}`;
}

/** A URI as users know it: the path, for a file. */
export function placeOf(uri: URI): string {
  return (uri.scheme === 'file' ? uri.toFilePath() : null) ?? uri.toString();
}

const SHOWN = 20;

function summary(problems: readonly Problem[]): string {
  const more = problems.length > SHOWN ? [`and ${problems.length - SHOWN} more`] : [];
  return [...problems.slice(0, SHOWN).map(formatProblem), ...more].join('\n');
}

/** A file could be read, but has errors. The resource set is as it was. */
export class LoadError extends Error {
  override readonly name = 'LoadError';

  constructor(readonly problems: readonly Problem[]) {
    super(summary(problems));
  }
}

/** A model cannot be written without loss. Its file is as it was. */
export class SaveError extends Error {
  override readonly name = 'SaveError';

  constructor(readonly problems: readonly Problem[]) {
    super(summary(problems));
  }
}

/** Why the bytes at a URI could not be read or written. */
export type IOErrorCode =
  'notFound' | 'exists' | 'noHandler' | 'noFormat' | 'denied' | 'tooLarge' | 'diskFull' | 'failed';

/** The bytes at a URI could not be read or written. */
export class IOError extends Error {
  override readonly name = 'IOError';

  constructor(
    readonly code: IOErrorCode,
    readonly uri: URI,
    /** What went wrong, without the URI. */
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`${placeOf(uri)}: ${reason}`, options);
  }
}
