import { type Header, knownTexts, SIGNATURE, STYLES } from '../header.js';

/** Collects the numbers and texts of a file. */
export class Output {
  #bytes = new Uint8Array(4096);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;
  /** Under `dataConverter`: the numbers of the texts so far, and of those that may be made of several. */
  readonly #texts: Map<string, number> | null;
  readonly #phrases = new Map<string, number>();

  constructor(readonly header: Header) {
    const { version, styles } = header;
    this.#texts = styles.includes('dataConverter') ? new Map(knownTexts().map((text, i) => [text, i])) : null;
    for (const byte of [...SIGNATURE, version === '1.0' ? 0 : 1]) this.byte(byte);
    if (version === '1.1')
      this.int(STYLES.reduce((bits, style, i) => (styles.includes(style) ? bits | (1 << i) : bits), 0));
  }

  byte(value: number): void {
    const at = this.#make(1);
    this.#bytes[at] = value;
  }

  short(value: number): void {
    const at = this.#make(2);
    this.#view.setInt16(at, value);
  }

  int(value: number): void {
    const at = this.#make(4);
    this.#view.setInt32(at, value);
  }

  long(value: bigint): void {
    const at = this.#make(8);
    this.#view.setBigInt64(at, value);
  }

  float(value: number): void {
    const at = this.#make(4);
    this.#view.setFloat32(at, value);
  }

  double(value: number): void {
    const at = this.#make(8);
    this.#view.setFloat64(at, value);
  }

  /** A number from -1 up, in as few bytes as it takes. */
  number(number: number): void {
    const value = number + 1;
    if (value < 0x40) return this.byte(value);
    if (value < 0x4000) return this.short(value | 0x4000);
    if (value >= 0x400000) return this.int(value | 0xc0000000);
    this.byte((value >> 16) | 0x80);
    this.short(value);
  }

  /**
   * Writes the index of `key` among the `known` items. Returns whether it is new, in which case the caller must write
   * it.
   */
  index<T>(known: Map<T, number>, key: T): boolean {
    const index = known.get(key);
    this.number(index ?? known.size);
    if (index === undefined) known.set(key, known.size);
    return index === undefined;
  }

  text(text: string | null): void {
    if (text === null) this.number(-1);
    else if (this.#texts === null || this.index(this.#texts, text)) this.#characters(text);
  }

  /** Writes a text that `dataConverter` splits into words. Each separator counts as a word of its own. */
  phrase(text: string | null): void {
    if (text === null || this.#texts === null) return this.text(text);
    if (!this.index(this.#phrases, text)) return;
    const words = text.match(/[\dA-Za-zªµºÀ-\uFFFF]+|[^]/g) ?? [''];
    this.number(words.length === 1 ? 0 : words.length);
    for (const word of words) this.text(word);
  }

  finish(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  /** Writes a text. Each character takes one byte, until a zero byte says that the remaining ones take two. */
  #characters(text: string): void {
    const { length } = text;
    this.number(length);
    const start = this.#make(length);
    const bytes = this.#bytes;
    let i = 0;
    for (let code; i < length && (code = text.charCodeAt(i)) > 0 && code < 0x100; i++) bytes[start + i] = code;
    if (i === length) return;
    this.#length = start + i;
    this.byte(0);
    for (; i < length; i++) this.short(text.charCodeAt(i));
  }

  /** Makes room for some bytes, and returns their offset. It may replace the buffer. */
  #make(length: number): number {
    const at = this.#length;
    if ((this.#length = at + length) > this.#bytes.length) this.#grow();
    return at;
  }

  #grow(): void {
    const bytes = new Uint8Array(2 * this.#length);
    bytes.set(this.#bytes);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }
}
