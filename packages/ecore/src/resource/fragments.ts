/** URI fragments that are paths, such as `//@books.2/@cover`. */
import { resolved } from '../change/resolving.js';
import { entriesOf, positionInList, storedIn, walk } from '../store/contents.js';
import { countOf, itemAt, itemsOf, type Stored } from '../store/items.js';
import { CONTENTS, type Slot } from '../store/slot.js';
import { objectStateOf, type State } from '../store/state.js';
import { partOf, requireObject } from '../store/unloaded.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';
import type { EReference } from '../types/metamodel.js';
import { idOf, objectsByID } from './id-index.js';
import { firstWithKeys, keysOf } from './keyed-segments.js';
import { nameIndexes } from './name-index.js';
import { childNamed, namesBelow } from './named-segments.js';

/** The path to an object from the roots of a resource, or `/-1` if the resource does not hold it. */
export function pathOf(resource: State, state: State): string {
  let path = '';
  let current = state;
  for (; current.ownResource !== resource; current = current.container) {
    if (current.container === null) return '/-1';
    path = `/${segmentOf(current)}${path}`;
  }
  return `/${rootSegmentOf(resource, current)}${path}`;
}

/** The first segment of a path: the position of a root, or nothing for the only one. */
export function rootSegmentOf(resource: State, root: State): string {
  const roots = storedIn(resource, CONTENTS);
  if (countOf(roots) === 1) return '';
  // A root that also has a container is in two lists, and has only one `position` hint.
  return String(root.container === null ? positionInList(root, roots) : itemsOf(roots).indexOf(root.notifier));
}

/** The segment that leads to a child from its container. */
export function segmentOf(child: State): string {
  const parent = child.container as State;
  const slot = child.containment as Slot;
  const name = parent.layout.current().isMetamodelElement ? namesBelow(parent).segments.get(child) : undefined;
  if (name !== undefined) return name;
  if (slot.isOpen) {
    const map = slot.source as Slot;
    return `@${map.name}.${entriesOf(parent, map).findIndex((entry) => entry.value === child.notifier)}`;
  }
  if (!slot.many) return `@${slot.name}`;
  const part = slot.hasKeys ? null : partOf(parent, slot);
  if (part !== null) return `@${slot.name}.${part.indexAt(positionInList(child, parent.get(slot)))}`;
  const stored = storedIn(parent, slot);
  if (slot.hasKeys) {
    const keys = keysOf(child.object, (slot.feature as EReference).eKeys);
    // If an earlier sibling has the same keys, they would lead to that sibling.
    const first = firstWithKeys(parent, slot, keys, (index) => objectStateOf(itemAt(stored, index)));
    if (first === child || child.isProxy) return `@${slot.name}[${keys}]`;
  }
  // The values in a feature map may be nil.
  const position = slot.source === null ? positionInList(child, stored) : itemsOf(stored).indexOf(child.notifier);
  return `@${slot.name}.${position}`;
}

/**
 * Whether a reference in a file can use this id as its fragment. A reader would mistake some ids for a path, a URI or
 * two references.
 */
export function isSpellable(id: string): boolean {
  return /^[^/\s#][^\s#]*$/.test(id);
}

/** Where the objects of a resource are. */
export interface Fragments {
  readonly fragments: Map<State, string>;
  /** The paths of those whose fragment is an id that no file can spell. */
  readonly paths: Map<State, string>;
}

/** The fragment of each object of a resource. Paths share their starts, so a deep model takes no more room than a flat one. */
export function fragmentsIn(resource: State): Fragments {
  const roots = itemsOf(resource.get(CONTENTS)) as readonly EObject[];
  const fragments = new Map<State, string>();
  const visit = (state: State): void => {
    const isRoot = state.ownResource === resource;
    const above = isRoot ? '' : fragments.get(state.container as State);
    fragments.set(state, `${above}/${isRoot ? rootSegmentOf(resource, state) : segmentOf(state)}`);
  };
  walk(roots, visit, true);
  const [names, owners] = [nameIndexes.get(resource), objectsByID(roots)];
  const paths = new Map<State, string>();
  for (const [state, path] of owners.size > 0 || names ? fragments : []) {
    const [name, id] = [names?.nameOf(state), idOf(state)];
    if (name !== undefined) fragments.set(state, name);
    else if (id !== null && owners.get(id) === state && !id.startsWith('/')) {
      fragments.set(state, id);
      if (!isSpellable(id)) paths.set(state, path);
    }
  }
  return { fragments, paths };
}

/** The object at a path below some roots. */
export function objectAtPath(roots: Stored, path: string): EObject | null {
  const [, first, ...segments] = path.split('/');
  const index = first === '' ? 0 : indexIn(first);
  let state = index < countOf(roots) ? objectStateOf(itemAt(roots, index)) : undefined;
  if (state !== undefined) requireObject(state);
  for (const segment of segments) state = state && childAtSegment(state, segment);
  return state?.object ?? null;
}

/** Where one segment of a path leads from an object. */
export function childAtSegment(parent: State, segment: string): State | undefined {
  if (!segment.startsWith('@')) {
    // JSON takes an entry of a feature map for a step of its own, and goes on to its value: `@group.1/part`.
    if (parent.containment?.source && (segment === 'value' || segment === parent.containment.name)) return parent;
    return parent.layout.isMetamodelElement ? childNamed(parent, segment) : undefined;
  }
  const [, name, position, keys] = /^@([^[]*?)(?:\.(\d+)|\[(.*)\])?$/s.exec(segment) ?? [];
  const slot = parent.layout.slotNamed(name);
  if (slot === undefined || slot.codec !== null) return undefined;

  const part = position === undefined ? null : partOf(parent, slot);
  if (part !== null && Number(position) >= part.length()) return undefined;
  const stored = part === null ? storedIn(parent, slot) : parent.get(slot);
  const at = (index: number): State | undefined =>
    index < countOf(stored) ? follow(parent, slot, index, itemAt(stored, index)) : undefined;
  if (position !== undefined) return at(part?.positionOf(Number(position)) ?? Number(position));
  if (keys === undefined) return slot.many ? undefined : at(0);
  return firstWithKeys(parent, slot, keys, at);
}

/** The proxies that are being followed, so that one whose path leads through itself stays a proxy. */
const following = new Set<State>();

/** The object that an item of a slot is or wraps, resolved. */
function follow(parent: State, slot: Slot, index: number, item: unknown): State | undefined {
  const objectIn = (each: unknown): State | undefined =>
    objectStateOf(slot.isFeatureMap ? (each as FeatureMapEntry).value : each);
  const state = objectIn(item);
  if (!state?.isProxy || following.has(state)) return state;
  following.add(state);
  try {
    return objectIn(resolved(parent, slot, index, item));
  } finally {
    following.delete(state);
  }
}

function indexIn(text: string): number {
  return /^\d+$/.test(text) ? Number(text) : Infinity;
}
