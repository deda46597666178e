import { ByteSink, type Charset, codePointName, Piece, utf8 } from '@emfkit/ecore/internal/formats';

/** For each ASCII character: what to write for it, `null` for itself, or the empty string if it cannot be written. */
export type Escapes = readonly (string | null)[];

/** A character that the output cannot hold at the place where it was asked for. */
export class UnwritableCharacter extends Error {}

function reference(code: number): string {
  return `&#x${code.toString(16)};`;
}

/** The tables with no replacements, for XML 1.0 and 1.1. Every file needs two, and copying is far quicker than making them. */
const PLAIN = /* @__PURE__ */ [false, true].map((controls) =>
  Array.from({ length: 128 }, (_, code) => {
    if (code >= 0x20 && !(controls && code === 0x7f)) return null;
    return controls && code > 0 ? reference(code) : '';
  }),
);

/** Builds an escape table. Control characters are refused, or with `controls` (XML 1.1) written as references. */
export function escapes(replacements: Record<string, string | null>, controls = false): Escapes {
  const table = PLAIN[Number(controls)].slice();
  for (const character in replacements) table[character.charCodeAt(0)] = replacements[character];
  return table;
}

/** Markup that is written many times. If it is all ASCII, it is encoded only once. */
export class Markup {
  readonly piece: Piece | null;

  /** An error quotes the part that the charset cannot hold. */
  constructor(readonly parts: readonly string[]) {
    const text = parts.join('');
    this.piece = /^[ -~]*$/.test(text) ? new Piece(text) : null;
  }
}

/** The longest that one character gets: `&#x10ffff;`. */
const LONGEST = 10;

/** Collects the text of an XML file. The bytes are UTF-8 until `finish`. */
export class Output extends ByteSink {
  /** Counts the UTF-16 units written. The caller resets it at each line. */
  column = 0;
  readonly #charset: Charset;
  readonly #escapesControls: boolean;
  #isASCII = true;

  /** `escapesControls` is for XML 1.1, which wants references for the controls above ASCII too. */
  constructor(charset: Charset, escapesControls: boolean) {
    super();
    this.#charset = charset;
    this.#escapesControls = escapesControls;
  }

  /** Writes markup, or any text in which references mean nothing. Throws for a character that the charset lacks. */
  raw(text: string): void {
    this.reserve(text.length);
    const chunk = this.chunk;
    let length = this.length;
    let all = 0;
    for (let i = 0; i < text.length; i++) all |= chunk[length++] = text.charCodeAt(i);
    if (all < 128) {
      this.length = length;
      this.column += text.length;
      return;
    }
    for (const character of text) {
      const code = character.codePointAt(0) ?? 0;
      if (!this.#charset.holds(code)) {
        throw new UnwritableCharacter(`the encoding ${this.#charset.name} lacks the '${character}' of '${text}'`);
      }
      this.#character(code);
    }
  }

  /** As `raw`. */
  markup({ parts, piece }: Markup): void {
    if (piece === null) return parts.forEach((part) => this.raw(part));
    this.piece(piece);
    this.column += piece.length;
  }

  /** Writes one ASCII character. */
  ascii(code: number): void {
    this.byte(code);
    this.column++;
  }

  /** Writes an ASCII piece, and then a whole number that is not negative. */
  numbered(piece: Piece, number: number): void {
    this.piece(piece);
    this.column += piece.length + this.digits(number);
  }

  /** Writes a value, with references for what the table lists and for what the charset lacks. */
  escaped(text: string, table: Escapes): void {
    for (let i = 0; i < text.length;) {
      this.reserve(text.length - i);
      const chunk = this.chunk;
      let length = this.length;
      for (; i < text.length; i++) {
        const code = text.charCodeAt(i);
        if (code >= 128 || table[code] !== null) break;
        chunk[length++] = code;
      }
      this.column += length - this.length;
      this.length = length;
      if (i < text.length) i += this.#special(text.codePointAt(i) ?? 0, table);
    }
  }

  /** All that was written to the outputs, in order, in the charset of the first. */
  static finish(first: Output, ...others: Output[]): Uint8Array {
    const outputs = [first, ...others];
    const bytes = ByteSink.join(...outputs);
    const charset = first.#charset;
    const isDone = charset === utf8 || (charset.encode('<').length === 1 && outputs.every((each) => each.#isASCII));
    return isDone ? bytes : charset.encode(utf8.decode(bytes) ?? '');
  }

  /** Writes one character that needs care, and returns its length in UTF-16 units. */
  #special(code: number, table: Escapes): number {
    if (code < 128 ? table[code] === '' : (code >= 0xd800 && code < 0xe000) || code === 0xfffe || code === 0xffff) {
      throw new UnwritableCharacter(`XML cannot hold the character ${codePointName(code)}`);
    }
    const isControl = this.#escapesControls && (code < 0xa0 || code === 0x2028);
    if (code < 128) this.raw(table[code] ?? '');
    else if (isControl || !this.#charset.holds(code)) this.raw(reference(code));
    else this.#character(code);
    return code > 0xffff ? 2 : 1;
  }

  #character(code: number): void {
    this.reserve(LONGEST);
    const more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    this.chunk[this.length++] = more === 0 ? code : (0xff80 >> more) | (code >> (6 * more));
    for (let i = more - 1; i >= 0; i--) this.chunk[this.length++] = 0x80 | ((code >> (6 * i)) & 0x3f);
    this.column += code > 0xffff ? 2 : 1;
    if (more > 0) this.#isASCII = false;
  }
}
