/** A text of OCL, and what to call it in messages. */
export interface Source {
  readonly text: string;
  readonly name: string | null;
  /**
   * Whether `null` has no class, and stands for an empty collection as a result, as the OCL in UML's specification
   * assumes.
   */
  readonly isOfUml?: boolean;
}

/** A stretch of a source, in UTF-16 units from 0. The end is not part of it. */
export interface Range {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/**
 * What went wrong.
 * - `syntax`, `unknownName`, `type`: the text is refused.
 * - `limit`: it nests, recurses or grows beyond a fixed limit.
 * - `budget`: an evaluation took more steps than it was given.
 * - `argument`: `self`, a variable or an argument does not have its declared type.
 * - `invalid`: a feature or an operation of the model would have the value `invalid`.
 * - `precondition`, `postcondition`: a checked call broke its contract.
 */
export type OclErrorCode =
  'syntax' | 'unknownName' | 'type' | 'limit' | 'budget' | 'argument' | 'invalid' | 'precondition' | 'postcondition';

/**
 * Thrown for OCL that has an error, and for an evaluation that was stopped. The message starts with the line and
 * column.
 */
export class OclError extends Error {
  /** Identifies the error where `instanceof` cannot be used, as with two copies of the package. */
  override readonly name = 'OclError';
  /** What went wrong. Test this, and not the message, whose wording may change. */
  readonly code: OclErrorCode;
  /** The message without the place. */
  readonly reason: string;
  /**
   * The file, or the element of a metamodel, that the text is from. Null for a query, or a document without a `name`.
   */
  readonly sourceName: string | null;
  /** The line on which the offending text starts, counted from 1. */
  readonly line: number;
  /** Its column there, counted from 1 in UTF-16 units. */
  readonly column: number;
  /** The offending text. Empty where the fault is that something is missing. */
  readonly text: string;
  /** For an unknown name: the most similar known name, if there is one. */
  readonly suggestion: string | null;
  /** The errors that come after this one in the same document. */
  readonly others: readonly OclError[] = [];

  /** @internal */
  constructor(code: OclErrorCode, problem: string, { source, start, end }: Range, suggestion: string | null = null) {
    const lines = source.text.slice(0, start).split(/\r\n?|\n/);
    const column = lines[lines.length - 1].length + 1;
    const reason = suggestion === null ? problem : `${problem} Did you mean '${suggestion}'?`;
    super(`${source.name === null ? '' : `${source.name}:`}${lines.length}:${column}: ${reason}`);
    this.code = code;
    this.reason = reason;
    this.sourceName = source.name;
    this.line = lines.length;
    this.column = column;
    this.text = source.text.slice(start, end);
    this.suggestion = suggestion;
  }
}

/** The range from the start of one to the end of another. */
export function spanning(first: Range, last: Range): Range {
  return { source: first.source, start: first.start, end: last.end };
}
