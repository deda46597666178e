/** OCL as it is written, before any name is resolved. */
import type { Range } from './ocl-error.js';

export interface Name {
  readonly text: string;
  readonly range: Range;
}

export const COLLECTION_KINDS = ['Set', 'OrderedSet', 'Sequence', 'Bag', 'Collection'] as const;

/** `Collection` is the abstract supertype of the other four. No value has that kind. */
export type CollectionKind = (typeof COLLECTION_KINDS)[number];

export const ITERATORS = [
  'any',
  'closure',
  'collect',
  'collectNested',
  'exists',
  'forAll',
  'isUnique',
  'one',
  'reject',
  'select',
  'sortedBy',
] as const;

export type IteratorName = (typeof ITERATORS)[number];

export type TypeSyntax = { readonly range: Range } & (
  | { readonly kind: 'named'; readonly path: readonly Name[] }
  | { readonly kind: 'collection'; readonly collection: CollectionKind; readonly element: TypeSyntax }
  | ({ readonly kind: 'map' } & MapTypeSyntax)
  | { readonly kind: 'tuple'; readonly parts: readonly Declaration[] }
);

export interface MapTypeSyntax {
  readonly key: TypeSyntax;
  readonly value: TypeSyntax;
}

/** `name : Type = init`. */
export interface Declaration {
  readonly name: Name;
  readonly type: TypeSyntax | null;
  readonly init: Syntax | null;
  /** For the key of a loop over a map: the variable for its value, as in `key with value`. */
  readonly partner?: Declaration;
}

export type Navigator = '.' | '->' | '?.' | '?->';

/** The syntax of each kind of expression. */
interface Forms {
  literal: { value: boolean | string | bigint | null };
  real: { value: number };
  invalid: unknown;
  unlimited: unknown;
  name: { path: readonly Name[]; atPre: boolean };
  type: { type: TypeSyntax };
  collection: {
    collection: CollectionKind;
    element: TypeSyntax | null;
    parts: readonly { readonly first: Syntax; readonly last: Syntax | null }[];
  };
  tuple: { parts: readonly Declaration[] };
  map: { type: MapTypeSyntax | null; entries: readonly (readonly [key: Syntax, value: Syntax])[] };
  object: { path: readonly Name[]; parts: readonly Declaration[] };
  datum: { path: readonly Name[]; text: string };
  let: { variable: Declaration; body: Syntax };
  if: { condition: Syntax; whenTrue: Syntax; whenFalse: Syntax };
  operator: { name: Name; source: Syntax; args: readonly Syntax[] };
  property: { source: Syntax; navigator: Navigator; name: Name; qualifier: Name | null; atPre: boolean };
  /** `via` is the type in `source.Type::name()`. */
  call: { source: Syntax | null; navigator: Navigator; name: Name; args: readonly Syntax[]; via?: readonly Name[] };
  loop: {
    source: Syntax;
    navigator: Navigator;
    name: Name;
    variables: readonly Declaration[];
    accumulator: Declaration | null;
    body: Syntax;
  };
}

export type Syntax<K extends keyof Forms = keyof Forms> = {
  [P in K]: { readonly kind: P; readonly range: Range } & Readonly<Forms[P]>;
}[K];
