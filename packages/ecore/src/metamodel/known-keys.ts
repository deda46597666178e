import type { EObject } from '../types/e-object.js';

type KeyOf<Shape> = Shape extends readonly unknown[] | EObject ? never : Shape extends object ? keyof Shape : never;

type At<Shape, K> = Shape extends object ? Shape[K & keyof Shape] : never;

type ElementOf<Shape> = Shape extends readonly (infer E)[] ? E : never;

/**
 * A type that the literal `D` has only if `Shape` knows all its keys, at any depth. The compiler checks that by itself
 * for an argument of a fixed type, but not for one whose type it infers.
 */
export type OnlyKnownKeys<D, Shape> = D extends EObject | ((...args: never) => unknown)
  ? unknown
  : D extends readonly unknown[]
    ? { readonly [I in keyof D]: OnlyKnownKeys<D[I], ElementOf<Shape>> }
    : D extends object
      ? {
          readonly [K in keyof D]: K extends 'converter' | 'implementation' | 'annotations'
            ? unknown
            : K extends KeyOf<Shape>
              ? OnlyKnownKeys<D[K], At<Shape, K>>
              : never;
        }
      : unknown;
