import { storedIn, walk } from '../store/contents.js';
import { countOf, itemAt, itemsOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State, stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import { childAtSegment, segmentOf } from './fragments.js';
import { attributeIDOf } from './id-index.js';

const SLASH = 0x2f;
const DOT = 0x2e;
const AT = 0x40;

/**
 * Finds objects by URI fragment in a tree that no longer changes. A large file has several fragments for each object,
 * so the common paths are read where they stand in the text, without making a string.
 */
export class FragmentFinder {
  #ids: Map<string, State> | null = null;
  /** The children by segment, for the lists that are too costly to search each time. */
  readonly #indexes = new Map<State, Map<string, State | undefined>>();
  /** Where the number or the segment that was read last ends. */
  #end = 0;

  constructor(private readonly roots: readonly State[]) {}

  /** The object whose fragment is the text from `start` to `end`. */
  find(text: string, start: number, end: number): State | undefined {
    if (text.charCodeAt(end - 1) === 0x3f) {
      // Some tools append a hint between question marks.
      const hint = start + text.slice(start, end - 1).lastIndexOf('?');
      if (hint > start) end = hint;
    }
    if (text.charCodeAt(start) !== SLASH) return (this.#ids ??= this.#collectIDs()).get(text.slice(start, end));
    let state: State | undefined = this.roots[this.#number(text, start + 1, end)];
    while (state !== undefined && this.#end < end) {
      if (text.charCodeAt(this.#end) !== SLASH) return undefined;
      const segment = this.#end + 1;
      state = this.#childAtPosition(state, text, segment, end) ?? this.#childAtSegment(state, text, segment, end);
    }
    return state;
  }

  #number(text: string, start: number, end: number): number {
    let value = 0;
    let at = start;
    for (let digit; at < end && (digit = text.charCodeAt(at) - 0x30) >= 0 && digit <= 9; at++)
      value = value * 10 + digit;
    this.#end = at;
    return value;
  }

  /** Follows a segment of the form `@name.12`, if the name is that of a plain containment. */
  #childAtPosition(parent: State, text: string, start: number, end: number): State | undefined {
    if (text.charCodeAt(start) !== AT) return undefined;
    const slots = parent.layout.childSlots;
    for (let s = 0; s < slots.length; s++) {
      const slot = slots[s];
      if (!hasNameAndDot(text, start + 1, slot)) continue;
      const digits = start + slot.name.length + 2;
      const position = this.#number(text, digits, end);
      if (this.#end === digits || (this.#end < end && text.charCodeAt(this.#end) !== SLASH)) return undefined;
      const stored = parent.get(slot);
      return position < countOf(stored) ? objectStateOf(itemAt(stored, position)) : undefined;
    }
    return undefined;
  }

  #childAtSegment(parent: State, text: string, start: number, end: number): State | undefined {
    let at = start;
    while (at < end && text.charCodeAt(at) !== SLASH) at++;
    this.#end = at;
    const segment = text.slice(start, at);
    if (segment === '') return at === end ? parent : undefined;
    if (!segment.startsWith('@') || !/[\]\d]$/.test(segment)) return childAtSegment(parent, segment);
    let index = this.#indexes.get(parent);
    if (index === undefined) this.#indexes.set(parent, (index = indexOfChildren(parent)));
    if (!index.has(segment)) index.set(segment, childAtSegment(parent, segment));
    return index.get(segment);
  }

  /** An `xmi:id` wins over an ID attribute, and the first of two over the second. */
  #collectIDs(): Map<string, State> {
    const ids = new Map<string, State>();
    const visit = (state: State): void => {
      const id = state.extras?.id ?? null;
      const attribute = attributeIDOf(state);
      if (id !== null && ids.get(id)?.extras?.id !== id) ids.set(id, state);
      if (attribute !== null && !ids.has(attribute)) ids.set(attribute, state);
    };
    walk(
      this.roots.map((root) => root.object),
      visit,
    );
    return ids;
  }
}

function hasNameAndDot(text: string, start: number, { name }: Slot): boolean {
  if (name === null || text.charCodeAt(start + name.length) !== DOT) return false;
  for (let i = 0; i < name.length; i++) if (text.charCodeAt(start + i) !== name.charCodeAt(i)) return false;
  return true;
}

/** The children that go by keys, and those in feature maps. */
function indexOfChildren(parent: State): Map<string, State | undefined> {
  const index = new Map<string, State>();
  for (const slot of parent.layout.slots) {
    if (!slot.containment || !slot.many || !(slot.hasKeys || slot.kind === 'member')) continue;
    itemsOf(storedIn(parent, slot)).forEach((item, position) => {
      if (item === null) return;
      const child = stateOf(item as EObject);
      const segment = slot.hasKeys ? segmentOf(child) : `@${slot.name}.${position}`;
      if (!index.has(segment)) index.set(segment, child);
    });
  }
  return index;
}
