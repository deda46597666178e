/** The grammar of Complete OCL documents. */
import { decode } from './decode.js';
import { OclError, type Range, type Source } from './ocl-error.js';
import { Parser } from './parser.js';
import type { Declaration, Name, Syntax, TypeSyntax } from './syntax.js';

export interface ImportSyntax {
  readonly alias: string | null;
  readonly uri: string;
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
  /** That of the `package` around it. Empty if there is none. */
  readonly packagePath: readonly Name[];
  readonly typePath: readonly Name[];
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

/** The URIs that a document imports, for a caller that can load them. */
export function importsOfDocument(content: string | Uint8Array): string[] {
  return parseDocument({ text: decode(content), name: null }).imports.map(({ uri }) => uri);
}

class DocumentParser extends Parser {
  document(): DocumentSyntax {
    const imports: ImportSyntax[] = [];
    const contexts: ContextSyntax[] = [];
    while (this.peek().kind !== 'end') {
      if (this.accept('import')) imports.push(this.#import());
      else if (this.accept('context')) contexts.push(this.#context([]));
      else if (this.accept('package')) {
        const packagePath = this.path();
        while (this.accept('context')) contexts.push(this.#context(packagePath));
        if (!this.accept('endpackage')) throw this.unexpected("an operator, a clause, 'context' or 'endpackage'");
      } else if (this.sees('include') || this.sees('library')) {
        throw new OclError('syntax', 'A document cannot include another. Join their texts.', this.peek());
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
    if (this.accept('::')) this.expect('*');
    this.accept(';');
    return { alias, uri: range.text, range };
  }

  #context(packagePath: readonly Name[]): ContextSyntax {
    const selfName = this.sees(':', 1) ? this.name() : null;
    if (selfName !== null) this.next();
    const typePath = this.path();
    const isMember = typePath.length > 1 && ['(', ':', 'derive', 'init'].some((text) => this.sees(text));
    const member = isMember ? this.#signature(typePath.pop() as Name) : null;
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
    return { packagePath, typePath, selfName, member, clauses };
  }

  #signature(name: Name): Signature {
    const parameters = this.sees('(') ? this.enclosed('(', ')', () => this.declaration('none')) : null;
    return { name, parameters, type: this.accept(':') ? this.type() : null };
  }

  #clause(kind: ClauseSyntax['kind']): ClauseSyntax {
    const name = this.seesName() ? this.name() : null;
    const message = kind !== 'def' && this.accept('(') ? this.expression() : null;
    if (message !== null) this.expect(')');
    this.expect(':');
    if (kind !== 'def') return { kind, name, message, body: this.expression() };
    const signature = this.#signature(this.name());
    if (signature.type === null) throw this.unexpected("':' and a type");
    this.expect('=');
    return { kind, signature, body: this.expression() };
  }
}
