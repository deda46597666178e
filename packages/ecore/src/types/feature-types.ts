/**
 * What the type of a model object says about its features.
 *
 * A call that checks names infers `T extends TypedEObject` from a parameter that also takes other objects. For those, `T` falls
 * back to `TypedEObject` itself, which stands for "unknown" here, and lets any name and any value pass.
 */
import type { EList, ReadonlyEList } from '@emfkit/common-util';
import type { EObject } from './e-object.js';
import type { TypedEObject } from './lineage.js';

/** The members that every object has. */
export type BuiltInName =
  keyof EObject | keyof typeof Object.prototype | '__proto__' | `__${'define' | 'lookup'}${'Getter' | 'Setter'}__`;

/** The property of the feature named `N`. */
export type PropertyName<N> = N extends BuiltInName ? `${N}_` : N;

type NameOfProperty<P> = P extends `${infer N extends BuiltInName}_` ? N : P;

type Member<T> = Exclude<keyof T & string, keyof EObject>;

type FeatureProperty<T, P extends keyof T = Member<T>> = P extends unknown
  ? T[P] extends (...args: never) => unknown
    ? never
    : P
  : never;

/** The names of the operations of `T`. */
export type OperationName<T> = Exclude<Member<T>, FeatureProperty<T>>;

/** The names of the features of `T`. */
export type FeatureName<T> = NameOfProperty<FeatureProperty<T>>;

/** What reading the feature `N` of `T` gives. */
export type FeatureValue<T, N> = T[PropertyName<N> & keyof T];

/** The names of the features of `T` whose values fit `V`. */
type NameWith<T, V, N = FeatureName<T>> = N extends unknown ? (FeatureValue<T, N> extends V ? N : never) : never;

/** The names of the features of `T` that have many values. */
export type ListName<T> = NameWith<T, ReadonlyEList<unknown>>;

/** The names of the features of `T` whose lists can be edited. */
export type ChangeableListName<T> = NameWith<T, Pick<EList<unknown>, 'removeAt' | 'clear'>>;

type AreSame<A, B> = (<X>() => X extends A ? 1 : 0) extends <X>() => X extends B ? 1 : 0 ? true : false;

type WritableProperty<T, P extends keyof T = FeatureProperty<T>> = P extends unknown
  ? AreSame<{ [K in P]: T[P] }, { -readonly [K in P]: T[P] }> extends true
    ? P
    : never
  : never;

/** The names of the features of `T` that can be changed. */
export type ChangeableName<T> = NameOfProperty<WritableProperty<T>> | ChangeableListName<T>;

/** One value of a feature whose property has the type `V`. */
export type Item<V> = V extends ReadonlyEList<infer E> ? E : V;

/** What can be written where single values of the type `V` are read. */
export type ItemInput<V> = V extends bigint ? V | number : V;

/** What can be written to a feature whose property has the type `V`. A text is no list of characters. */
export type Input<V> = V extends ReadonlyEList<infer E> ? Iterable<ItemInput<E>> & object : ItemInput<V>;

/** `Known` if `T` is typed and `F` is the name of one of its features, else `Otherwise`. */
export type IfKnown<T, F, Known, Otherwise = unknown> = TypedEObject extends T
  ? Otherwise
  : [F] extends [FeatureName<T>]
    ? Known
    : Otherwise;

/** The type of an argument `F` that is a feature or its name. A literal must be among `Names` if `T` is typed. */
export type CheckedName<T, F, Names> = TypedEObject extends T
  ? F
  : string extends F
    ? F
    : F extends string
      ? F extends Names
        ? F
        : Names
      : F;

/** Values for some features of a new object. A feature with many values takes any iterable. */
export type InitialValues<T extends EObject> = string extends keyof T
  ? Readonly<Record<string, unknown>>
  : [FeatureProperty<T>] extends [never]
    ? Readonly<Record<string, T extends TypedEObject ? never : unknown>>
    : { readonly [P in FeatureProperty<T>]?: Input<T[P]> | undefined };
