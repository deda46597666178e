const LARGEST_CHUNK = 1 << 18;

/**
 * A text that is written many times, stored as UTF-8 in four-byte words. Copying the words is faster than calling
 * `set`.
 */
export class Piece {
  readonly words: number[] = [];
  /** In bytes. The last word may have fewer than four. */
  readonly length: number;

  constructor(text: string) {
    const bytes = /^[\0-\x7F]*$/.test(text) ? null : new TextEncoder().encode(text);
    this.length = (bytes ?? text).length;
    for (let i = 0; i < this.length; i++)
      this.words[i >> 2] |= (bytes ? bytes[i] : text.charCodeAt(i)) << (8 * (i & 3));
  }
}

/**
 * Collects the bytes of a file. Writing them straight into chunks is several times faster than joining strings, and
 * keeps a large document off the heap.
 */
export class ByteSink {
  protected chunk = new Uint8Array(1024);
  /** How much of `chunk` is written. */
  protected length = 0;
  #view = new DataView(this.chunk.buffer);
  readonly #full: Uint8Array[] = [];

  byte(code: number): void {
    this.reserve(1);
    this.chunk[this.length++] = code;
  }

  /** Writes a whole number that is not negative, and returns how many digits it has. */
  digits(number: number): number {
    let count = 1;
    for (let rest = number; rest > 9; rest = (rest / 10) | 0) count++;
    this.reserve(count);
    const { chunk, length } = this;
    for (let at = length + count - 1, rest = number; at >= length; at--, rest = (rest / 10) | 0)
      chunk[at] = 0x30 + (rest % 10);
    this.length = length + count;
    return count;
  }

  piece({ words, length }: Piece): void {
    this.reserve(length + 3);
    const view = this.#view;
    for (let i = 0, at = this.length; i < words.length; i++, at += 4) view.setInt32(at, words[i], true);
    this.length += length;
  }

  /** All that was written to some sinks, in order. */
  static join(...sinks: ByteSink[]): Uint8Array {
    const chunks = sinks.flatMap((sink) => [...sink.#full, sink.chunk.subarray(0, sink.length)]);
    const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    let length = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, length);
      length += chunk.length;
    }
    return bytes;
  }

  /** Makes room in `chunk` for some more bytes. It may be another chunk afterwards. */
  protected reserve(needed: number): void {
    if (this.length + needed > this.chunk.length) this.#grow(needed);
  }

  #grow(needed: number): void {
    this.#full.push(this.chunk.subarray(0, this.length));
    this.chunk = new Uint8Array(Math.max(needed * 2, Math.min(this.chunk.length * 4, LARGEST_CHUNK)));
    this.#view = new DataView(this.chunk.buffer);
    this.length = 0;
  }
}
