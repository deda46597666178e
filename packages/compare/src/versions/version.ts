import type { URI } from '@emfkit/common-util';
import { type EObject, type FeatureMapEntry, type Resource, uriOf } from '@emfkit/ecore';
import { savedValues } from '@emfkit/ecore/internal/formats';
import {
  CONTENTS,
  itemsOf,
  latestProxyFor,
  type Layout,
  objectStateOf,
  type Slot,
  spellingOf,
  type State,
  stateOf,
  targetOf,
} from '@emfkit/ecore/internal/storage';
import { keySlotsOf, Shape } from './shape.js';

/** One version of some files. The files and their objects are numbered in the order in which they are written. */
export class Version {
  readonly states: State[] = [];
  readonly shapes: Shape[] = [];
  /** The container of each object, or the file of a root. -1 for a file. */
  readonly parents: number[] = [];
  /**
   * For each object, the number that follows its last descendant. So the children of `n` are `n + 1`, `ends[n + 1]`,
   * and so on.
   */
  readonly ends: Int32Array;
  readonly files: number[] = [];
  readonly #numbers = new Map<State, number>();
  readonly #shapes = new Map<Layout, Shape>();
  readonly #addresses = new Map<State, URI | null>();
  readonly #documents = new Map<string, URI>();

  /** The references of this version are read as if its files stood where those of `model` do. */
  constructor(
    readonly resources: readonly Resource[],
    private readonly model: readonly Resource[] = resources,
  ) {
    for (const resource of resources) this.#add(stateOf(resource));
    const ends = (this.ends = new Int32Array(this.size));
    for (let number = this.size - 1; number >= 0; number--) {
      ends[number] ||= number + 1;
      if (this.parents[number] >= 0) ends[this.parents[number]] ||= ends[number];
    }
  }

  get size(): number {
    return this.states.length;
  }

  /** The namespaces of the classes of its objects. */
  get namespaces(): Set<string> {
    return new Set([...this.#shapes.keys()].flatMap(({ eClass }) => (eClass ? (eClass.ePackage?.nsURI ?? '') : [])));
  }

  shapeOf(layout: Layout): Shape {
    let shape = this.#shapes.get(layout);
    if (shape === undefined) this.#shapes.set(layout, (shape = new Shape(layout)));
    return shape;
  }

  /** -1 for an object that is in none of the files. */
  numberOf(state: State): number {
    return this.#numbers.get(state) ?? -1;
  }

  /** The number of the object that a value of a reference is, or as a proxy stands for. */
  targetOf(holder: State, slot: Slot, value: State): number {
    return this.numberOf(value.isProxy ? stateOf(targetOf(holder, slot, value.object)) : value);
  }

  /** The position among `resources` of the file that has an object. */
  fileOf(number: number): number {
    return this.files.findLastIndex((file) => file <= number);
  }

  /** The feature that holds an object. For one in a feature map, that is the map. */
  listOf(number: number): Slot {
    const { containment } = this.states[number];
    return containment === null || this.parents[this.parents[number]] < 0
      ? CONTENTS
      : (containment.source ?? containment);
  }

  /** The children of an object, by the names of the features that hold them. */
  childrenOf(number: number): Map<string, number[]> {
    const lists = new Map<string, number[]>();
    let [list, slot]: [number[], Slot | null] = [[], null];
    for (let child = number + 1; child < this.ends[number]; child = this.ends[child]) {
      if (this.listOf(child) !== slot) lists.set((slot = this.listOf(child)).name, (list = []));
      list.push(child);
    }
    return lists;
  }

  /** The text of the keys that an object has in its list, if it has any. */
  keyOf(number: number): string | null {
    const state = this.states[number];
    const slots = keySlotsOf(state, state.layout);
    return slots.length === 0 ? null : JSON.stringify(slots.map((slot) => literalsOf(state, slot)));
  }

  /** The text of an object's name, if it has one. */
  nameOf(number: number): string | null {
    const { nameSlot } = this.shapes[number];
    return (nameSlot && literalsOf(this.states[number], nameSlot).at(0)) || null;
  }

  /** Where a reference leads that leaves the files or does not resolve. Null for an object that is in no file. */
  addressOf(holder: State, value: State): URI | null {
    const spelled = holder.extras?.spellings ? spellingOf(holder, value.object)?.uri : undefined;
    if (spelled !== undefined) return this.#rebased(spelled);
    let address = this.#addresses.get(value);
    if (address === undefined) {
      const uri = uriOf(latestProxyFor(value).object);
      this.#addresses.set(value, (address = uri && this.#rebased(uri)));
    }
    return address;
  }

  /** A version in another folder has its own copies of the files beside it. Files further off are shared. */
  #rebased(uri: URI): URI {
    if (this.model === this.resources) return uri;
    const document = uri.trimFragment();
    let rebased = this.#documents.get(document.toString());
    if (rebased === undefined) {
      const [here, there] = [this.resources[0].uri, this.model[0].uri];
      const isMovable = [here, there].every((each) => each.isHierarchical && !each.isRelative);
      const relative = isMovable ? document.deresolve(here, { relativePath: 'always' }) : document;
      const isBeside = isMovable && relative.hasRelativePath && relative.segments[0] !== '..';
      const own = this.model[this.resources.findIndex((each) => each.uri.equals(document))] as Resource | undefined;
      this.#documents.set(document.toString(), (rebased = own?.uri ?? (isBeside ? relative.resolve(there) : document)));
    }
    return uri.fragment === null ? rebased : rebased.appendFragment(uri.fragment);
  }

  #add(file: State): void {
    this.files.push(this.size);
    const [stack, parents] = [[file], [-1]];
    let shape = this.shapeOf(file.layout);
    for (let state = stack.pop(); state !== undefined; state = stack.pop()) {
      const number = this.states.push(state) - 1;
      if (shape.layout !== state.layout) shape = this.shapeOf(state.layout);
      this.shapes.push(shape);
      this.parents.push(parents.pop() as number);
      this.#numbers.set(state, number);
      for (let s = shape.childSlots.length - 1; s >= 0; s--) {
        const slot = shape.childSlots[s];
        const stored = savedValues(state, slot);
        if (stored === undefined) continue;
        const items = itemsOf(stored);
        for (let i = items.length - 1; i >= 0; i--) {
          const child = objectIn(slot, items[i]);
          if (child === undefined || !isChild(state, referenceOf(state, slot, items[i]), child)) continue;
          stack.push(child);
          parents.push(number);
        }
      }
    }
  }
}

/** The object that a stored value is or, as an entry of a feature map, has. */
export function objectIn(slot: Slot, item: unknown): State | undefined {
  if (slot.isFeatureMap) return objectStateOf((item as FeatureMapEntry).value);
  return slot.isReference && item !== null ? stateOf(item as EObject) : undefined;
}

/** The feature that a stored value belongs to: the slot itself, or that of an entry of a feature map. */
export function referenceOf(state: State, slot: Slot, item: unknown): Slot {
  return slot.isFeatureMap ? state.layout.memberSlot(slot.source ?? slot, (item as FeatureMapEntry).feature) : slot;
}

/** Whether an object is written inside its holder, and is not just referred to. */
export function isChild(holder: State, reference: Slot, child: State): boolean {
  if (child.isProxy) return false;
  return reference === CONTENTS || (reference.containment && child.container === holder && child.ownResource === null);
}

/** The text of a data value. */
export function literalOf(slot: Slot, value: unknown): string {
  return typeof value === 'string' ? value : (slot.codec?.print(value) ?? '');
}

function literalsOf(state: State, slot: Slot): (string | null)[] {
  return itemsOf(savedValues(state, slot)).map((value) => (value === null ? null : literalOf(slot, value)));
}
