import { childAtSegment } from '../resource/fragments.js';
import { objectsByID } from '../resource/id-index.js';
import { keysOf } from '../resource/keyed-segments.js';
import { type FragmentSyntax, objectsByName } from '../resource/name-index.js';
import { storedIn } from '../store/contents.js';
import { countOf, itemAt, itemsOf } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { objectStateOf, type State, stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';
import { PieceCache, type SourceText } from './source-text.js';

const SLASH = 0x2f;
const DOT = 0x2e;
const AT = 0x40;
const ZERO = 0x30;

/**
 * Finds objects by URI fragment in a tree that no longer changes. A large file has several fragments for each object,
 * so the common paths are read where they stand in the text, without making a string.
 */
export class FragmentFinder {
  #ids: Map<string, State> | null = null;
  #names: Map<string, State> | null = null;
  /** The children by segment, for the lists that are too costly to search each time. */
  readonly #indexes = new Map<State, Map<string, State | undefined>>();
  /** Where the number or the segment that was read last ends. */
  #end = 0;

  /** One child of each list that a path has led into, keyed by that path without its final position. */
  readonly #lists: PieceCache<State>;

  constructor(
    private readonly roots: readonly State[],
    private readonly source: SourceText,
    private readonly syntax: FragmentSyntax | null = null,
  ) {
    this.#lists = new PieceCache(source);
  }

  find(fragment: string): State | undefined {
    return this.#follow(fragment, 0, fragment.length);
  }

  /** As `find`, for the file's text from `start` to `end`. Most paths differ from an earlier one in the last number alone. */
  findInPlace(start: number, end: number): State | undefined {
    const { codes, text } = this.source;
    let digits = end;
    while (digits > start && codes[digits - 1] >= ZERO && codes[digits - 1] <= ZERO + 9) digits--;
    if (digits === end || codes[start] !== SLASH) return this.#follow(text, start, end);
    const sibling = this.#lists.get(start, digits);
    if (sibling !== undefined) {
      let position = 0;
      for (let at = digits; at < end; at++) position = position * 10 + codes[at] - ZERO;
      return childAt(sibling.container as State, sibling.containment as Slot, position);
    }
    const found = this.#follow(text, start, end);
    const list = found?.containment;
    const isByPosition = list?.kind === 'stored' && text.endsWith(`/@${list.name}.`, digits);
    return found && isByPosition ? this.#lists.set(start, digits, found) : found;
  }

  #follow(text: string, start: number, end: number): State | undefined {
    if (this.syntax !== null) {
      const named = (this.#names ??= objectsByName(this.#objects, this.syntax)).get(text.slice(start, end));
      if (named !== undefined) return named;
    }
    if (text.charCodeAt(end - 1) === 0x3f) {
      // Some tools append a hint between question marks.
      const hint = start + text.slice(start, end - 1).lastIndexOf('?');
      if (hint > start) end = hint;
    }
    if (text.charCodeAt(start) !== SLASH) return (this.#ids ??= objectsByID(this.#objects)).get(text.slice(start, end));
    let state: State | undefined = this.roots[this.#number(text, start + 1, end)];
    while (state !== undefined && this.#end < end) {
      if (text.charCodeAt(this.#end) !== SLASH) return undefined;
      const segment = this.#end + 1;
      state = this.#childAtPosition(state, text, segment, end) ?? this.#childAtSegment(state, text, segment, end);
    }
    return state;
  }

  get #objects(): EObject[] {
    return this.roots.map((root) => root.object);
  }

  #number(text: string, start: number, end: number): number {
    let value = 0;
    let at = start;
    for (let digit; at < end && (digit = text.charCodeAt(at) - ZERO) >= 0 && digit <= 9; at++)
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
      return childAt(parent, slot, position);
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
}

function childAt(parent: State, slot: Slot, position: number): State | undefined {
  const stored = parent.get(slot);
  return position < countOf(stored) ? objectStateOf(itemAt(stored, position)) : undefined;
}

function hasNameAndDot(text: string, start: number, { name }: Slot): boolean {
  if (name === null || text.charCodeAt(start + name.length) !== DOT) return false;
  for (let i = 0; i < name.length; i++) if (text.charCodeAt(start + i) !== name.charCodeAt(i)) return false;
  return true;
}

/** The children that are addressed by keys, and those in feature maps, by segment. */
function indexOfChildren(parent: State): Map<string, State | undefined> {
  const index = new Map<string, State>();
  for (const slot of parent.layout.slots) {
    if (!slot.containment || !slot.many || !(slot.hasKeys || slot.kind === 'member')) continue;
    itemsOf(storedIn(parent, slot)).forEach((item, position) => {
      if (item === null) return;
      const child = stateOf(item as EObject);
      const keys = slot.hasKeys && keysOf(child.object, (slot.feature as EReference).eKeys);
      const segment = keys ? `@${slot.name}[${keys}]` : `@${slot.name}.${position}`;
      if (!index.has(segment)) index.set(segment, child);
    });
  }
  return index;
}
