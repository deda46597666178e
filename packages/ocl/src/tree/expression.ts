/**
 * The typed tree. Every name is resolved, and all shorthand is spelled out: an implicit `self` or iterator variable is
 * a `variable`, `a.b` on a collection is a `collect`, `->` on a single value is `oclAsSet()`, and `?.` is a `let` and
 * an `if`. A map is made of a collection of pairs, and a loop over one is a loop over its keys.
 */
import type { EClass, EOperation, EReference, EStructuralFeature } from '@emfkit/ecore';
import type { LibraryOperation } from '../library/operation.js';
import type { Range } from '../text/ocl-error.js';
import type { IteratorName } from '../text/syntax.js';
import type { Type } from '../types/type.js';
import type { Value } from '../values/value.js';
import type { EvaluateOptions } from './evaluate-options.js';

/** Variables are compared by identity, so two with the same name are different variables. */
export interface Variable {
  readonly name: string;
  readonly type: Type;
}

/** An expression with the variables that it is given. */
export interface Body {
  readonly self: Variable;
  readonly parameters: readonly Variable[];
  readonly expression: Expression;
  /** The budget and scope of its query or document, for an evaluation that starts with it. */
  readonly options?: EvaluateOptions;
}

/** OCL that gives a feature or an operation its value. Reading `expression` checks it, and may throw an `OclError`. */
export interface Definition extends Body {
  readonly name: string;
  /** Whether it is in an annotation of the metamodel, and not in a document. */
  readonly isEmbedded: boolean;
}

/** A feature or an operation: of a metamodel, or added by `def`. */
export interface Member {
  readonly name: string;
  /** The type that declares it. */
  readonly owner: Type;
  readonly type: Type;
  /** Null for a feature. */
  readonly parameters: readonly Type[] | null;
  readonly feature: EStructuralFeature | null;
  readonly operation: EOperation | null;
  /** The class whose code runs whatever the class of the source is, as in `self.Base::name()`. */
  readonly via?: EClass;
  /** The OCL that runs for instances of exactly this class. Pass null for values that are not objects. */
  definitionFor(eClass: EClass | null): Definition | null;
  /** The definition and its overrides, in all classes of the known packages. */
  definitions(): readonly Definition[];
}

export type TypeOperationName = 'oclIsKindOf' | 'oclIsTypeOf' | 'oclAsType' | 'selectByKind' | 'selectByType';

/** What each kind of expression has, beside `kind`, `type` and `range`. */
interface Forms {
  literal: { value: Value };
  variable: { variable: Variable };
  let: { variable: Variable; init: Expression; body: Expression };
  if: { condition: Expression; whenTrue: Expression; whenFalse: Expression };
  /** A part with a `last` is a range. */
  collection: { parts: readonly { readonly first: Expression; readonly last: Expression | null }[] };
  tuple: { parts: ReadonlyMap<string, Expression> };
  /** A new object, outside the model. Within one evaluation, equal parts give the same object. */
  object: { eClass: EClass; parts: ReadonlyMap<EStructuralFeature, Expression> };
  tuplePart: { source: Expression; name: string };
  /** Reads a feature of one value, or with `atPre` what it was before the call. */
  property: { source: Expression; member: Member; atPre: boolean };
  /** The objects whose `reference` holds the source: a Set, or one object or null for a containment. */
  opposite: { source: Expression; reference: EReference };
  call: { source: Expression; member: Member; args: readonly Expression[] };
  /** Also the operators. `and`, `or` and `implies` skip their argument if the source decides. */
  library: { source: Expression; operation: LibraryOperation; args: readonly Expression[] };
  typeOperation: { source: Expression; name: TypeOperationName; target: Type };
  allInstances: { eClass: EClass };
  isNew: { source: Expression };
  /** Only `forAll` and `exists` may have several variables. */
  iterator: { source: Expression; name: IteratorName; variables: readonly Variable[]; body: Expression };
  iterate: {
    source: Expression;
    variables: readonly Variable[];
    accumulator: Variable;
    init: Expression;
    body: Expression;
  };
}

/** An expression, or with an argument such as `'let'` one of that kind. */
export type Expression<K extends keyof Forms = keyof Forms> = {
  [P in K]: { readonly kind: P; readonly type: Type; readonly range: Range } & Readonly<Forms[P]>;
}[K];
