import { LIMITS } from './limits.js';
import { OclError, type Range, type Source } from './ocl-error.js';
import {
  COLLECTION_KINDS,
  type CollectionKind,
  type Declaration,
  ITERATORS,
  type MapTypeSyntax,
  type Name,
  type Navigator,
  type Syntax,
  type TypeSyntax,
} from './syntax.js';
import { TokenReader } from './token-reader.js';

/** The binary operators, from the lowest precedence to the highest. All are left-associative. */
const OPERATORS = [['implies'], ['xor'], ['or'], ['and'], ['=', '<>'], ['<', '>', '<=', '>='], ['+', '-'], ['*', '/']];
const NAVIGATORS: readonly Navigator[] = ['.', '->', '?.', '?->'];
const MAX_DIGITS = Math.floor(LIMITS.integerBits * Math.log10(2));

/** Parses a text that is one expression. */
export function parseExpression(source: Source): Syntax {
  const parser = new Parser(source);
  const expression = parser.expression();
  if (parser.peek().kind !== 'end') throw parser.unexpected('an operator or the end');
  return expression;
}

/** Parses a text that is one type. */
export function parseType(source: Source): TypeSyntax {
  const parser = new Parser(source);
  const type = parser.type();
  if (parser.peek().kind !== 'end') throw parser.unexpected('the end');
  return type;
}

/** The grammar of expressions and types. */
export class Parser extends TokenReader {
  /** In the key of a map's entry `<-` ends the expression. Elsewhere, `a<-1` is a comparison. */
  #isInKey = false;

  expression(isKey = false): Syntax {
    const outer = this.#isInKey;
    this.#isInKey = isKey;
    const expression = this.nested(() => this.#binary(0));
    this.#isInKey = outer;
    return expression;
  }

  type(): TypeSyntax {
    const type = this.nested(() => this.#bareType());
    // OCLinEcore writes multiplicities such as [?] and [*|1], which change no value.
    if (this.accept('[')) {
      while (/^(?:\d+|\.\.|[*+?|])$/.test(this.peek().text)) this.next();
      this.expect(']');
    }
    return type;
  }

  declaration(init: 'required' | 'optional' | 'none'): Declaration {
    const name = this.name();
    const type = this.accept(':') ? this.type() : null;
    if (init === 'none' || (init === 'optional' && !this.sees('='))) return { name, type, init: null };
    this.expect('=');
    return { name, type, init: this.expression() };
  }

  #bareType(): TypeSyntax {
    const start = this.peek();
    if (this.sees('(', 1) && this.accept('Map')) {
      this.expect('(');
      const key = this.type();
      this.expect(',');
      const value = this.type();
      this.expect(')');
      return { kind: 'map', key, value, range: this.since(start) };
    }
    const collection = this.#collectionKindBefore('(');
    if (collection !== undefined) {
      this.expect('(');
      const element = this.type();
      this.expect(')');
      return { kind: 'collection', collection, element, range: this.since(start) };
    }
    if (this.sees('(', 1) && this.accept('Tuple')) {
      return {
        kind: 'tuple',
        parts: this.enclosed('(', ')', () => this.declaration('none')),
        range: this.since(start),
      };
    }
    return { kind: 'named', path: this.path(), range: this.since(start) };
  }

  #collectionKindBefore(bracket: string): CollectionKind | undefined {
    return this.sees(bracket, 1) ? COLLECTION_KINDS.find((kind) => this.accept(kind)) : undefined;
  }

  #binary(loosest: number): Syntax {
    const start = this.peek();
    let source = this.#unary();
    for (;;) {
      const level = OPERATORS.findIndex((operators) => operators.some((operator) => this.sees(operator)));
      if (level < loosest || (this.#isInKey && this.#seesBinding())) return source;
      const name = this.#operator();
      source = { kind: 'operator', name, source, args: [this.#binary(level + 1)], range: this.since(start) };
    }
  }

  /** Whether `with` or `<-` comes, which bind a key to a value. */
  #seesBinding(ahead = 0): boolean {
    const isArrow =
      this.sees('<', ahead) && this.sees('-', ahead + 1) && this.peek(ahead).end === this.peek(ahead + 1).start;
    return isArrow || this.sees('with', ahead);
  }

  #acceptBinding(): boolean {
    if (!this.#seesBinding()) return false;
    if (this.next().text === '<') this.next();
    return true;
  }

  #loopVariable(init: 'optional' | 'none'): Declaration {
    const variable = this.declaration(init);
    return this.#acceptBinding() ? { ...variable, partner: this.declaration('none') } : variable;
  }

  #operator(): Name {
    const token = this.next();
    return { text: token.text, range: token };
  }

  #unary(): Syntax {
    const start = this.peek();
    if (this.sees('-') || this.sees('not')) {
      const name = this.#operator();
      return { kind: 'operator', name, source: this.nested(() => this.#unary()), args: [], range: this.since(start) };
    }
    if (this.accept('let')) {
      const variables = this.list(() => this.declaration('required'));
      this.expect('in');
      const last = this.expression();
      const range = this.since(start);
      return variables.reduceRight<Syntax>((body, variable) => ({ kind: 'let', variable, body, range }), last);
    }
    let source = this.#primary();
    for (;;) {
      if (this.sees('^') || this.sees('^^')) throw new OclError('syntax', 'Messages are not supported.', this.peek());
      const navigator = NAVIGATORS.find((each) => this.accept(each));
      if (navigator === undefined) return source;
      source = { ...this.#step(source, navigator), range: this.since(start) };
    }
  }

  #step(source: Syntax, navigator: Navigator): Syntax {
    if (this.sees('::', 1) && navigator.endsWith('.')) return this.#qualified(source, navigator);
    const name = this.name(true);
    const step = { source, navigator, name, range: name.range };
    const isArrow = navigator.endsWith('->');
    if (isArrow && name.text === 'iterate') return { kind: 'loop', ...step, ...this.#iterate() };
    if (isArrow && [...ITERATORS, 'collectBy'].includes(name.text))
      return { kind: 'loop', ...step, ...this.#iterator() };
    if (isArrow || this.sees('(')) return { kind: 'call', ...step, args: this.#arguments() };
    const qualifier = this.sees('[') ? (this.enclosed('[', ']', () => this.name(true)).at(0) ?? null) : null;
    return { kind: 'property', ...step, qualifier, atPre: this.#atPre() };
  }

  /**
   * `source.Type::feature` is the feature as that type has it, and `source.Type::name()` runs the body of that type.
   */
  #qualified(source: Syntax, navigator: Navigator): Syntax {
    const path = this.path();
    const name = path.pop() as Name;
    const range = this.since(path[0].range);
    if (this.sees('(')) return { kind: 'call', source, navigator, name, args: this.#arguments(), via: path, range };
    const args: Syntax[] = [{ kind: 'name', path, atPre: false, range }];
    const cast: Syntax = { kind: 'call', source, navigator, name: { text: 'oclAsType', range }, args, range };
    return { kind: 'property', source: cast, navigator, name, qualifier: null, atPre: this.#atPre(), range };
  }

  #iterator(): Pick<Syntax<'loop'>, 'variables' | 'accumulator' | 'body'> {
    this.expect('(');
    const endsName = (ahead: number): boolean => ['|', ',', ':'].some((symbol) => this.sees(symbol, ahead));
    const declares =
      this.seesName() && (endsName(1) || (this.#seesBinding(1) && endsName(this.sees('with', 1) ? 3 : 4)));
    const variables = declares ? this.list(() => this.#loopVariable('none')) : [];
    if (declares) this.expect('|');
    const body = this.expression();
    this.expect(')');
    return { variables, accumulator: null, body };
  }

  #iterate(): Pick<Syntax<'loop'>, 'variables' | 'accumulator' | 'body'> {
    this.expect('(');
    const first = this.#loopVariable('optional');
    const variables = first.init === null ? [first] : [];
    while (first.init === null && this.accept(',')) variables.push(this.#loopVariable('none'));
    if (first.init === null) this.expect(';');
    const accumulator = first.init === null ? this.declaration('required') : first;
    this.expect('|');
    const body = this.expression();
    this.expect(')');
    return { variables, accumulator, body };
  }

  #arguments(): Syntax[] {
    return this.enclosed('(', ')', () => this.expression());
  }

  #atPre(): boolean {
    if (!this.accept('@')) return false;
    this.expect('pre');
    if (this.sees('(')) throw new OclError('syntax', '@pre is supported on features, not on calls.', this.peek());
    return true;
  }

  #primary(): Syntax {
    const range = this.peek();
    if (range.kind === 'integer' || range.kind === 'real') return this.#number();
    if (range.kind === 'string') {
      let value = '';
      while (this.peek().kind === 'string') value += this.next().text;
      return { kind: 'literal', value, range: this.since(range) };
    }
    for (const value of [true, false, null]) if (this.accept(String(value))) return { kind: 'literal', value, range };
    if (this.accept('invalid')) return { kind: 'invalid', range };
    if (this.accept('*')) return { kind: 'unlimited', range };
    if (this.accept('if')) return { ...this.#branches(), range: this.since(range) };
    if (this.accept('(')) {
      const inner = this.expression();
      this.expect(')');
      return inner;
    }
    if (!this.seesName()) throw this.unexpected('an expression');
    return this.#structure() ?? this.#named();
  }

  #number(): Syntax {
    const range = this.next();
    if (range.kind === 'integer' ? range.text.length > MAX_DIGITS : !Number.isFinite(Number(range.text))) {
      throw new OclError('limit', 'This number is too large.', range);
    }
    return range.kind === 'integer'
      ? { kind: 'literal', value: BigInt(range.text), range }
      : { kind: 'real', value: Number(range.text), range };
  }

  #branches(): Syntax {
    const start = this.peek();
    const condition = this.expression();
    this.expect('then');
    const whenTrue = this.expression();
    if (this.accept('elseif')) {
      return {
        kind: 'if',
        condition,
        whenTrue,
        whenFalse: this.nested(() => this.#branches()),
        range: this.since(start),
      };
    }
    this.expect('else');
    const whenFalse = this.expression();
    this.expect('endif');
    return { kind: 'if', condition, whenTrue, whenFalse, range: this.since(start) };
  }

  /** A literal or a type of a collection, a map or a tuple, if one comes next. */
  #structure(): Syntax | undefined {
    const start = this.peek();
    if (this.sees('{', 1) && this.accept('Tuple')) {
      return {
        kind: 'tuple',
        parts: this.enclosed('{', '}', () => this.declaration('required')),
        range: this.since(start),
      };
    }
    if (this.sees('{', 1) && this.accept('Map')) return this.#map(null, start);
    let collection = this.#collectionKindBefore('{');
    let element: TypeSyntax | null = null;
    if (collection === undefined) {
      if (!this.sees('(', 1) || ![...COLLECTION_KINDS, 'Tuple', 'Map'].some((kind) => this.sees(kind)))
        return undefined;
      const type = this.type();
      if (type.kind === 'map' && this.sees('{')) return this.#map(type, start);
      if (type.kind !== 'collection' || !this.sees('{')) return { kind: 'type', type, range: type.range };
      ({ collection, element } = type);
    }
    const parts = this.enclosed('{', '}', () => ({
      first: this.expression(),
      last: this.accept('..') ? this.expression() : null,
    }));
    return { kind: 'collection', collection, element, parts, range: this.since(start) };
  }

  #map(type: MapTypeSyntax | null, start: Range): Syntax {
    const entries = this.enclosed('{', '}', () => {
      const key = this.expression(true);
      if (!this.#acceptBinding()) throw this.unexpected("'with' or '<-'");
      return [key, this.expression()] as const;
    });
    return { kind: 'map', type, entries, range: this.since(start) };
  }

  /** What follows the type in `Point{x = 1}` or `EDate{'2000-01-24'}`. */
  #instance(path: readonly Name[], start: Range): Syntax {
    if (this.peek(1).kind === 'string') {
      this.next();
      const { text } = this.next();
      this.expect('}');
      return { kind: 'datum', path, text, range: this.since(start) };
    }
    const parts = this.enclosed('{', '}', () => {
      const name = this.name(true);
      this.expect('=');
      return { name, type: null, init: this.expression() };
    });
    return { kind: 'object', path, parts, range: this.since(start) };
  }

  #named(): Syntax {
    const start = this.peek();
    const path = this.path();
    if (this.sees('{')) return this.#instance(path, start);
    const args = this.sees('(') ? this.#arguments() : null;
    if (args === null) return { kind: 'name', path, atPre: this.#atPre(), range: this.since(start) };
    const name = path.pop() as Name;
    const source: Syntax | null = path.length > 0 ? { kind: 'name', path, atPre: false, range: start } : null;
    return { kind: 'call', source, navigator: '.', name, args, range: this.since(start) };
  }
}
