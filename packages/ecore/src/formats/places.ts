/** Places in the text of a file, and the faults that have one. */
import type { SourceLocation } from '../resource/problems.js';

/** A fault that ends reading. The reader turns it into a problem of the resource. */
export class ReadFault extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly position: SourceLocation,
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

  positionOf(offset: number): SourceLocation {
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
export function endOf(text: string): SourceLocation {
  return new LineIndex(text).positionOf(text.length);
}

/** Names a character as `U+0001`. */
export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** The offset of the first marker that a merge has left in a text, or -1. */
export function conflictMarkerIn(text: string): number {
  return text.search(/^(<{7}|>{7})( |$)/m);
}

/**
 * Makes the function that gives an object's position in the file. It is separate so that the closure keeps none of the
 * reader's other state alive.
 */
export function locator(
  offsets: WeakMap<object, number>,
  lines: LineIndex,
): (object: object) => SourceLocation | undefined {
  return (object) => {
    const offset = offsets.get(object);
    return offset === undefined ? undefined : lines.positionOf(offset);
  };
}
