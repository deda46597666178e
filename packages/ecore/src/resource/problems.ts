import type { URI } from '@emfkit/common-util';

/** A place in a file. */
export interface SourceLocation {
  /** Counted from 1. */
  readonly line: number;
  /** Counted from 1, in UTF-16 units. */
  readonly column: number;
}

/** Something wrong with a file, or with writing one. Line and column are 0 if it concerns the whole file. */
export interface Problem extends SourceLocation {
  /** An error fails a load or a save; a warning does not. */
  readonly severity: 'error' | 'warning';
  /** Such as `unknownFeature`, `illegalValue` or `notFound`. */
  readonly code: string;
  /** For people to read. It does not name the file; `formatProblem` adds that. */
  readonly message: string;
  /** The file. */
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

/** Thrown when a file could be read, but has errors. The resource set is unchanged. */
export class LoadError extends Error {
  override readonly name = 'LoadError';

  constructor(
    /** All errors. The message lists the first twenty. */
    readonly problems: readonly Problem[],
  ) {
    super(summary(problems));
  }
}

/** Thrown when a model cannot be written without loss. Its file is unchanged. */
export class SaveError extends Error {
  override readonly name = 'SaveError';

  constructor(
    /** All that could not be written. The message lists the first twenty. */
    readonly problems: readonly Problem[],
  ) {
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
    /** The kind of failure. Test this in code, since the message may be reworded. */
    readonly code: IOErrorCode,
    /** What could not be read or written. */
    readonly uri: URI,
    /** What went wrong, without the URI. */
    readonly reason: string,
    options?: ErrorOptions,
  ) {
    super(`${placeOf(uri)}: ${reason}`, options);
  }
}
