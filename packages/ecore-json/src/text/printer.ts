import { ByteSink, Piece } from '@emfkit/ecore/internal/formats';

/** Deeper levels are indented no further, which keeps the size of a file linear in its depth. */
const DEEPEST = 64;
const QUOTE = 0x22;
const COMMA = 0x2c;

/** The start of the member with this name. */
export function memberStart(name: string): Piece {
  return new Piece(`${JSON.stringify(name)}: `);
}

/** Writes indented JSON as UTF-8. */
export class Printer extends ByteSink {
  readonly #lineDelimiter: string;
  /** By depth: a line end and the indentation. */
  readonly #breaks: Piece[] = [];
  #depth = 0;
  /** Whether the innermost object or array has nothing in it yet. */
  #isEmpty = true;

  constructor(lineDelimiter: string) {
    super();
    this.#lineDelimiter = lineDelimiter;
  }

  open(bracket: '{' | '['): void {
    this.byte(bracket.charCodeAt(0));
    this.#depth++;
    this.#isEmpty = true;
  }

  close(bracket: '}' | ']'): void {
    this.#depth--;
    if (!this.#isEmpty) this.#newLine();
    this.byte(bracket.charCodeAt(0));
    this.#isEmpty = false;
  }

  /** Starts the next item of an array. */
  item(): void {
    if (!this.#isEmpty) this.byte(COMMA);
    this.#newLine();
    this.#isEmpty = false;
  }

  /** Starts the next member of an object. `start` comes from `memberStart`. */
  member(start: Piece): void {
    this.item();
    this.piece(start);
  }

  /** Writes a text that is all ASCII, as it is. */
  ascii(text: string): void {
    this.reserve(text.length);
    const { chunk } = this;
    let { length } = this;
    for (let i = 0; i < text.length; i++) chunk[length++] = text.charCodeAt(i);
    this.length = length;
  }

  /** Writes a text that is JSON already. */
  embed(json: string): void {
    this.#encode(json.replace(/\r\n?|\n/g, this.#lineDelimiter));
  }

  string(value: string): void {
    this.reserve(value.length + 2);
    const { chunk } = this;
    let { length } = this;
    chunk[length++] = QUOTE;
    for (let i = 0; i < value.length; i++) {
      const code = value.charCodeAt(i);
      if (code < 0x20 || code > 0x7e || code === QUOTE || code === 0x5c) return this.#encode(JSON.stringify(value));
      chunk[length++] = code;
    }
    chunk[length++] = QUOTE;
    this.length = length;
  }

  /** Ends the last line, and gives all that was written. */
  finish(): Uint8Array {
    this.ascii(this.#lineDelimiter);
    return ByteSink.join(this);
  }

  #newLine(): void {
    const depth = Math.min(this.#depth, DEEPEST);
    this.piece((this.#breaks[depth] ??= new Piece(this.#lineDelimiter + '  '.repeat(depth))));
  }

  #encode(text: string): void {
    const bytes = new TextEncoder().encode(text);
    this.reserve(bytes.length);
    this.chunk.set(bytes, this.length);
    this.length += bytes.length;
  }
}
