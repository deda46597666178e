import { type Token, tokenize } from './lexer.js';
import { LIMITS } from './limits.js';
import { OclError, type Range, type Source, spanning } from './ocl-error.js';
import type { Name } from './syntax.js';

const RESERVED = new Set('and or xor not implies if then else endif let in true false null invalid'.split(' '));

/** A position among the tokens of a text, and what every parser does with one. */
export class TokenReader {
  readonly #tokens: readonly Token[];
  #position = 0;
  #depth = 0;

  constructor(source: Source) {
    this.#tokens = tokenize(source);
  }

  peek(ahead = 0): Token {
    return this.#tokens[Math.min(this.#position + ahead, this.#tokens.length - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.#position++;
    return token;
  }

  /** Whether a keyword or symbol comes next. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && (token.kind === 'word' || token.kind === 'symbol');
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.#position++;
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.unexpected(`'${text}'`);
  }

  seesName(ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'quoted' || (kind === 'word' && !RESERVED.has(text));
  }

  /** Reads a name. Where no keyword could stand, as after a dot, `anyWord` lets a keyword be one. */
  name(anyWord = false): Name {
    if (!this.seesName() && !(anyWord && this.peek().kind === 'word')) throw this.unexpected('a name');
    const token = this.next();
    return { text: token.text, range: token };
  }

  /** Reads `a::b::c`. */
  path(): Name[] {
    const path = [this.name()];
    while (this.accept('::')) path.push(this.name(true));
    return path;
  }

  /** Reads one or more items with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  /** Reads a list, which may be empty, and its brackets. */
  enclosed<T>(open: string, close: string, item: () => T): T[] {
    this.expect(open);
    const items = this.sees(close) ? [] : this.list(item);
    this.expect(close);
    return items;
  }

  nested<T>(read: () => T): T {
    if (++this.#depth > LIMITS.nesting) throw tooDeep(this.peek());
    const result = read();
    this.#depth--;
    return result;
  }

  /** The range from `start` to the last token that was read. */
  since(start: Range): Range {
    return spanning(start, this.#tokens[this.#position - 1]);
  }

  unexpected(wanted: string): OclError {
    const token = this.peek();
    const found =
      token.kind === 'end' ? 'the text ends' : `found ${token.kind === 'string' ? 'a string' : `'${token.text}'`}`;
    return new OclError('syntax', `Expected ${wanted}, but ${found}.`, token);
  }
}

export function tooDeep(range: Range): OclError {
  return new OclError('limit', `This nests more than ${LIMITS.nesting} levels deep.`, range);
}
