const CHUNK = 1 << 18;
/** Deeper levels are indented no further, which keeps the size of a file linear in its depth. */
const DEEPEST = 64;
const QUOTE = 0x22;

const encoder = /* @__PURE__ */ new TextEncoder();

/** A piece of JSON that is written many times. */
export function piece(text: string): Uint8Array {
  return encoder.encode(text);
}

/** The start of the member with this name. */
export function memberStart(name: string): Uint8Array {
  return piece(`${JSON.stringify(name)}: `);
}

/** Writes indented JSON straight into chunks of UTF-8, which keeps a large document off the heap. */
export class Printer {
  readonly #lineDelimiter: string;
  /** By depth: a comma, a line end and the indentation, and the same without the comma. */
  readonly #separators: Uint8Array[] = [];
  readonly #breaks: Uint8Array[] = [];
  readonly #full: Uint8Array[] = [];
  #chunk = new Uint8Array(1024);
  #length = 0;
  #depth = 0;
  /** Whether the innermost object or array has nothing in it yet. */
  #isEmpty = true;

  constructor(lineDelimiter: string) {
    this.#lineDelimiter = lineDelimiter;
  }

  open(bracket: '{' | '['): void {
    this.ascii(bracket);
    this.#depth++;
    this.#isEmpty = true;
  }

  close(bracket: '}' | ']'): void {
    this.#depth--;
    if (!this.#isEmpty) this.#newLine(this.#breaks, '');
    this.ascii(bracket);
    this.#isEmpty = false;
  }

  /** Starts the next item of an array. */
  item(): void {
    if (this.#isEmpty) this.#newLine(this.#breaks, '');
    else this.#newLine(this.#separators, ',');
    this.#isEmpty = false;
  }

  /** Starts the next member of an object. `start` comes from `memberStart`. */
  member(start: Uint8Array): void {
    this.item();
    this.bytes(start);
  }

  bytes(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.#chunk.set(bytes, this.#length);
    this.#length += bytes.length;
  }

  /** Writes a text that is all ASCII, as it is. */
  ascii(text: string): void {
    this.#reserve(text.length);
    const chunk = this.#chunk;
    let length = this.#length;
    for (let i = 0; i < text.length; i++) chunk[length++] = text.charCodeAt(i);
    this.#length = length;
  }

  /** Writes a whole number that is not negative. */
  digits(number: number): void {
    if (number > 9) this.digits((number / 10) | 0);
    this.#reserve(1);
    this.#chunk[this.#length++] = 0x30 + (number % 10);
  }

  /** Writes a text that is JSON already. */
  embed(json: string): void {
    this.bytes(piece(json.replace(/\r\n?|\n/g, this.#lineDelimiter)));
  }

  string(value: string): void {
    this.#reserve(value.length + 2);
    const chunk = this.#chunk;
    let length = this.#length;
    chunk[length++] = QUOTE;
    for (let i = 0; i < value.length; i++) {
      const code = value.charCodeAt(i);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === 0x5c)
        return this.bytes(piece(JSON.stringify(value)));
      chunk[length++] = code;
    }
    chunk[length++] = QUOTE;
    this.#length = length;
  }

  /** Ends the last line, and gives all that was written. */
  finish(): Uint8Array {
    this.ascii(this.#lineDelimiter);
    const chunks = [...this.#full, this.#chunk.subarray(0, this.#length)];
    const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
    let length = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, length);
      length += chunk.length;
    }
    return bytes;
  }

  #newLine(cache: Uint8Array[], before: string): void {
    const depth = Math.min(this.#depth, DEEPEST);
    this.bytes((cache[depth] ??= piece(before + this.#lineDelimiter + '  '.repeat(depth))));
  }

  #reserve(needed: number): void {
    if (this.#length + needed <= this.#chunk.length) return;
    this.#full.push(this.#chunk.subarray(0, this.#length));
    this.#chunk = new Uint8Array(Math.max(needed, Math.min(this.#chunk.length * 4, CHUNK)));
    this.#length = 0;
  }
}
