/**
 * The types of model objects, as the compiler infers them from a definition: those that code generation writes out.
 * Whatever is not a literal in the definition stays untyped.
 *
 * `Scope` lists the definitions of a package and of those around it, innermost first. `Bound` has the types that the
 * type parameters in scope stand for, by name.
 */
import type { EList, EMap, EMapEntry, ReadonlyEList } from '@emfkit/common-util';
import type { DynamicEObject, EObject, FeatureMap } from '../types/e-object.js';
import type { BuiltInName, PropertyName } from '../types/feature-types.js';
import type { Lineage, lineage } from '../types/lineage.js';
import type { EClass, EClassifier, EPackage, TypedEPackage } from '../types/metamodel.js';
import type { EcoreElements } from './ecore-package.js';
import type { Untold, ValueOfDataType, ValueOfEcoreType, ValueOfEnum } from './inferred-values.js';

type Nothing = Record<never, never>;

/** The field `K` of a definition, or `Otherwise` if it has none. */
type Field<D, K extends string, Otherwise = Nothing> = D extends object
  ? K extends keyof D
    ? Exclude<D[K], undefined>
    : Otherwise
  : Otherwise;

type ElementOf<List> = List extends readonly (infer E)[] ? E : List;

type Intersection<U> = (U extends unknown ? (each: U) => void : never) extends (all: infer I) => void ? I : never;

/** The package that the definition `D` gives. */
export type InferredPackage<D> = string extends keyof Field<D, 'classes'>
  ? EPackage
  : TypedEPackage<InferredClasses<D>>;

/** The types of the instances of its classes, by name. */
export type InferredClasses<D> = { [N in keyof Field<D, 'classes'> & string]: Instance<[D], N> };

/**
 * An instance of the class `N` of the innermost package. It is exported because declaration files need the name. In
 * your own code, use `InstanceOf`.
 */
export type InferredInstance<Scope extends unknown[], N extends string, Argument = never> = EObject &
  Members<Scope, N, ClassIn<Scope, N>, BoundBy<Scope, ClassIn<Scope, N>, Nothing, Argument>>;

type Instance<Scope extends unknown[], N extends string, Argument = never, C = ClassIn<Scope, N>> =
  true extends IsOpen<SuperTypes<Scope, C, Nothing> | Field<C, 'features'> | Field<C, 'operations'>>
    ? DynamicEObject
    : InferredInstance<Scope, N, Argument>;

type ClassIn<Scope extends unknown[], N extends string> = Field<Field<Scope[0], 'classes'>, N>;

type Members<Scope extends unknown[], N extends string, C, Bound, Supers = SuperTypes<Scope, C, Bound>> = Intersection<
  Supers extends unknown ? Omit<Supers, keyof EObject | typeof lineage> : never
> &
  Features<Scope, Field<C, 'features'>, Bound> &
  Operations<Scope, Field<C, 'operations'>, Bound> & {
    readonly [lineage]: Lineage<`${Field<Scope[0], 'nsURI'> & string}#${N}`, Supers, DerivedIn<Field<C, 'features'>>>;
  };

type IsOpen<T> = T extends unknown ? (string extends keyof T ? true : false) : never;

type SuperTypes<Scope extends unknown[], C, Bound> = ValueOf<Scope, ElementOf<Field<C, 'extends', []>>, Bound, true>;

type DerivedIn<All> = {
  [K in keyof All & string]: true extends Field<All[K], 'derived' | 'volatile', false> ? K : never;
}[keyof All & string];

/** A record has no order that the compiler could see, so only a sole type parameter takes an argument. */
type BoundBy<Scope extends unknown[], D, Outer, Argument = never, Own = Field<D, 'typeParameters'>> = Outer & {
  [K in keyof Own]: [Argument] extends [never]
    ? UpperBound<Scope, Own[K]>
    : keyof Own extends K
      ? Argument
      : UpperBound<Scope, Own[K]>;
};

type UpperBound<Scope extends unknown[], Bounds> = Bounds extends readonly [infer First, ...infer Rest]
  ? ClassBound<ValueOf<Scope, First extends string | EClassifier ? First : 'EObject', Nothing, true>> &
      UpperBound<Scope, Rest>
  : unknown;

type ClassBound<V> = [V] extends [EObject] ? V : unknown;

/**
 * The type of one value of the type that `R` refers to, including null if that is allowed. A supertype excludes null.
 */
type ValueOf<Scope extends unknown[], R, Bound, IsSuperType = false, Argument = never> = R extends string
  ? string extends R
    ? Untold
    : R extends keyof Bound
      ? Bound[R] | null
      : Named<Scope, R, Argument, IsSuperType extends true ? never : null>
  : R extends EClassifier
    ? R extends EClass<infer T>
      ? T | (IsSuperType extends true ? never : null)
      : Untold
    : R extends { readonly type: infer Type }
      ? ValueOf<Scope, Type, Bound, IsSuperType, ArgumentOf<Scope, Field<R, 'arguments', []>, Bound>>
      : Untold;

type ArgumentOf<Scope extends unknown[], Arguments, Bound> = Arguments extends readonly [infer R]
  ? R extends string | EClassifier | { readonly type: unknown }
    ? Present<ValueOf<Scope, R, Bound>>
    : R extends { readonly upperBound: infer Upper }
      ? Present<ValueOf<Scope, Upper, Bound>>
      : never
  : never;

type Present<V> = unknown extends V ? V : Exclude<V, null>;

/** Where the name `N` leads: a scope and a name in its innermost package, or no scope for one of Ecore's. */
type Place<Scope extends unknown[], N> = Scope extends [unknown, ...infer Outer]
  ? [PlaceBelow<Scope, N>] extends [never]
    ? Place<Outer, N>
    : PlaceBelow<Scope, N>
  : [[], N];

type PlaceBelow<Scope extends unknown[], N> = N extends
  keyof Field<Scope[0], 'classes'> | keyof Field<Scope[0], 'enums'> | keyof Field<Scope[0], 'dataTypes'>
  ? [Scope, N]
  : N extends `${infer Name}.${infer Rest}`
    ? PlaceBelow<[Extract<ElementOf<Field<Scope[0], 'subpackages', []>>, { readonly name: Name }>, ...Scope], Rest>
    : never;

type Named<Scope extends unknown[], R, Argument, Null> =
  Place<Scope, R> extends [infer Home extends unknown[], infer N extends string]
    ? Home extends [infer P, ...unknown[]]
      ? N extends keyof Field<P, 'classes'>
        ? Instance<Home, N, Argument> | Null
        : true extends IsOpen<Field<P, 'enums' | 'dataTypes'>>
          ? Untold
          : N extends keyof Field<P, 'enums'>
            ? ValueOfEnum<Field<P, 'enums'>[N]>
            : ValueOfDataType<Field<Field<P, 'dataTypes'>, N>>
      : N extends keyof EcoreElements
        ? EcoreElements[N] extends EClass<infer T>
          ? T | Null
          : ValueOfEcoreType<N>
        : Untold
    : never;

type TypeOf<F> = F extends string ? F : Field<F, 'type', never>;

/** Both true and false if the definition does not tell. */
type IsMany<F, Upper = Field<F, 'upperBound', never>> = [Upper] extends [never]
  ? Field<F, 'many', false>
  : number extends Upper
    ? boolean
    : Upper extends 0 | 1 | -2
      ? false
      : true;

type IsReadonly<F> =
  boolean extends IsMany<F>
    ? false
    : IsMany<F> extends true
      ? true
      : TypeOf<F> extends 'EFeatureMapEntry'
        ? true
        : Field<F, 'changeable', true> extends false
          ? true
          : false;

type Features<Scope extends unknown[], All, Bound> = {
  -readonly [K in keyof All as IsReadonly<All[K]> extends true ? never : PropertyName<K> & string]: FeatureType<
    Scope,
    All[K],
    Bound
  >;
} & {
  readonly [K in keyof All as IsReadonly<All[K]> extends true ? PropertyName<K> & string : never]: FeatureType<
    Scope,
    All[K],
    Bound
  >;
};

type FeatureType<Scope extends unknown[], F, Bound> =
  boolean extends IsMany<F>
    ? Untold
    : [TypeOf<F>] extends ['EFeatureMapEntry']
      ? FeatureMap
      : IsMany<F> extends true
        ? ListType<Scope, F, Present<ValueOf<Scope, TypeOf<F>, Bound>>>
        : ValueOf<Scope, TypeOf<F>, Bound>;

type ListType<Scope extends unknown[], F, E> =
  Field<F, 'changeable', true> extends false
    ? ReadonlyEList<E>
    : [Field<F, 'containment', false>, IsMapEntry<Scope, Field<TypeOf<F>, 'type', TypeOf<F>>>] extends [true, true]
      ? E extends EMapEntry<infer K, infer V>
        ? EMap<K, V, E>
        : EList<E>
      : EList<E>;

type IsMapEntry<Scope extends unknown[], R> =
  Place<Scope, R> extends [infer Home extends [unknown, ...unknown[]], infer N extends string]
    ? Field<ClassIn<Home, N>, 'instanceTypeName', ''> extends `java.util.Map${'$' | '.'}Entry${string}`
      ? true
      : false
    : R extends 'EStringToStringMapEntry'
      ? true
      : false;

type Operations<Scope extends unknown[], All, Bound> = {
  readonly [K in Exclude<keyof All, BuiltInName | 'then'>]: Intersection<Method<Scope, ElementOf<All[K]>, Bound>>;
};

type Method<Scope extends unknown[], O, Outer> = O extends unknown
  ? (
      ...args: Arguments<Scope, Field<O, 'parameters'>, BoundBy<Scope, O, Outer>>
    ) => 'type' extends keyof O ? Passed<Scope, O, BoundBy<Scope, O, Outer>, 'result'> : void
  : never;

/** A record has no order that the compiler could see, so its parameters are untyped unless there is only one. */
type Arguments<Scope extends unknown[], All, Bound> = All extends readonly unknown[]
  ? { -readonly [I in keyof All]: Passed<Scope, All[I], Bound, 'argument'> }
  : [keyof All] extends [never]
    ? []
    : IsSole<keyof All> extends true
      ? [Passed<Scope, All[keyof All], Bound, 'argument'>]
      : Untold[];

type IsSole<Keys, K = Keys> = string extends Keys
  ? false
  : K extends unknown
    ? [Keys] extends [K]
      ? true
      : false
    : never;

type Passed<Scope extends unknown[], F, Bound, Role, V = ValueOf<Scope, TypeOf<F>, Bound>> =
  boolean extends IsMany<F>
    ? Untold
    : IsMany<F> extends true
      ? Role extends 'result'
        ? readonly Present<V>[]
        : Iterable<Present<V>>
      : Field<F, 'required', false> extends true
        ? Present<V>
        : Field<F, 'lowerBound', 0> extends 0
          ? V
          : Present<V>;
