import { watch } from '../change/watchers.js';
import { Basis } from '../facts/version.js';
import { walk } from '../store/contents.js';
import { itemsOf } from '../store/items.js';
import { CONTENTS } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import type { DynamicEObject, EObject } from '../types/e-object.js';

/** The fragment by which a tool refers to an object, in place of its id or path. Undefined where it uses those. */
export type FragmentSyntax = (object: DynamicEObject) => string | undefined;

/** The object for each fragment of a syntax, among some roots. If several have the same fragment, the first wins. */
export function objectsByName(roots: Iterable<EObject>, syntax: FragmentSyntax): Map<string, State> {
  const objects = new Map<string, State>();
  const visit = (state: State): void => {
    const name = syntax(state.object);
    if (name !== undefined && !objects.has(name)) objects.set(name, state);
  };
  walk(roots, visit, true);
  return objects;
}

/**
 * Finds the objects of a resource by the fragments of a syntax. A fragment may depend on anything, so any edit clears
 * the index.
 */
export class NameIndex {
  #objects: Map<string, State> | null = null;
  #basis = new Basis();
  #stopWatching: (() => void) | null = null;

  constructor(
    private readonly resource: State,
    readonly syntax: FragmentSyntax,
  ) {}

  find(fragment: string): State | undefined {
    if (this.#objects === null || !this.#basis.isCurrent) {
      this.clear();
      const basis = (this.#basis = new Basis().add(this.resource));
      this.#objects = objectsByName(itemsOf(this.resource.get(CONTENTS)) as EObject[], (object) => {
        basis.add(stateOf(object).layout);
        return this.syntax(object);
      });
      this.#stopWatching = watch(this.resource, { after: ({ cause }) => cause === 'resolve' || this.clear() });
    }
    return this.#objects.get(fragment);
  }

  /** The fragment of an object, if the syntax has one that leads back to it. */
  nameOf(state: State): string | undefined {
    const name = this.syntax(state.object);
    return name !== undefined && this.find(name) === state ? name : undefined;
  }

  clear(): void {
    this.#stopWatching?.();
    this.#objects = this.#stopWatching = null;
  }
}

/** By resource, for those whose file has a syntax of its own. */
export const nameIndexes = /* @__PURE__ */ new WeakMap<State, NameIndex>();
