/** What makes the type of a model object a typed one. None of it exists at run time. */
import type { EObject } from './e-object.js';

/** The key under which the type of a model object declares its `Lineage`. Import it as a type. */
export declare const lineage: unique symbol;

/** A subclass has more names than its supertypes. As the names are parameters, it is assignable to those supertypes. */
interface Names<in Classes, in Derived> {
  (classes: Classes, derived: Derived): void;
}

/** A model object whose features the compiler knows and checks. Its type is generated, or comes from `definePackage`. */
export interface TypedEObject extends EObject {
  readonly [lineage]: Names<never, never>;
}

type ClassesOf<T> = T extends { readonly [lineage]: Names<infer Classes, never> } ? Classes : never;

/** The names of the derived and volatile features of `T`. */
export type DerivedName<T> = T extends { readonly [lineage]: Names<never, infer Derived> } ? Derived : never;

/**
 * Tells the compiler which class an object has, so that two classes with the same features are not the same type.
 * `Name` is `nsURI#name`, `SuperTypes` are the types that it extends, and `Derived` names its own derived features.
 */
export type Lineage<Name extends string, SuperTypes = never, Derived extends string = never> = Names<
  Name | ClassesOf<SuperTypes>,
  Derived | DerivedName<SuperTypes>
>;
