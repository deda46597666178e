import type { URI } from '@emfkit/common-util';
import { type EClassifier, type EPackage, type EReference, isClass, isEnum, type Resource } from '@emfkit/ecore';
import { featureKind, metamodels, xmlName } from '@emfkit/ecore/internal';
import { type Charset, savedValues } from '@emfkit/ecore/internal/formats';
import { type Layout, layoutOf, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { isSaved, rootMapEntries } from './schema.js';

/** A description of a class at the time when a file was read. */
export interface ClassThen {
  /** The features whose values were noted, in that order. */
  readonly slots: readonly Slot[];
  /** The results of `describeClass`, and of `describeSlot` for each feature. */
  readonly description: string;
  readonly descriptions: readonly string[];
}

/** The declaration of a prefix. The root element has depth 1. */
export type Declaration = readonly [prefix: string, namespace: string, depth: number];

/**
 * A file whose layout is kept: its bytes, where the element of each object stands, and the values that the objects had.
 * A save compares those with the model, and so finds the text that has to change. Elements are numbered in the order of
 * the file, and their offsets count each line end as one character.
 */
export class Original {
  readonly states: State[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** For each element, the number of its parent element, or -1. */
  readonly parents: number[] = [];
  /** For each object in turn: its `xmi:id`, its containment, and what it had in the `slots` of its class. */
  values: unknown[] = [];
  roots: readonly State[] = [];
  /** The offset of the outermost element, and whether that is an `xmi:XMI`. */
  topStart = 0;
  isWrapped = false;
  /** The objects that stand for the document and have no element, each with what `describeDocument` said of it. */
  readonly documentRoots = new Map<State, string>();
  readonly classes = new Map<Layout, ClassThen>();
  /** By class: the features that the names of attributes and, after a `<`, of elements stood for. */
  readonly names = new Map<Layout, Map<string, Slot>>();
  /** What the names of types, the namespaces and the names of other files stood for. */
  readonly types = new Map<string, EClassifier>();
  readonly packages = new Map<
    string,
    { readonly ePackage: EPackage; readonly nsURI: string | null; readonly home: URI | null }
  >();
  files: ReadonlyMap<string, URI | null> = new Map();
  declarations: readonly Declaration[] = [];
  /** Whether the elements of some children are outside those of their containers, which only refer to them. */
  isFlat = false;
  hasProxies = false;
  /**
   * The elements whose text a merge has put together, so that it may disagree with `values`. Each has the names of the
   * features whose text is still as it was read. -1 is the `xmi:XMI`.
   */
  doubted: ReadonlyMap<number, readonly string[]> = new Map();
  /** The version of the metamodels that `classes` describes. */
  version = 0;
  #numbers: Map<State, number> | null = null;

  constructor(
    readonly uri: URI,
    readonly bytes: Uint8Array,
    /** The charset of the bytes. For content that was given as text, this is not the one that the file declares. */
    readonly charset: Charset,
    readonly isSchemaBased: boolean,
  ) {}

  /** Notes the start of an object's element, and returns its number. */
  open(state: State, offset: number, parent: number): number {
    this.starts.push(offset);
    this.ends.push(offset);
    this.parents.push(parent);
    return this.states.push(state) - 1;
  }

  /** Notes the values of all objects. Call it once they are complete. */
  noteValues(roots: readonly State[]): void {
    const { states, classes } = this;
    // A reference to another file may name a class that has no instance here.
    for (const type of this.types.values()) if (isClass(type)) this.#noteClass(layoutOf(type));
    let size = 0;
    for (const { layout } of states) size += 2 + (classes.get(layout) ?? this.#noteClass(layout)).slots.length;
    const values = (this.values = new Array<unknown>(size));
    for (let number = 0, at = 0; number < states.length; number++) {
      const state = states[number];
      const { slots } = classes.get(state.layout) as ClassThen;
      values[at++] = state.extras?.id ?? null;
      values[at++] = state.containment;
      for (let i = 0; i < slots.length; i++) {
        const stored = savedValues(state, slots[i]);
        values[at++] = Array.isArray(stored) ? stored.slice() : stored;
      }
    }
    this.roots = roots;
    this.version = metamodels.version;
  }

  /** Notes the values of the next object, for a file that is put together from others. */
  noteValuesOf(state: State): void {
    this.values.push(state.extras?.id ?? null, state.containment);
    for (const slot of (this.classes.get(state.layout) ?? this.#noteClass(state.layout)).slots) {
      const stored = savedValues(state, slot);
      this.values.push(Array.isArray(stored) ? stored.slice() : stored);
    }
  }

  /** Whether a class or a feature was edited since, so that the text may call it by a name that it no longer has. */
  get isOutdated(): boolean {
    return [...this.classes].some(
      ([layout, { description, slots, descriptions }]) =>
        describeClass(layout.current()) !== description ||
        slots.some((slot, i) => !layout.slots.includes(slot) || describeSlot(slot) !== descriptions[i]),
    );
  }

  /** The number of an object's element, if it has one here. */
  numberOf(state: State): number | undefined {
    if (this.#numbers === null) {
      const numbers = (this.#numbers = new Map<State, number>());
      this.states.forEach((each, number) => numbers.set(each, number));
    }
    return this.#numbers.get(state);
  }

  #noteClass(layout: Layout): ClassThen {
    const slots = layout.current().slots.filter((slot) => isNoted(slot));
    const then = { slots, description: describeClass(layout), descriptions: slots.map(describeSlot) };
    this.classes.set(layout, then);
    return then;
  }
}

/** Whether a feature has values of its own that a file holds. */
export function isNoted(slot: Slot): boolean {
  return isSaved(slot) && (slot.kind === 'stored' || slot.kind === 'member');
}

/** A text that changes whenever an edit of a class affects how its elements are written. */
export function describeClass({ eClass }: Layout): string {
  return JSON.stringify([eClass.name, xmlName(eClass), eClass.ePackage?.nsURI]);
}

/** A text that changes whenever an edit of a feature affects how its values are written. */
export function describeSlot(slot: Slot): string {
  const { feature, name, many, containment, unsettable, isID } = slot;
  const type = feature.eType;
  const literals = isEnum(type) ? type.eLiterals.map((each) => [each.name, each.literal]) : type?.instanceClassName;
  const keys = slot.hasKeys ? (feature as EReference).eKeys.map((key) => key.name) : null;
  const traits = [name, many, containment, unsettable, isID, keys, feature.defaultValueLiteral];
  return JSON.stringify([...traits, xmlName(feature), featureKind(feature), type?.name, literals]);
}

/** A text that changes with the prefixes and the schema locations of a document root. */
export function describeDocument(root: State): string {
  return JSON.stringify([rootMapEntries(root, 'xmlns:prefix'), rootMapEntries(root, 'xsi:schemaLocation')]);
}

/** The files of the resources that keep their layout. */
export const originals = /* @__PURE__ */ new WeakMap<Resource, Original>();

/** For each of those resources, the file details from which its saves take the original. */
export const holders = /* @__PURE__ */ new WeakMap<Resource, { original: Original | null }>();

export function replaceOriginal(resource: Resource, original: Original): void {
  const holder = holders.get(resource);
  if (holder?.original) originals.set(resource, (holder.original = original));
}

/**
 * The file in which an object was read: `own`, which is the file of the resource `near`, or another file of the same
 * resource set.
 */
export function originOf(state: State, near: Resource, own: Original): Original | undefined {
  if (own.numberOf(state) !== undefined) return own;
  for (const resource of near.resourceSet?.resources ?? []) {
    const original = originals.get(resource);
    if (original?.classes.has(state.layout) && original.numberOf(state) !== undefined) return original;
  }
  return undefined;
}
