import type { DynamicEObject, EObject } from '@emfkit/ecore';
import { unknownName } from '@emfkit/ecore/internal';
import type { ItemProviderAdapter } from './item-provider-adapter.js';

type Aspect = keyof ItemProviderAdapter;

/** A method's arguments after the object, then a function that gives what the superclasses would answer. */
type Override<T, A extends Aspect> = ItemProviderAdapter[A] extends (
  object: DynamicEObject,
  ...rest: infer Rest
) => infer Result
  ? (object: T, ...rest: [...Rest, inherited: () => Result]) => Result
  : never;

/**
 * Replacements for some methods of {@link ItemProviderAdapter}. Each gets the method's arguments, and then a function
 * that gives what the superclasses would answer. The image may also be given by its name alone.
 */
export type Customization<T extends EObject = DynamicEObject> = {
  readonly [A in Aspect]?: Override<T, A> | (A extends 'image' ? string : never);
};

type Method = (this: unknown, ...args: unknown[]) => unknown;

/** A provider like `base`, with some methods replaced. Its other methods call the replacements, as in a subclass. */
export function customized(base: ItemProviderAdapter, customization: Customization<never>): ItemProviderAdapter {
  const derived = Object.create(base) as Record<string, Method>;
  for (const [aspect, override] of Object.entries(customization) as [Aspect, Method | string | undefined][]) {
    const inherited = (base as unknown as Record<string, Method | undefined>)[aspect];
    if (inherited === undefined) throw unknownName('An item provider', 'method', aspect, methodNamesOf(base));
    if (override === undefined) continue;
    derived[aspect] = function (...args) {
      const fallback = (): unknown => inherited.apply(this, args);
      return typeof override === 'string' ? { ...(fallback() as object), name: override } : override(...args, fallback);
    };
  }
  return derived as unknown as ItemProviderAdapter;
}

function methodNamesOf(provider: object | null): string[] {
  if (provider === null || provider === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(provider), ...methodNamesOf(Object.getPrototypeOf(provider) as object | null)];
}
