import {
  CrossReferenceIndex,
  type EClass,
  type EObject,
  type EReference,
  type IncomingReference,
  type ModelNotifier,
} from '@emfkit/ecore';
import { Basis, isEObjectClass } from '@emfkit/ecore/internal';
import {
  type Change,
  ContainerStep,
  isInScope,
  loaderOf,
  RESOURCES,
  RootStep,
  type State,
  stateOf,
  topsOf,
  walk,
  watch,
} from '@emfkit/ecore/internal/storage';
import { Collection } from '../values/value.js';

class Extent {
  readonly objects = new Set<EObject>();
  /** The value of `allInstances()`, until the objects change. */
  collection: Collection | null = null;
  readonly #takesAll: boolean;

  constructor(readonly eClass: EClass) {
    this.#takesAll = isEObjectClass(eClass);
  }

  takes(state: State): boolean {
    return this.#takesAll || state.layout.conformsTo(this.eClass);
  }

  update(state: State, isIn: boolean): void {
    if (!this.takes(state)) return;
    const { size } = this.objects;
    if (isIn && !state.isProxy) this.objects.add(state.object);
    else this.objects.delete(state.object);
    if (size !== this.objects.size) this.collection = null;
  }
}

const known = new WeakMap<State, Extents>();

/**
 * Answers OCL's queries about a whole model: the instances of a class, and the referrers of an object. Each answer is
 * computed on first need, and is then updated on each edit, before observers are notified. It lives as long as its
 * scope does.
 */
export class Extents {
  readonly #extents = new Map<EClass, Extent>();
  readonly #references: CrossReferenceIndex;
  #basis = new Basis();
  #isWatching = false;

  private constructor(private readonly scope: State) {
    this.#references = new CrossReferenceIndex(scope.notifier);
  }

  /** The extents of a resource set, a resource, or an object with its contents. */
  static of(scope: ModelNotifier): Extents {
    const state = stateOf(scope);
    let extents = known.get(state);
    if (extents === undefined) known.set(state, (extents = new Extents(state)));
    return extents;
  }

  /** The instances of a class and its subclasses. Ask again after an edit, and do not change the set. */
  instancesOf(eClass: EClass): ReadonlySet<EObject> {
    return this.#extentOf(eClass).objects;
  }

  /** As `instancesOf`, but it walks the model and keeps nothing. */
  findInstancesOf(eClass: EClass): EObject[] {
    this.#require(eClass);
    const found: EObject[] = [];
    const extent = new Extent(eClass);
    walk(topsOf(this.scope), (state) => void (extent.takes(state) && !state.isProxy && found.push(state.object)));
    return found;
  }

  /**
   * The value of `allInstances()`. It is the identical collection for as long as no instance is added or removed.
   * @internal
   */
  allInstances(eClass: EClass): Collection {
    const extent = this.#extentOf(eClass);
    return (extent.collection ??= new Collection('Set', [...extent.objects]));
  }

  /** All stored references to `target` that are not containments. */
  referencesTo(target: EObject): IncomingReference[] {
    return this.#references.referencesTo(target);
  }

  /** The objects whose stored `reference`, which is not a containment, holds `target`. */
  referrersOf(target: EObject, reference: EReference): EObject[] {
    return this.#references
      .referencesTo(target)
      .flatMap(({ object, feature }) => (feature === reference ? [object] : []));
  }

  #extentOf(eClass: EClass): Extent {
    this.#require(eClass);
    if (!this.#basis.isCurrent) this.#extents.clear();
    if (this.#extents.size === 0) this.#basis = new Basis().add(this.scope);
    const existing = this.#extents.get(eClass);
    if (existing !== undefined) return existing;
    const extent = new Extent(eClass);
    walk(topsOf(this.scope), (state) => {
      this.#basis.add(state.layout);
      extent.update(state, true);
    });
    this.#extents.set(eClass, extent);
    if (!this.#isWatching) watch(this.scope, { after: (change) => this.#follow(change) });
    this.#isWatching = true;
    return extent;
  }

  #require(eClass: EClass): void {
    const { scope } = this;
    if (scope.layout.eClass === null) loaderOf(scope)?.requireInstances(eClass);
    else loaderOf(scope)?.requireContents(scope);
  }

  #follow({ cause, steps }: Change): void {
    if (cause === 'load' || cause === 'unload' || steps.some((step) => step.slot === RESOURCES)) this.#extents.clear();
    if (this.#extents.size === 0) return;
    const { scope } = this;
    const moves = steps.filter((step) => step instanceof ContainerStep || step instanceof RootStep);
    for (const { state, before } of moves) {
      const isIn = isInScope(state, scope);
      if (isIn && moves.length === 1 && before !== null && isInScope(before, scope)) continue;
      walk([state.object], (each) => {
        // A child may stay behind as the root of a resource.
        const stays = each !== state && !isIn && each.ownResource !== null && isInScope(each, scope);
        this.#basis.add(each.layout);
        if (!stays) for (const extent of this.#extents.values()) extent.update(each, isIn);
        return !stays;
      });
    }
  }
}
