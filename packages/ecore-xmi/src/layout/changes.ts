import type { URI } from '@emfkit/common-util';
import type { EObject, FeatureMapEntry } from '@emfkit/ecore';
import { metamodels } from '@emfkit/ecore/internal';
import { savedValues } from '@emfkit/ecore/internal/formats';
import {
  attributeIDOf,
  countOf,
  itemAt,
  itemsOf,
  type Layout,
  objectStateOf,
  type Slot,
  type State,
  stateOf,
  type Stored,
  walk,
} from '@emfkit/ecore/internal/storage';
import { type ClassThen, describeClass, describeSlot, isNoted, type Original } from '../document/original.js';
import { isSaved } from '../document/schema.js';
import type { Leads } from './leads.js';

/**
 * What a save has to look at: the objects whose values differ from those that were read, and those whose references may
 * no longer lead to their targets. It may include too much, which costs time but changes no text.
 */
export class Changes {
  /** By the number of an element: the features whose text may have to change. */
  readonly features = new Map<number, Set<Slot>>();
  readonly rootsDiffer: boolean;
  /** Whether a class or a feature of the file's objects was edited. Any name or path may then be out of date. */
  readonly isOutdated: boolean;
  /** The objects that a fragment of the file may no longer lead to. */
  readonly #displaced = new Set<State>();
  /** The features that may differ for all instances of a class. */
  readonly #unsettled = new Map<Layout, readonly Slot[]>();
  #isOutdated = false;

  constructor(
    private readonly original: Original,
    roots: readonly State[],
    private readonly leads: Leads,
    /** Whether fragments may depend on any attribute: those with keys, and those of a tool's own syntax. */
    private readonly fragments: { readonly hasKeys: () => boolean; readonly hasSyntax: boolean },
  ) {
    for (const [layout, then] of original.classes) this.#compareClass(layout, then);
    this.isOutdated = this.#isOutdated;
    this.#compareValues();
    for (const [number, intact] of original.doubted) {
      if (number < 0) continue;
      const { slots } = original.states[number].layout;
      this.#note(number, ...slots.filter((slot) => isNoted(slot) && !intact.includes(slot.name)));
    }
    const [before, now] = [original.roots, roots].map((states) => states.map((state) => state.object));
    const rootsDiffer = before.length !== now.length || before.some((root, i) => root !== now[i]);
    if (rootsDiffer) this.#compareChildren(before, now, false);

    const isRebuilt = original.isFlat && (this.#displaced.size > 0 || this.isOutdated || leads.isMoved);
    this.rootsDiffer = rootsDiffer || isRebuilt || original.doubted.has(-1);
    if (isRebuilt) original.states.forEach(({ layout }, number) => this.#note(number, ...layout.childSlots));
    this.#displaceNamesakes();
    const doubtsAll = isRebuilt || this.isOutdated || leads.isMoved || (fragments.hasSyntax && this.features.size > 0);
    if (doubtsAll || this.#displaced.size > 0 || original.hasProxies) this.#checkReferences(doubtsAll);
  }

  #note(number: number, ...slots: Slot[]): void {
    const noted = this.features.get(number) ?? new Set();
    this.features.set(number, noted);
    for (const slot of slots) noted.add(slot);
  }

  #compareClass(layout: Layout, { slots, description, descriptions }: ClassThen): void {
    const now = layout.current().slots;
    // Computed values were not noted, so their text is compared at each save.
    const unsettled = now.filter((slot) => slot.kind === 'computed' && slot.changeable && isSaved(slot));
    if (this.original.version !== metamodels.version) {
      const edited = [
        ...slots.filter((slot, i) => !now.includes(slot) || !isNoted(slot) || describeSlot(slot) !== descriptions[i]),
        ...now.filter((slot) => isNoted(slot) && !slots.includes(slot)),
      ].filter((slot) => slot.kind !== 'computed' || slot.changeable);
      this.#isOutdated ||= edited.length > 0 || describeClass(layout) !== description;
      unsettled.push(...edited);
    }
    if (unsettled.length > 0) this.#unsettled.set(layout, unsettled);
  }

  #compareValues(): void {
    const { states, values, classes } = this.original;
    for (let number = 0, at = 0; number < states.length; number++) {
      const state = states[number];
      const { slots } = classes.get(state.layout) as ClassThen;
      if (this.isOutdated) this.#note(number);
      if (this.#unsettled.has(state.layout)) this.#note(number, ...(this.#unsettled.get(state.layout) as Slot[]));
      if (values[at++] !== (state.extras?.id ?? null)) {
        this.#note(number);
        this.#displace(state);
      }
      // A child that has become a root keeps its container, whose element must now refer to it.
      if (state.ownResource !== null && this.original.parents[number] >= 0) this.#displace(state);
      // A root may name its container.
      if (values[at++] !== state.containment && state.ownResource !== null) this.#note(number);
      for (let i = 0; i < slots.length; i++) {
        const before = values[at++];
        const now = slots[i].kind === 'computed' ? before : savedValues(state, slots[i]);
        if (!Object.is(before, now) && !areSame(before, now)) this.#noteChange(number, state, slots[i], before, now);
      }
    }
  }

  #noteChange(number: number, state: State, slot: Slot, before: Stored, now: Stored): void {
    const { layout, container, containment } = state;
    // A type and its generic form are one value, which is saved as either.
    this.#note(
      number,
      slot,
      ...(slot.code?.isSet ? layout.slots.filter((each) => each.code?.isSet && isNoted(each)) : []),
    );
    const goesByName = layout.isMetamodelElement || this.fragments.hasKeys();
    if (slot.containment || slot.isFeatureMap) {
      this.#compareChildren(itemsOf(before), itemsOf(now), goesByName);
    } else if (slot.codec !== null && goesByName && container !== null) {
      const siblings = itemsOf(container.get(containment?.source ?? (containment as Slot)));
      for (const sibling of layout.isMetamodelElement ? [container.object] : siblings)
        this.#displace(objectIn(sibling));
    }
    if (slot.isID) this.#displace(state);
  }

  #compareChildren(before: readonly unknown[], now: readonly unknown[], goesByName: boolean): void {
    for (let i = 0; i < Math.max(before.length, now.length); i++) {
      if (before[i] === now[i] && !goesByName) continue;
      this.#displace(objectIn(before[i]));
      this.#displace(objectIn(now[i]));
    }
  }

  #displace(top: State | undefined): void {
    const displaced = this.#displaced;
    if (top) walk([top.object], (state) => displaced.size < displaced.add(state).size);
  }

  /** An object that has entered or moved may have the same id as another object, and come before it in the file. */
  #displaceNamesakes(): void {
    const ids = new Set<string | null>();
    for (const state of this.#displaced) ids.add(state.extras?.id ?? null).add(attributeIDOf(state));
    ids.delete(null);
    if (ids.size === 0) return;
    for (const state of this.original.states) {
      if (ids.has(state.extras?.id ?? null) || ids.has(attributeIDOf(state))) this.#displaced.add(state);
    }
  }

  #checkReferences(doubtsAll: boolean): void {
    const { states, values, classes } = this.original;
    for (let number = 0, at = 0; number < states.length; number++) {
      const state = states[number];
      const { slots } = classes.get(state.layout) as ClassThen;
      at += 2;
      if (state.container !== null && state.ownResource !== null) this.#note(number);
      for (let i = 0; i < slots.length; i++) {
        const before = values[at++];
        if (before === undefined || slots[i].codec !== null) continue;
        if (this.#isInDoubt(state, slots[i], before, doubtsAll)) this.#note(number, slots[i]);
      }
    }
  }

  #isInDoubt(state: State, slot: Slot, before: Stored, doubtsAll: boolean): boolean {
    for (let i = 0, count = countOf(before); i < count; i++) {
      const target = objectIn(itemAt(before, i));
      if (target === undefined) continue;
      if (target.extras?.discarded) return true;
      if (target.isProxy) {
        const uri = target.extras?.proxyURI as URI;
        if (doubtsAll || this.leads.ofURI(uri) !== this.leads.ofValue(target)) return true;
      } else if (target.container === state && (slot.containment || target.containment?.source === slot)) {
        if (target.ownResource !== null) return true;
      } else if (doubtsAll || this.#displaced.has(target)) {
        return true;
      }
    }
    return false;
  }
}

/** Whether two stored forms have the same values. A proxy is the same as what it was resolved to. */
function areSame(before: Stored, now: Stored): boolean {
  const count = countOf(before);
  if (count !== countOf(now) || before === undefined || now === undefined) return false;
  for (let i = 0; i < count; i++) {
    const [old, item] = [itemAt(before, i), itemAt(now, i)];
    if (!Object.is(old, item) && (item === null || objectStateOf(old)?.extras?.resolvedTo !== item)) return false;
  }
  return true;
}

/** The object that an item of a reference or a feature map is or has. */
function objectIn(item: unknown): State | undefined {
  if (item === null || item === undefined) return undefined;
  return stateOf(item as EObject) ?? objectStateOf((item as FeatureMapEntry).value);
}
