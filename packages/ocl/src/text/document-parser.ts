/** The grammar of Complete OCL documents. */
import { OclError, type Range, type Source } from './ocl-error.js';
import { Parser } from './parser.js';
import type { Declaration, Name, Syntax, TypeSyntax } from './syntax.js';

export interface ImportSyntax {
  readonly alias: string | null;
  readonly uri: string;
  /** The packages after it, as in `'shop.ecore'::shop::stock`. */
  readonly path: readonly Name[];
  readonly range: Range;
}

/** A name, with parameters if it is that of an operation. */
export interface Signature {
  readonly name: Name;
  readonly parameters: readonly Declaration[] | null;
  readonly type: TypeSyntax | null;
}

export type ClauseSyntax =
  | { readonly kind: 'def'; readonly signature: Signature; readonly body: Syntax }
  | {
      readonly kind: 'inv' | 'derive' | 'init' | 'body' | 'pre' | 'post';
      readonly name: Name | null;
      readonly message: Syntax | null;
      readonly body: Syntax;
    };

export interface ContextSyntax {
  /** The path of the `package` around it. Empty if there is none. */
  readonly packagePath: readonly Name[];
  readonly type: TypeSyntax;
  /** A second name for `self`. */
  readonly selfName: Name | null;
  /** The feature or operation that the clauses are about. */
  readonly member: Signature | null;
  readonly clauses: readonly ClauseSyntax[];
}

export interface DocumentSyntax {
  readonly imports: readonly ImportSyntax[];
  readonly contexts: readonly ContextSyntax[];
}

export function parseDocument(source: Source): DocumentSyntax {
  return new DocumentParser(source).document();
}

const IMPORTS = ['import', 'include', 'library'];
/** What may follow the colon of a context that names no type. */
const AFTER_SIGNATURE = ['pre', 'post', 'body', 'derive', 'init', 'context', 'endpackage'];

class DocumentParser extends Parser {
  document(): DocumentSyntax {
    const imports: ImportSyntax[] = [];
    const contexts: ContextSyntax[] = [];
    while (this.peek().kind !== 'end') {
      if (IMPORTS.some((each) => this.accept(each))) imports.push(this.#import());
      else if (this.accept('context')) contexts.push(this.#context([]));
      else if (this.accept('package')) {
        const packagePath = this.path();
        while (this.accept('context')) contexts.push(this.#context(packagePath));
        if (!this.accept('endpackage')) throw this.unexpected("an operator, a clause, 'context' or 'endpackage'");
      } else
        throw this.unexpected(`${contexts.length > 0 ? 'an operator, a clause' : "'import'"}, 'package' or 'context'`);
    }
    return { imports, contexts };
  }

  #import(): ImportSyntax {
    const alias = this.sees(':', 1) ? this.name().text : null;
    if (alias !== null) this.next();
    if (this.peek().kind !== 'string') throw this.unexpected('a URI in quotes');
    const range = this.next();
    const path: Name[] = [];
    while (this.accept('::') && !this.accept('*')) path.push(this.name(true));
    this.accept(';');
    return { alias, uri: range.text, path, range };
  }

  #context(packagePath: readonly Name[]): ContextSyntax {
    const selfName = this.sees(':', 1) ? this.name() : null;
    if (selfName !== null) this.next();
    const written = this.type();
    const path = written.kind === 'named' ? written.path : [];
    const isMember = path.length > 1 && ['(', ':', 'derive', 'init'].some((text) => this.sees(text));
    const member = isMember ? this.#signature(path[path.length - 1], true) : null;
    const type: TypeSyntax = isMember ? { kind: 'named', path: path.slice(0, -1), range: written.range } : written;
    const kinds: ClauseSyntax['kind'][] =
      member === null ? ['inv', 'def'] : member.parameters === null ? ['derive', 'init'] : ['body', 'pre', 'post'];
    const clauses: ClauseSyntax[] = [];
    for (;;) {
      if (this.sees('static')) throw new OclError('syntax', 'Static definitions are not supported.', this.peek());
      const kind = kinds.find((each) => this.accept(each));
      if (kind === undefined) break;
      clauses.push(this.#clause(kind));
    }
    if (clauses.length === 0) throw this.unexpected(kinds.map((kind) => `'${kind}'`).join(' or '));
    return { packagePath, type, selfName, member, clauses };
  }

  /** The signature of a context may leave out the names of parameters, and the type after its colon. */
  #signature(name: Name, isContext: boolean): Signature {
    const parameter = (): Declaration => {
      if (!isContext || this.sees(':', 1)) return this.declaration('none');
      const type = this.type();
      return { name: { text: `$${type.range.start}`, range: type.range }, type, init: null };
    };
    const parameters = this.sees('(') ? this.enclosed('(', ')', parameter) : null;
    const hasType =
      this.accept(':') && !(isContext && AFTER_SIGNATURE.some((each) => this.sees(each) && !this.sees('::', 1)));
    return { name, parameters, type: hasType ? this.type() : null };
  }

  #clause(kind: ClauseSyntax['kind']): ClauseSyntax {
    const name = this.seesName() ? this.name() : null;
    const message = kind !== 'def' && this.accept('(') ? this.expression() : null;
    if (message !== null) this.expect(')');
    this.expect(':');
    if (kind !== 'def') return { kind, name, message, body: this.expression() };
    const signature = this.#signature(this.name(), false);
    if (signature.type === null) throw this.unexpected("':' and a type");
    this.expect('=');
    return { kind, signature, body: this.expression() };
  }
}
