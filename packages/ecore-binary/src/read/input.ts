import { type Header, knownTexts, PLAIN, SIGNATURE, STYLES } from '../header.js';

/** What ends the reading of a file. */
export class BinaryFault extends Error {
  constructor(
    readonly code: string,
    message: string,
  ) {
    super(message);
  }
}

const CHUNK = 4096;

/** Reads the numbers and texts of a file. It throws a `BinaryFault` rather than go past the end or trust a length. */
export class Input {
  readonly header: Header;
  at = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  /** Under `dataConverter`: the texts so far, and those that are made of several. */
  readonly #texts: string[] | null;
  readonly #phrases: string[] = [];
  /** How many more characters the file's texts may expand to. */
  #allowance: number;

  constructor(bytes: Uint8Array) {
    this.#bytes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.#allowance = 50_000_000 + 16 * bytes.length;
    this.header = this.#readHeader();
    this.#texts = this.header.styles.includes('dataConverter') ? knownTexts() : null;
  }

  get rest(): number {
    return this.#bytes.length - this.at;
  }

  fail(message: string, code = 'malformedBinary'): never {
    throw new BinaryFault(code, `at byte ${this.at}: ${message}`);
  }

  /** Reads some bytes that must be there. */
  expect(bytes: readonly number[], otherwise: string): void {
    for (const byte of bytes) if (this.#bytes[this.#take(1)] !== byte) this.fail(otherwise);
  }

  byte(): number {
    return this.#view.getInt8(this.#take(1));
  }

  short(): number {
    return this.#view.getInt16(this.#take(2));
  }

  int(): number {
    return this.#view.getInt32(this.#take(4));
  }

  long(): bigint {
    return this.#view.getBigInt64(this.#take(8));
  }

  float(): number {
    return this.#view.getFloat32(this.#take(4));
  }

  double(): number {
    return this.#view.getFloat64(this.#take(8));
  }

  /** A number from -1 up. The first two bits tell how many bytes follow the first. */
  number(): number {
    const first = this.#bytes[this.#take(1)];
    if (first < 0x40) return first - 1;
    let value = first & 0x3f;
    for (let at = this.#take(first >> 6); at < this.at; at++) value = (value << 8) | this.#bytes[at];
    return value - 1;
  }

  /** The length of a list or a text. It is checked against the rest of the file, as each item takes at least a byte. */
  count(): number {
    return this.#checked(this.number());
  }

  /**
   * The index of an item: one of the `known` items, or the next index, in which case the item follows. -1 stands for
   * null.
   */
  index(known: number, what: string): number {
    const index = this.number();
    return index <= known ? index : this.fail(`there is no ${what} number ${index}; the file is damaged`);
  }

  text(): string | null {
    const texts = this.#texts;
    if (texts === null) return this.#characters();
    const index = this.index(texts.length, 'text');
    if (index === texts.length) texts.push(this.#characters() ?? '');
    return index < 0 ? null : texts[index];
  }

  /** A text that `dataConverter` splits into words. */
  phrase(): string | null {
    if (this.#texts === null) return this.#characters();
    const phrases = this.#phrases;
    const index = this.index(phrases.length, 'text');
    if (index === phrases.length) {
      const words = Array.from({ length: Math.max(this.count(), 1) }, () => this.spend(this.text() ?? ''));
      phrases.push(words.join(''));
    }
    return index < 0 ? null : phrases[index];
  }

  /**
   * Counts a text that is about to be copied or parsed against the allowance. Otherwise a small file could cause any
   * amount of work.
   */
  spend(text: string): string {
    if ((this.#allowance -= text.length) < 0)
      this.fail('its texts expand to far more than the size of the file', 'limitExceeded');
    return text;
  }

  #readHeader(): Header {
    this.expect(SIGNATURE, "the file is not in EMF's binary format");
    const version = this.byte();
    if (version === 0) return PLAIN;
    if (version !== 1)
      this.fail(`the file has version number ${version} of the format, and only 1.0 and 1.1 are known`);
    const bits = this.int();
    if (bits >>> STYLES.length !== 0)
      this.fail(`the file has styles that are not known (0x${(bits >>> 0).toString(16)})`);
    return { version: '1.1', styles: STYLES.filter((_, bit) => bits & (1 << bit)) };
  }

  /** Reads a text. Each character takes one byte, until a zero byte says that the remaining ones take two. */
  #characters(): string | null {
    const length = this.number();
    if (length < 0) return null;
    const bytes = this.#bytes;
    const start = this.at;
    const end = start + this.#checked(length);
    let at = start;
    while (at < end && bytes[at] !== 0) at++;
    this.at = at;
    const narrow = textOf(bytes.subarray(start, at));
    if (at === end) return narrow;
    const wide = this.#take(1 + 2 * (end - at)) + 1;
    return narrow + textOf(Uint16Array.from({ length: end - at }, (_, i) => this.#view.getUint16(wide + 2 * i)));
  }

  #checked(count: number): number {
    if (count >= 0 && count <= this.rest) return count;
    return this.fail(`the file is truncated or damaged: it announces ${count} items, and has ${this.rest} bytes left`);
  }

  #take(length: number): number {
    const start = this.at;
    if (start + length > this.#bytes.length) this.fail('the file is truncated');
    this.at = start + length;
    return start;
  }
}

function textOf(units: Uint8Array | Uint16Array): string {
  if (units.length <= CHUNK) return String.fromCharCode.apply(null, units as unknown as number[]);
  const parts: string[] = [];
  for (let at = 0; at < units.length; at += CHUNK) parts.push(textOf(units.subarray(at, at + CHUNK)));
  return parts.join('');
}
