/** Why a text is not usable as XML, whatever model it is meant to hold. */
export type XMLErrorCode = 'malformedXML' | 'encoding' | 'limitExceeded';

/** A place in a text. Both numbers start at 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A fault that ends reading. The reader turns it into a diagnostic of the resource. */
export class XMLError extends Error {
  constructor(
    readonly code: XMLErrorCode,
    message: string,
    readonly position: Position,
  ) {
    super(message);
  }
}

/** The offset at which each line of a text starts. It answers positions without holding on to the text. */
export class LineIndex {
  readonly #starts: Uint32Array;

  constructor(text: string) {
    const starts = [0];
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
    this.#starts = new Uint32Array(starts);
  }

  positionOf(offset: number): Position {
    let low = 0;
    let high = this.#starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.#starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.#starts[low] + 1 };
  }
}

/** The position just after a text. */
export function endOf(text: string): Position {
  return new LineIndex(text).positionOf(text.length);
}

/** Names a character as `U+0001`. */
export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
