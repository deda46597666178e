/**
 * The text of a file, with a byte for each of its UTF-16 units. Readers scan the bytes: that is three times as fast as
 * `charCodeAt`, and they can be compared four at a time.
 */
export class SourceText {
  /** An ASCII character is itself. Any other is some byte above 127. */
  readonly codes: Uint8Array;
  readonly view: DataView;

  /**
   * `encoded` holds the bytes that the text was decoded from. If there is one for each unit, they are used directly.
   */
  constructor(
    readonly text: string,
    encoded?: Uint8Array,
  ) {
    const bytes = encoded?.length === text.length ? encoded : squeezed(new TextEncoder().encode(text), text.length);
    // A plain `Uint8Array`, since Node's `Buffer` would make the code that reads it polymorphic.
    this.codes = new Uint8Array(bytes.buffer, bytes.byteOffset, text.length);
    this.view = new DataView(bytes.buffer, bytes.byteOffset, text.length);
  }

  /** The first offset from `start` at which an ASCII character stands, or else `end`. */
  find(code: number, start: number, end: number): number {
    const { codes, view } = this;
    let at = start;
    for (const four = Math.imul(code, 0x01010101); at + 4 <= end; at += 4) {
      const word = view.getInt32(at, true) ^ four;
      // Only a byte that is zero gains a top bit when one is taken from it.
      if (((word - 0x01010101) & ~word & 0x80808080) !== 0) break;
    }
    while (at < end && codes[at] !== code) at++;
    return at;
  }
}

/**
 * A copy of a piece of a long text. Engines make `slice` a view, and one such view in a model would keep the whole
 * document in memory. Short pieces are copies already.
 */
export function detached(piece: string): string {
  return piece.length < 13 ? piece : [piece[0], piece.slice(1)].join('');
}

/** Overwrites UTF-8 with one byte for each of its `length` UTF-16 units. */
function squeezed(bytes: Uint8Array, length: number): Uint8Array {
  if (bytes.length === length) return bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  for (let from = 0, to = 0; to < length;) {
    const word = to + 4 <= length ? view.getInt32(from, true) : -1;
    if ((word & 0x80808080) === 0) {
      view.setInt32(to, word, true);
      from += 4;
      to += 4;
    } else {
      const first = bytes[from];
      from += first < 0x80 ? 1 : first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
      bytes[to++] = first;
      if (first >= 0xf0) bytes[to++] = first;
    }
  }
  return bytes;
}

/** A stretch of a text, with what was worked out for it. */
interface Entry<T> {
  readonly start: number;
  readonly length: number;
  readonly value: T;
  /** The entry that was asked for after this one last time. Files repeat their order, so it is tried first. */
  next: Entry<T> | undefined;
}

/** A cache keyed by ranges of a text. Ranges with equal content share a value, and a look-up creates no string. */
export class PieceCache<T> {
  /** By hash. Of two pieces with one hash the later stays, so no text can make a look-up slow. */
  readonly #entries = new Map<number, Entry<T>>();
  readonly #codes: Uint8Array;
  readonly #view: DataView;
  #last: Entry<T> | undefined = undefined;

  constructor({ codes, view }: SourceText) {
    this.#codes = codes;
    this.#view = view;
  }

  get(start: number, end: number): T | undefined {
    const last = this.#last;
    let entry = last?.next;
    if (!this.#isAt(entry, start, end)) {
      entry = this.#entries.get(this.#hash(start, end));
      if (!this.#isAt(entry, start, end)) return undefined;
      if (last !== undefined) last.next = entry;
    }
    this.#last = entry;
    return entry?.value;
  }

  /**
   * Remembers a value, and returns it. A piece with non-ASCII characters is not cached, as its bytes do not identify
   * it.
   */
  set(start: number, end: number, value: T): T {
    let all = 0;
    for (let at = start; at < end; at++) all |= this.#codes[at];
    if (all < 128) this.#entries.set(this.#hash(start, end), { start, length: end - start, value, next: undefined });
    return value;
  }

  #hash(start: number, end: number): number {
    const view = this.#view;
    let hash = 0;
    let at = start;
    for (; at + 4 <= end; at += 4) hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x9e3779b1);
    for (; at < end; at++) hash = Math.imul(hash ^ this.#codes[at], 0x9e3779b1);
    // Small enough that no engine allocates the number on the heap.
    return hash >> 2;
  }

  #isAt(entry: Entry<T> | undefined, start: number, end: number): boolean {
    if (entry?.length !== end - start) return false;
    const view = this.#view;
    let other = entry.start;
    let at = start;
    for (; at + 4 <= end; at += 4, other += 4) if (view.getInt32(at, true) !== view.getInt32(other, true)) return false;
    for (; at < end; at++, other++) if (this.#codes[at] !== this.#codes[other]) return false;
    return true;
  }
}
