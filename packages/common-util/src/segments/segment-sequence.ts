import { WeakPool } from './weak-pool.js';

/** What can be turned into segments: a text, several texts, or another sequence. Each is split at the delimiter. */
export type Segments = string | Iterable<string>;

/** Collects text for a `SegmentSequence`, without interning the steps on the way. */
export interface SegmentSequenceBuilder {
  /** Adds one piece. It is split at the delimiter only when the sequence is built. */
  append(text: string): this;
  /** Reverses the order of the pieces, for a path that was collected from its end. */
  reverse(): this;
  /** The sequence of the pieces so far. The builder stays usable. */
  build(): SegmentSequence;
  /** The pieces, joined by the delimiter. */
  toString(): string;
}

const pool = /* @__PURE__ */ new WeakPool<SegmentSequence>();

/**
 * An immutable sequence of delimited segments, such as a path or a qualified name. Sequences are interned: those with
 * the same delimiter and segments are the same object, so `===` compares them and they can key a `Map`. One that
 * nobody holds is collected.
 */
export class SegmentSequence implements Iterable<string> {
  private constructor(
    /** What stands between the segments. If it is empty, nothing is split and empty segments are dropped. */
    readonly delimiter: string,
    /** The segments, frozen. None contains the delimiter. */
    readonly segments: readonly string[],
    private readonly text: string,
  ) {}

  /** The sequence of `segments`. The empty text gives one empty segment; leave the argument out for none. */
  static create(delimiter: string, segments: Segments = []): SegmentSequence {
    return SegmentSequence.intern(delimiter, split(segments, delimiter));
  }

  /** Starts an empty builder. */
  static builder(delimiter: string): SegmentSequenceBuilder {
    return new Builder(delimiter);
  }

  private static intern(delimiter: string, segments: string[]): SegmentSequence {
    // The text alone is ambiguous: with '::', both ['a:', 'b'] and ['a', ':b'] read 'a:::b'.
    return pool.intern(
      JSON.stringify([delimiter, segments]),
      () => new SegmentSequence(delimiter, Object.freeze(segments), segments.join(delimiter)),
    );
  }

  /** The number of characters in the text. For the number of segments, ask `segments`. */
  get length(): number {
    return this.text.length;
  }

  /** The first segment, or null if there is none. */
  get firstSegment(): string | null {
    return this.segments[0] ?? null;
  }

  /** The last segment, or null if there is none. */
  get lastSegment(): string | null {
    return this.segments.at(-1) ?? null;
  }

  /** What Java's `String.hashCode` gives for the text. */
  get hashCode(): number {
    let hash = 0;
    for (let i = 0; i < this.text.length; i++) hash = (Math.imul(hash, 31) + this.text.charCodeAt(i)) | 0;
    return hash;
  }

  /** This sequence followed by `segments`. A sequence with another delimiter gives its segments, not its text. */
  append(segments: Segments): SegmentSequence {
    return SegmentSequence.intern(this.delimiter, this.segments.concat(split(segments, this.delimiter)));
  }

  /** Iterates over the segments. */
  [Symbol.iterator](): IterableIterator<string> {
    return this.segments.values();
  }

  /** The segments, joined by the delimiter. */
  toString(): string {
    return this.text;
  }

  /** The text, so that `JSON.stringify` writes a string. */
  toJSON(): string {
    return this.text;
  }
}

function split(segments: Segments, delimiter: string): string[] {
  if (typeof delimiter !== 'string') throw new TypeError(`A delimiter must be a string, not ${String(delimiter)}.`);
  return (typeof segments === 'string' ? [segments] : [...segments]).flatMap((text) => {
    if (typeof text !== 'string') throw new TypeError(`A segment must be a string, not ${String(text)}.`);
    if (delimiter === '') return text === '' ? [] : text;
    return text.split(delimiter);
  });
}

class Builder implements SegmentSequenceBuilder {
  private readonly pieces: string[] = [];

  constructor(private readonly delimiter: string) {}

  append(text: string): this {
    this.pieces.push(text);
    return this;
  }

  reverse(): this {
    this.pieces.reverse();
    return this;
  }

  build(): SegmentSequence {
    return SegmentSequence.create(this.delimiter, this.pieces);
  }

  toString(): string {
    return this.pieces.join(this.delimiter);
  }
}
