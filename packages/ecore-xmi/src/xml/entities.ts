import { isXMLName } from './names.js';
import type { XMLErrorCode } from './error-code.js';

/** Ends the reading with an error at an offset. */
export type Fail = (message: string, offset: number, code?: XMLErrorCode) => never;

const PREDEFINED = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const MAX_NESTING = 40;

const LITERAL = `"[^"]*"|'[^']*'`;
const DOCTYPE_START = new RegExp(
  `<!DOCTYPE\\s+[^\\s[>]+(?:\\s+(?:SYSTEM|PUBLIC)(?:\\s+(?:${LITERAL})){1,2})?\\s*`,
  'y',
);
const ENTITY = new RegExp(`^<!ENTITY\\s+(%\\s+)?(\\S+)\\s+(?:(${LITERAL})\\s*>|SYSTEM\\s|PUBLIC\\s)`);

/** The entities of one document: it reads their declarations and replaces references. Nothing is ever fetched. */
export class Entities {
  /** XML 1.1 allows references to control characters. */
  allowsControls = false;
  /** The text of each declared entity, or `null` for an external one. */
  readonly #declared = new Map<string, string | null>();
  readonly #fail: Fail;
  readonly #limit: number;
  #expanded = 0;

  /** `limit` bounds the characters that declared entities may add to the document in all. */
  constructor(limit: number, fail: Fail) {
    this.#limit = limit;
    this.#fail = fail;
  }

  /** Reads the document type declaration at `start`, and returns the offset after it. */
  readDoctype(text: string, start: number): number {
    DOCTYPE_START.lastIndex = start;
    let at = DOCTYPE_START.test(text) ? DOCTYPE_START.lastIndex : start;
    if (text[at] === '[') {
      for (at++; at < text.length && text[at] !== ']';) at = this.#readDeclaration(text, at);
      do at++;
      while (/\s/.test(text.charAt(at)));
    }
    return text[at] === '>' ? at + 1 : this.#fail('the document type declaration is malformed', at);
  }

  #readDeclaration(text: string, start: number): number {
    const after = (closer: string, from: number): number => {
      const end = text.indexOf(closer, from);
      return end < 0 ? text.length : end + closer.length;
    };
    if (/\s/.test(text[start])) return start + 1;
    if (text[start] === '%') return after(';', start);
    if (text.startsWith('<!--', start)) return after('-->', start);
    if (text.startsWith('<?', start)) return after('?>', start);
    let end = start;
    while (end < text.length && text[end] !== '>') end = `"'`.includes(text[end]) ? after(text[end], end + 1) : end + 1;
    if (end === text.length) return end;
    const declaration = text.slice(start, end + 1);
    const entity = ENTITY.exec(declaration);
    if (entity) {
      const [, parameter, name, literal] = entity as (string | undefined)[];
      const value = literal?.slice(1, -1).replace(/&(#\w+);/g, (_, digits: string) => this.#character(digits, start));
      if (!parameter && name && !this.#declared.has(name)) this.#declared.set(name, value ?? null);
    } else if (!/^<!(ELEMENT|ATTLIST|NOTATION)\s/.test(declaration)) {
      this.#fail('the document type declaration is malformed', start);
    } else if (/^<!ATTLIST[^"']*["']/.test(declaration)) {
      this.#fail('default values of attributes in a document type declaration are not supported', start);
    }
    return end + 1;
  }

  /** Replaces the references in `raw`, which is at `offset`. In an attribute, tabs and line ends become spaces. */
  expand(raw: string, offset: number, inAttribute: boolean, nesting = 0): string {
    const text = inAttribute ? raw.replace(/[\t\n\r]/g, ' ') : raw;
    let result = '';
    let done = 0;
    for (let start = text.indexOf('&'); start >= 0; start = text.indexOf('&', done)) {
      const end = text.indexOf(';', start);
      const name = end < 0 ? '' : text.slice(start + 1, end);
      const at = nesting === 0 ? offset + start : offset;
      result += text.slice(done, start);
      if (name.startsWith('#')) result += this.#character(name, at);
      else result += PREDEFINED.get(name) ?? this.#entity(name, at, inAttribute, nesting);
      done = end + 1;
    }
    return result + text.slice(done);
  }

  #character(reference: string, offset: number): string {
    const code = /^#(\d+|x[\da-fA-F]+)$/.test(reference) ? Number(`0${reference.slice(1)}`) : 0;
    const legal =
      code < 0x20
        ? code === 9 || code === 10 || code === 13 || (this.allowsControls && code > 0)
        : code < 0xd800 || (code >= 0xe000 && code < 0xfffe) || (code >= 0x10000 && code <= 0x10ffff);
    if (!legal) this.#fail(`'&${reference.slice(0, 20)};' is not a character that XML allows`, offset);
    return String.fromCodePoint(code);
  }

  #entity(name: string, offset: number, inAttribute: boolean, nesting: number): string {
    const value = this.#declared.get(name);
    if (value === undefined) {
      this.#fail(
        isXMLName(name) ? `the entity '&${name};' is not declared` : "a lone '&' must be written as &amp;",
        offset,
      );
    }
    if (value === null) this.#fail(`'&${name};' is an external entity, and those are never read`, offset);
    if (value.includes('<')) this.#fail(`the entity '&${name};' holds markup, which is not supported`, offset);
    if (nesting >= MAX_NESTING) this.#fail(`the entity '&${name};' refers to itself, or nests too deeply`, offset);
    this.#expanded += value.length + 1;
    if (this.#expanded > this.#limit) {
      this.#fail(
        `entities expand to more than ${this.#limit} characters (maxEntityExpansion)`,
        offset,
        'limitExceeded',
      );
    }
    return this.expand(value, offset, inAttribute, nesting + 1);
  }
}
