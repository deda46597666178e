import {
  type DynamicEObject,
  type EClass,
  Ecore,
  type EObject,
  type EReference,
  isEObject,
  isReference,
  ModelError,
  type Resource,
} from '@emfkit/ecore';
import { Basis, checkOptions } from '@emfkit/ecore/internal';
import {
  CONTENTS,
  eachStoredReference,
  isAbsent,
  itemsOf,
  loaderOf,
  resourceOf,
  slotFor,
  type State,
  stateOf,
  type Step,
  valuesIn,
  walk,
  watch,
} from '@emfkit/ecore/internal/storage';
import { CandidateIndex } from './candidate-index.js';
import { labelSlotOf, nameOfObject } from './label-slot.js';
import { type Candidate, type CandidateSource, Scope } from './scope.js';

/** What makes an object a candidate. */
export interface ScopesOptions {
  /**
   * The resources that supply the instances of a class, or undefined for the default: all of the context's resource
   * set, and for the types of a metamodel also Ecore.
   */
  readonly resourcesFor?: (type: EClass, context: DynamicEObject) => Iterable<Resource> | undefined;
  /** Narrows the scope of a reference by its context. */
  readonly admits?: (candidate: Candidate, context: DynamicEObject, reference: EReference) => boolean;
  /**
   * Gives the name of an object. By default, the value of the attribute `name`, or else of the first string attribute,
   * or else of the first.
   */
  readonly nameOf?: (object: DynamicEObject) => string | null;
}

/** What is known of one resource. */
interface Entry {
  readonly index: CandidateIndex;
  /** The objects outside it that it refers to. */
  readonly foreign: ReadonlySet<State>;
  readonly basis: Basis;
  readonly stop: () => void;
}

/**
 * Finds the possible targets of a reference. It keeps an index of each resource from its first use until it changes.
 */
export class Scopes {
  readonly #indexes = new Map<Resource, Entry>();

  constructor(private readonly options: ScopesOptions = {}) {
    checkOptions('Scopes', options, { admits: 'function', nameOf: 'function', resourcesFor: 'function' });
  }

  /** The candidates of the right type for a reference of `context`. */
  scopeFor(context: EObject, reference: EReference | string): Scope {
    const { feature, type } = slotFor(stateOf(context), reference);
    if (!isReference(feature))
      throw new ModelError('type', `${feature.name} is an attribute. Only a reference has a scope.`);
    const { admits } = this.options;
    return new Scope(
      () => this.#sources(context, type),
      (candidate) => admits?.(candidate, context, feature) ?? true,
    );
  }

  /** Frees the indexes, and leaves nothing attached to any resource. */
  dispose(): void {
    for (const resource of this.#indexes.keys()) this.#forget(resource);
  }

  #sources(context: DynamicEObject, type: EClass | null): CandidateSource[] {
    loaderOf(stateOf(context))?.requireInstances(type ?? Ecore.EObject);
    const chosen = this.options.resourcesFor?.(type ?? Ecore.EObject, context);
    if (chosen !== undefined) return Array.from(chosen, (resource) => this.#entryOf(resource).index.instancesOf(type));
    const home = context.eResource();
    const entries =
      home === null ? [] : Array.from(home.resourceSet?.resources ?? [home], (each) => this.#entryOf(each));
    // As in EMF, objects in no resource count if references lead to them.
    const strays =
      home === null
        ? reachable([topOf(stateOf(context))], (state) => resourceOf(state)?.container !== null)
        : reachable(
            entries.flatMap(({ foreign }) => [...foreign]),
            (state) => resourceOf(state) === null,
          );
    return [...entries.map(({ index }) => index), this.#index(strays)]
      .map((index) => index.instancesOf(type))
      .concat(this.#builtIn(type));
  }

  #builtIn(type: EClass | null): CandidateSource[] {
    const isTypeOfMetamodel = type !== null && Ecore.EClassifier.isSuperTypeOf(type);
    return isTypeOfMetamodel ? [this.#entryOf(Ecore.ePackage.eResource() as Resource).index.instancesOf(type)] : [];
  }

  #entryOf(resource: Resource): Entry {
    const known = this.#indexes.get(resource);
    if (known?.basis.isCurrent) return known;
    known?.stop();
    const own = new Set<State>();
    const foreign = new Set<State>();
    const roots = loaderOf(stateOf(resource))
      ? (itemsOf(stateOf(resource).get(CONTENTS)) as EObject[])
      : resource.contents;
    walk(roots, (state) => void (isAbsent(state) || own.add(state)), true);
    for (const state of own) eachStoredReference(state, (target) => own.has(target) || foreign.add(target));
    const home = stateOf(resource);
    const stop = watch(home, {
      after: ({ steps }) => steps.some((step) => this.#outdates(step, home)) && this.#forget(resource),
    });
    const basis = new Basis();
    for (const { layout } of own) basis.add(layout);
    const entry = { index: this.#index(own), foreign, basis, stop };
    this.#indexes.set(resource, entry);
    return entry;
  }

  #index(states: Iterable<State>): CandidateIndex {
    return new CandidateIndex(states, this.options.nameOf ?? nameOfObject);
  }

  /** With default names, only moves, new names and references out of the resource make a difference. */
  #outdates(step: Step, resource: State): boolean {
    const { state, slot, isTouch } = step;
    if (slot === null || isTouch) return !isTouch;
    const label = slot.property === null ? labelSlotOf(state.layout) : undefined;
    if (this.options.nameOf !== undefined || slot === label || slot.isFeatureMap || label?.kind === 'computed')
      return true;
    return (
      slot.isReference && valuesIn(step).some((value) => isEObject(value) && resourceOf(stateOf(value)) !== resource)
    );
  }

  #forget(resource: Resource): void {
    this.#indexes.get(resource)?.stop();
    this.#indexes.delete(resource);
  }
}

/** The objects that containments and references lead to from `starts`, for as long as they pass a test. */
function reachable(starts: readonly State[], passes: (state: State) => boolean): Set<State> {
  const found = new Set<State>();
  const add = (state: State): unknown => !state.isProxy && passes(state) && found.add(state);
  starts.forEach(add);
  for (const state of found) {
    if (state.container !== null && state.containment?.opposite) add(state.container);
    for (const child of state.object.eContents()) add(stateOf(child));
    eachStoredReference(state, add);
  }
  return found;
}

function topOf(state: State): State {
  let top = state;
  while (top.container !== null) top = top.container;
  return top;
}
