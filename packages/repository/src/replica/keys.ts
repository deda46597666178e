import { Ecore, type EObject, type ResourceSet } from '@emfkit/ecore';
import type { PatchKeys } from '@emfkit/ecore-change';
import { contentOf } from '@emfkit/ecore-change/internal';
import { isAbsent, resourceOf, stateOf } from '@emfkit/ecore/internal/storage';

/** Random text of the characters that keys may have, at six bits for each. */
export function randomText(length: number): string {
  const text = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(length))));
  return text.slice(0, length).replaceAll('+', '-').replaceAll('/', '_');
}

/**
 * The keys of the objects of one resource set. An object gets its key when it is first asked for, and the key never
 * changes.
 */
export class Keys implements PatchKeys {
  readonly #keys = new Map<EObject, string>();
  readonly #objects = new Map<string, EObject>();
  /**
   * The objects that have left the model or were unloaded. They are held weakly, so one that is still in use comes back
   * as the same object.
   */
  readonly #retiredKeys = new WeakMap<EObject, string>();
  readonly #retired = new Map<string, WeakRef<EObject>>();
  readonly #cleaner = new FinalizationRegistry<string>(
    (key) => this.#retired.get(key)?.deref() ?? this.#retired.delete(key),
  );
  readonly #substitutes = new Map<string, EObject>();
  readonly #prefix = randomText(11);
  #count = 0;

  constructor(private readonly models: ResourceSet) {}

  /** The key that an object has already. */
  knownKeyOf(object: EObject): string | undefined {
    return this.#keys.get(object) ?? this.#retiredKeys.get(object);
  }

  keyOf(object: EObject): string | undefined {
    const known = this.#keys.get(object);
    if (known !== undefined) return known;
    const retired = this.#retiredKeys.get(object);
    const state = stateOf(object);
    if (isAbsent(state) || resourceOf(state)?.container?.notifier !== this.models) return retired;
    const key = retired ?? this.#prefix + (this.#count++).toString(36);
    this.assign(object, key);
    return key;
  }

  /** Whether the object with a key is in the model. It also counts if only a pending edit has removed it. */
  has(key: string): boolean {
    return this.#objects.has(key);
  }

  objectWith(key: string): EObject | undefined {
    const object = this.#objects.get(key) ?? this.#retired.get(key)?.deref();
    return object && isImplied(object) ? undefined : object;
  }

  assign(object: EObject, key: string): void {
    const former = this.#objects.get(key) ?? this.#retired.get(key)?.deref();
    if (former !== undefined) {
      for (const keys of [this.#keys, this.#retiredKeys]) keys.delete(former);
      this.#retired.delete(key);
    }
    const old = this.#keys.get(object);
    if (old !== undefined) this.#objects.delete(old);
    this.#keys.set(object, key);
    this.#objects.set(key, object);
  }

  substituteFor(key: string): EObject | undefined {
    return this.#substitutes.get(key);
  }

  /** Has models use an element of a generated package in place of the one that the repository has. */
  substitute(original: EObject, generated: EObject): void {
    const key = this.#keys.get(original) as string;
    this.#substitutes.set(key, generated);
    this.#keys.set(generated, key);
  }

  /** Releases the object with a key, if it has left the model. */
  retire(key: string): void {
    const object = this.#objects.get(key);
    if (object !== undefined && resourceOf(stateOf(object)) === null) this.weaken(object);
  }

  /** Holds an object weakly, so that its key is kept only while something else refers to the object. */
  weaken(object: EObject): void {
    const key = this.#keys.get(object);
    if (key === undefined) return;
    this.#objects.delete(key);
    this.#keys.delete(object);
    this.#retiredKeys.set(object, key);
    this.#retired.set(key, new WeakRef(object));
    this.#cleaner.register(object, key);
  }
}

/**
 * Whether an object is a generic type that adds nothing to the plain type. It is in its metamodel, but is not written
 * to any file.
 */
function isImplied(object: EObject): boolean {
  const { layout, container, containment } = stateOf(object);
  if (layout.eClass !== Ecore.EGenericType || container === null || containment === null) return false;
  return contentOf(container, containment) === undefined;
}
