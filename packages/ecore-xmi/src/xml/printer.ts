import { type Charset, Piece } from '@emfkit/ecore/internal/formats';
import { type Escapes, escapes, type Markup, Output, UnwritableCharacter } from './output.js';

/** How a document is laid out and stored. */
export interface Layout {
  readonly charset: Charset;
  /** The name of the charset, for the XML declaration. */
  readonly encoding: string;
  readonly byteOrderMark: boolean;
  readonly xmlVersion: string;
  readonly lineDelimiter: string;
  /** An attribute starts a new line once the line is longer than this. */
  readonly lineWidth: number;
}

/** How Eclipse writes the characters of an attribute, and those of a text. */
export function escapesFor({ xmlVersion, lineDelimiter }: Layout): [inAttribute: Escapes, inText: Escapes] {
  const controls = xmlVersion === '1.1';
  const table = (lineEnd: string, tab: string | null): Escapes =>
    escapes({ '&': '&amp;', '<': '&lt;', '"': '&quot;', '\r': '&#xD;', '\n': lineEnd, '\t': tab }, controls);
  return [table('&#xA;', '&#x9;'), table(lineDelimiter, null)];
}

/** A comment, an instruction or a CDATA section. Throws if XML cannot hold it. */
export function sectionOf(kind: 'comment' | 'instruction' | 'cdata', content: string, lineDelimiter: string): string {
  if (kind === 'comment' && /--|-$/.test(content))
    throw new UnwritableCharacter("a comment cannot hold '--' or end in '-'");
  if (kind === 'instruction' && content.includes('?>'))
    throw new UnwritableCharacter("a processing instruction cannot hold '?>'");
  // eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
  if (/[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Cs}]/u.test(content)) {
    throw new UnwritableCharacter(`XML cannot hold a character of ${JSON.stringify(content)}`);
  }
  const text = content.replace(/\r\n?|\n/g, lineDelimiter);
  if (kind === 'cdata') return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
  return kind === 'comment' ? `<!--${text}-->` : `<?${text}?>`;
}

/** Indentation stops growing here, or the size of a file would be quadratic in its depth. */
const MAX_INDENT = 1000;

const SPACE = 0x20;
const QUOTE = 0x22;

/**
 * Prints XML as Eclipse lays it out: two spaces a level, and wrapped attributes four further in. The attributes that
 * open the root element come last, with `finish`, since only then are all namespaces known.
 */
export class Printer {
  readonly #layout: Layout;
  readonly #head: Output;
  readonly #body: Output;
  readonly #inAttribute: Escapes;
  readonly #inText: Escapes;
  readonly #open: string[] = [];
  readonly #lineStarts: Piece[] = [];
  #out: Output;
  #isInTag = false;
  #rootHasAttributes = false;
  /** By depth: whether the element that is open there takes no added white space. */
  readonly #isVerbatim = [false];

  constructor(layout: Layout) {
    const controls = layout.xmlVersion === '1.1';
    this.#layout = layout;
    [this.#inAttribute, this.#inText] = escapesFor(layout);
    this.#out = this.#head = new Output(layout.charset, controls);
    this.#body = new Output(layout.charset, controls);
    if (layout.byteOrderMark) this.#out.raw('\uFEFF');
    this.#out.raw(`<?xml version="${layout.xmlVersion}" encoding="${layout.encoding}"?>`);
  }

  /** Opens an element. */
  start(name: string): void {
    this.#beginNode();
    this.#out.raw('<');
    this.#out.raw(name);
    this.#isVerbatim[this.#open.push(name)] = false;
    this.#isInTag = true;
    if (this.#out === this.#head) {
      this.#body.column = this.#head.column;
      this.#out = this.#body;
    }
  }

  attribute(name: string, value: string): void {
    this.#beginAttribute();
    this.#out.raw(name);
    this.#out.raw('="');
    this.#out.escaped(value, this.#inAttribute);
    this.endAttribute();
  }

  /** Opens an attribute whose value follows in pieces. `start` is its text up to them, as `title="`. */
  startAttribute(start: Markup): void {
    this.#beginAttribute();
    this.#out.markup(start);
  }

  attributePiece(piece: string): void {
    this.#out.escaped(piece, this.#inAttribute);
  }

  attributeSpace(): void {
    this.#out.ascii(SPACE);
  }

  /** As `attributePiece`, for a path that ends in a position, and needs no escapes. */
  attributePath(prefix: Piece, position: number): void {
    this.#out.numbered(prefix, position);
  }

  /** As `attributePiece`, for a whole number that is not negative. */
  attributeDigits(number: number): void {
    this.#out.column += this.#out.digits(number);
  }

  endAttribute(): void {
    this.#out.ascii(QUOTE);
  }

  /** Adds no white space between the children of the open element, as its text matters. */
  verbatim(): void {
    this.#isVerbatim[this.#open.length] = true;
  }

  text(text: string): void {
    this.verbatim();
    this.#closeTag();
    text.split(']]>').forEach((piece, index) => {
      if (index > 0) this.#out.raw(']]&gt;');
      this.#out.escaped(piece, this.#inText);
    });
  }

  cdata(text: string): void {
    this.verbatim();
    this.#section('cdata', text);
  }

  comment(text: string): void {
    this.#section('comment', text);
  }

  instruction(target: string, data: string): void {
    this.#section('instruction', data === '' ? target : `${target} ${data}`);
  }

  /** Closes the open element. */
  end(): void {
    const formats = !this.#isVerbatim[this.#open.length];
    const name = this.#open.pop() ?? '';
    if (this.#isInTag) {
      this.#isInTag = false;
      this.#out.raw('/>');
    } else {
      if (formats) this.#newLine(this.#open.length);
      this.#out.raw('</');
      this.#out.raw(name);
      this.#out.raw('>');
    }
  }

  /** Ends the document, and puts `rootAttributes` before the other attributes of the root element. */
  finish(rootAttributes: Iterable<readonly [string, string]>, endsLine: boolean): Uint8Array {
    if (endsLine) this.#newLine(0);
    this.#out = this.#head;
    this.#open.push('');
    for (const [name, value] of rootAttributes) this.attribute(name, value);
    // The root's other attributes were wrapped as if these were not there, and the first of them starts with a space
    // already.
    if (this.#rootHasAttributes && this.#head.column > this.#layout.lineWidth)
      this.#head.raw(`${this.#layout.lineDelimiter}   `);
    return Output.finish(this.#head, this.#body);
  }

  #section(kind: Parameters<typeof sectionOf>[0], content: string): void {
    const section = sectionOf(kind, content, this.#layout.lineDelimiter);
    this.#beginNode();
    this.#out.raw(section);
  }

  #beginAttribute(): void {
    if (this.#open.length === 1 && this.#out === this.#body) this.#rootHasAttributes = true;
    if (this.#out.column > this.#layout.lineWidth) this.#newLine(this.#open.length + 1);
    else this.#out.ascii(SPACE);
  }

  #beginNode(): void {
    this.#closeTag();
    if (!this.#isVerbatim[this.#open.length]) this.#newLine(this.#open.length);
  }

  #closeTag(): void {
    if (this.#isInTag) this.#out.raw('>');
    this.#isInTag = false;
  }

  #newLine(depth: number): void {
    const levels = Math.min(depth, MAX_INDENT);
    this.#out.piece((this.#lineStarts[levels] ??= new Piece(this.#layout.lineDelimiter + '  '.repeat(levels))));
    this.#out.column = levels * 2;
  }
}
