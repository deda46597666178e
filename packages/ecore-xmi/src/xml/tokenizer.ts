import {
  codePointName,
  conflictMarkerIn,
  detached,
  endOf,
  PieceCache,
  ReadFault,
  type SourceText,
} from '@emfkit/ecore/internal/formats';
import { Entities } from './entities.js';
import { NameTable, type XMLName } from './names.js';
import type { XMLErrorCode } from './error-code.js';

/** What the tokenizer has just read. An empty element gives a `start` and an `end`. */
export type Token = 'start' | 'end' | 'text' | 'cdata' | 'comment' | 'instruction' | 'done';

/** Bounds on what a document may ask of the tokenizer. */
export interface TokenizerLimits {
  readonly maxDepth: number;
  readonly maxEntityExpansion: number;
}

const LESS = 0x3c;
const GREATER = 0x3e;
const SLASH = 0x2f;

// eslint-disable-next-line no-control-regex -- these are the characters that XML forbids
const ILLEGAL = /[\0-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]/;
const DECLARATION =
  /^<\?xml\s+version\s*=\s*(["'])(1\.\d+)\1(\s+encoding\s*=\s*(["'])[A-Za-z][\w.-]*\4)?(\s+standalone\s*=\s*(["'])(yes|no)\6)?\s*\?>/;

/** Finds a string again and again at rising offsets, searching each stretch of the text only once. */
class Lookahead {
  #next = -1;

  constructor(
    readonly text: string,
    readonly wanted: string,
  ) {}

  /** The first occurrence at or after `offset`, or the length of the text. */
  from(offset: number): number {
    if (this.#next < offset) {
      const found = this.text.indexOf(this.wanted, offset);
      this.#next = found < 0 ? this.text.length : found;
    }
    return this.#next;
  }
}

/**
 * Pulls tokens from an XML text whose line ends are line feeds, and throws a `ReadFault` where it is not well-formed.
 * It knows nothing of namespaces. Its fields describe the latest token; their strings are views of the whole text,
 * so pass them through `detached` to keep them.
 */
export class Tokenizer {
  /** The offset at which the token starts. */
  offset = 0;
  /** The name of the element, or the target of the processing instruction. */
  name!: XMLName;
  /** The content of a text, CDATA section, comment or processing instruction. */
  value = '';
  /** The attributes of a start tag are the first `attributeCount` names and values. */
  attributeCount = 0;
  readonly attributeNames: XMLName[] = [];
  readonly attributeValues: string[] = [];
  /** The offset of each value in `text`, or -1 if it is not spelled there as it is. */
  readonly attributeOffsets: number[] = [];
  /** Set this to hear of white space before markup. Otherwise it is skipped. */
  keepsSpace = false;
  /** The XML version that the document declares. */
  readonly version: string = '1.0';

  readonly text: string;

  readonly #maxDepth: number;
  readonly #codes: Uint8Array;
  readonly #names: NameTable;
  readonly #words: PieceCache<string>;
  readonly #entities: Entities;
  readonly #open: XMLName[] = [];
  // Attribute values are most of a model file. These check them with native searches instead of a loop.
  readonly #less: Lookahead;
  readonly #ampersand: Lookahead;
  readonly #tab: Lookahead;
  readonly #lineFeed: Lookahead;
  #at = 0;
  #tags = 0;
  #isEmptyElement = false;
  #hasDoctype = false;

  constructor(source: SourceText, limits: TokenizerLimits) {
    const text = (this.text = source.text);
    this.#codes = source.codes;
    this.#names = new NameTable(source);
    this.#words = new PieceCache(source);
    this.#maxDepth = limits.maxDepth;
    this.#entities = new Entities(limits.maxEntityExpansion, (...problem) => this.#fail(...problem));
    this.#less = new Lookahead(text, '<');
    this.#ampersand = new Lookahead(text, '&');
    this.#tab = new Lookahead(text, '\t');
    this.#lineFeed = new Lookahead(text, '\n');
    const illegal = text.search(ILLEGAL);
    if (illegal >= 0)
      this.#fail(`XML does not allow the character ${codePointName(text.charCodeAt(illegal))}`, illegal);
    const declaration = DECLARATION.exec(text);
    if (declaration) {
      this.#at = declaration[0].length;
      this.version = declaration[2];
      this.#entities.allowsControls = this.version === '1.1';
    }
  }

  /** The offset after the latest token. */
  get end(): number {
    return this.#at;
  }

  /** Reads the next token. */
  next(): Token {
    if (this.#isEmptyElement) {
      this.#isEmptyElement = false;
      this.#open.pop();
      return 'end';
    }
    const codes = this.#codes;
    const start = this.#at;
    const at = this.#skipSpace(start);
    if (at === codes.length) return this.#finish();
    if (codes[at] !== LESS || (this.keepsSpace && at > start && this.#open.length > 0)) {
      return this.#readText(start, at);
    }
    this.offset = at;
    switch (codes[at + 1]) {
      case SLASH:
        return this.#readEndTag(at + 2);
      case 0x21:
        return this.#readSection(at);
      case 0x3f:
        return this.#readInstruction(at + 2);
      default:
        return this.#readStartTag(at + 1);
    }
  }

  /** The value of an attribute of the latest start tag, by its name as written. */
  attribute(name: string): string | null {
    for (let i = 0; i < this.attributeCount; i++) {
      if (this.attributeNames[i].text === name) return this.attributeValues[i];
    }
    return null;
  }

  /**
   * The value of an attribute that is likely to recur. It is the same string each time, which makes it quick to look
   * up.
   */
  attributeWord(index: number): string {
    const value = this.attributeValues[index];
    const start = this.attributeOffsets[index];
    if (start < 0) return value;
    return (
      this.#words.get(start, start + value.length) ?? this.#words.set(start, start + value.length, detached(value))
    );
  }

  #skipSpace(start: number): number {
    const codes = this.#codes;
    let at = start;
    // All other control characters have been refused.
    while (at < codes.length && codes[at] <= 0x20) at++;
    return at;
  }

  #readName(at: number): XMLName {
    return this.#names.read(at) ?? this.#fail(`expected a name, but found ${this.#quote(at)}`, at);
  }

  #readStartTag(start: number): Token {
    const codes = this.#codes;
    const name = (this.name = this.#readName(start));
    if (this.#open.length === 0 && this.#tags > 0) {
      this.#fail(`<${name.text}> is a second root element; several roots need an <xmi:XMI> around them`, this.offset);
    }
    if (this.#open.push(name) > this.#maxDepth) {
      this.#fail(`elements nest more than ${this.#maxDepth} deep (maxDepth)`, this.offset, 'limitExceeded');
    }
    this.#tags++;
    this.attributeCount = 0;
    for (let end = start + name.text.length; ;) {
      const at = this.#skipSpace(end);
      const code = codes[at];
      if (code === GREATER || (code === SLASH && codes[at + 1] === GREATER)) {
        this.#isEmptyElement = code === SLASH;
        this.#at = at + (code === SLASH ? 2 : 1);
        return 'start';
      }
      if (at === end || code === LESS || code === SLASH) {
        this.#fail(`expected the end of the tag <${name.text}> or a space, but found ${this.#quote(at)}`, at);
      }
      end = this.#readAttribute(at);
    }
  }

  #readAttribute(nameStart: number): number {
    const text = this.text;
    const name = this.#readName(nameStart);
    let at = this.#skipSpace(nameStart + name.text.length);
    if (this.#codes[at] !== 0x3d) this.#fail(`the attribute '${name.text}' needs '=' and a value`, at);
    if (name.lastTag === this.#tags) this.#fail(`the attribute '${name.text}' is given twice`, nameStart);
    name.lastTag = this.#tags;
    at = this.#skipSpace(at + 1);
    const quote = this.#codes[at];
    if (quote !== 0x22 && quote !== 0x27) this.#fail(`the value of '${name.text}' must be in straight quotes`, at);
    const start = at + 1;
    const end = text.indexOf(quote === 0x22 ? '"' : "'", start);
    const less = this.#less.from(start);
    if (end < 0 || less < end) {
      this.#fail(
        `the value of '${name.text}' lacks its closing quote, or has a '<' that must be written as &lt;`,
        less,
      );
    }
    let value = text.slice(start, end);
    const isPlain =
      this.#ampersand.from(start) >= end && this.#lineFeed.from(start) >= end && this.#tab.from(start) >= end;
    if (!isPlain) value = this.#entities.expand(value, start, true);
    this.attributeOffsets[this.attributeCount] = isPlain ? start : -1;
    this.attributeNames[this.attributeCount] = name;
    this.attributeValues[this.attributeCount++] = value;
    return end + 1;
  }

  #readEndTag(start: number): Token {
    const text = this.text;
    const name = this.#open.at(-1) ?? this.#fail('this end tag has no start tag', this.offset);
    const end = this.#skipSpace(start + name.text.length);
    if (this.#names.read(start) !== name || this.#codes[end] !== GREATER) {
      const cut = !text.includes('>', start);
      this.#fail(`expected </${name.text}>, but found ${this.#quote(this.offset)}`, cut ? text.length : this.offset);
    }
    this.#open.pop();
    this.name = name;
    this.#at = end + 1;
    return 'end';
  }

  #readText(start: number, firstVisible: number): Token {
    if (this.#open.length === 0) {
      const where = this.#tags === 0 ? 'the file is not XML: it starts with' : 'after the root element there is';
      this.#fail(`${where} ${this.#quote(firstVisible)}`, firstVisible);
    }
    const end = (this.#at = this.#less.from(start));
    if (end === this.text.length) this.#finish();
    const raw = this.text.slice(start, end);
    if (raw.includes(']]>')) this.#fail("']]>' must be written as ]]&gt;", start + raw.indexOf(']]>'));
    this.offset = firstVisible;
    this.value = this.#ampersand.from(start) < end ? this.#entities.expand(raw, start, false) : raw;
    return 'text';
  }

  #readSection(start: number): Token {
    const text = this.text;
    if (text.startsWith('<!--', start)) {
      this.#readUntil('--', start + 4, 'comment');
      if (text.charCodeAt(this.#at) !== GREATER) this.#fail("a comment cannot hold '--'", this.#at);
      this.#at++;
      return 'comment';
    }
    if (text.startsWith('<![CDATA[', start) && this.#open.length > 0) {
      this.#readUntil(']]>', start + 9, 'CDATA section');
      return 'cdata';
    }
    if (!text.startsWith('<!DOCTYPE', start) || this.#tags > 0 || this.#hasDoctype) {
      this.#fail(`${this.#quote(start)} is not allowed here`, text.includes('>', start) ? start : text.length);
    }
    this.#hasDoctype = true;
    this.#at = this.#entities.readDoctype(text, start);
    return this.next();
  }

  #readInstruction(start: number): Token {
    this.name = this.#readName(start);
    const end = start + this.name.text.length;
    const content = this.#skipSpace(end);
    this.#readUntil('?>', content, 'processing instruction');
    if (this.name.text.toLowerCase() === 'xml') {
      const fault =
        this.offset === 0 ? 'is malformed' : 'must be at the very start of the file, with nothing before it';
      this.#fail(`the XML declaration ${fault}`, this.offset);
    }
    if (content === end && this.value !== '') this.#fail(`expected a space after '<?${this.name.text}'`, end);
    return 'instruction';
  }

  #readUntil(closer: string, start: number, what: string): void {
    const end = this.text.indexOf(closer, start);
    if (end < 0) this.#fail(`this ${what} is never closed; the file may be truncated`, this.offset);
    this.value = this.text.slice(start, end);
    this.#at = end + closer.length;
  }

  #finish(): Token {
    if (this.#open.length > 0 || this.#tags === 0) this.#fail('the file has no root element', this.text.length);
    return 'done';
  }

  #quote(offset: number): string {
    return `'${/^.?[^\s>]*>?/.exec(this.text.slice(offset, offset + 40))?.[0]}'`;
  }

  /** Throws the error, or rather its likely cause: a conflict marker, or a file that is empty or cut short. */
  #fail(message: string, offset: number, code: XMLErrorCode = 'malformedXML'): never {
    const text = this.text;
    const marker = code === 'malformedXML' ? conflictMarkerIn(text) : -1;
    if (marker >= 0) {
      message = 'the file has a merge-conflict marker; resolve the conflict first';
      offset = marker;
    } else if (text.trim() === '') {
      message = 'the file is empty';
    } else if (offset >= text.length - (text.endsWith('>') ? 0 : 1) && (this.#open.length > 0 || this.#tags === 0)) {
      const open = this.#open.at(-1);
      message = `the file is truncated: it ends ${open ? `inside <${open.text}>` : 'before its root element'}`;
    }
    throw new ReadFault(code, message, endOf(text.slice(0, offset)));
  }
}
