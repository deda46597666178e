/** Replaces proxies by their targets as they are read. */
import type { URI } from '@emfkit/common-util';
import type { Resource } from '../resource/resource.js';
import { entriesOf, entryPositions, storedIn } from '../store/contents.js';
import { holds, itemAt } from '../store/items.js';
import type { Slot } from '../store/slot.js';
import { isWithin, objectStateOf, resourceOf, type State, stateOf } from '../store/state.js';
import { requireObject } from '../store/unloaded.js';
import type { EObject, FeatureMapEntry } from '../types/e-object.js';
import type { EClass } from '../types/metamodel.js';
import { runEdit } from './edit.js';
import { ReplaceStep } from './list-steps.js';
import { ContainerStep } from './place-steps.js';
import { latestProxyFor, positionAmongTargets, targetFrom, targetOf } from './targets.js';
import { ValueStep } from './value-steps.js';

/** The value at `index` of a slot, which is `item`, once it is resolved. */
export function resolved(state: State, slot: Slot, index: number, item: unknown): unknown {
  if (slot.isFeatureMap) return resolvedEntry(state, slot, index, item as FeatureMapEntry);
  if (!slot.isReference || !objectStateOf(item)?.isProxy) return item;
  if (slot.kind === 'container') return containerOf(state)?.object;
  if (slot.source === null) return replaceProxy(state, slot, slot, index, item as EObject);
  const position = entryPositions(state, slot)[index];
  return resolvedEntry(state, slot.source, position, entriesOf(state, slot.source)[position]).value;
}

/**
 * An object's container. If the container is a proxy, it is resolved by resolving the real container's proxy for this
 * child.
 */
export function containerOf(state: State): State | null {
  const { container, containment } = requireObject(state);
  const back = container?.isProxy && containment?.opposite ? state.layout.slotOf(containment.opposite) : undefined;
  if (container === null || containment === null || back === undefined) return container;
  const parent = stateOf(targetOf(state, back, container.object));
  const slot = parent === container ? undefined : parent.layout.slotOf(containment.feature);
  const index = slot === undefined ? -1 : positionAmongTargets(parent, slot, state.notifier);
  if (slot !== undefined && index >= 0) resolved(parent, slot, index, itemAt(storedIn(parent, slot), index));
  return state.container;
}

function resolvedEntry(state: State, slot: Slot, index: number, entry: FeatureMapEntry): FeatureMapEntry {
  if (!objectStateOf(entry.value)?.isProxy) return entry;
  const map = slot.source ?? slot;
  const position = slot === map ? index : entryPositions(state, slot)[index];
  replaceProxy(state, map, state.layout.memberSlot(map, entry.feature), position, entry.value as EObject);
  return entriesOf(state, map)[position];
}

/** `list` is where the proxy is stored: `reference` itself, or its feature map. */
function replaceProxy(state: State, list: Slot, reference: Slot, index: number, proxy: EObject): EObject {
  requireObject(stateOf(proxy));
  const target = targetOf(state, reference, proxy);
  const child = reference.containment ? stateOf(target) : null;
  if (target === proxy) return proxy;
  // A child cannot be its own container, nor in one list twice.
  if (child !== null && (isWithin(state, child) || (child.container === state && holds(state.get(list), list, target))))
    return proxy;

  stateOf(proxy).openExtras().resolvedTo = target;
  keepSpelling(state, proxy, target);
  runEdit((edit) => {
    const before = itemAt(state.get(list), index);
    const after = list.isFeatureMap ? Object.freeze({ feature: reference.feature, value: target }) : target;
    if (list.many) edit.perform(new ReplaceStep(state, list, index, before, after, true));
    else edit.perform(new ValueStep(state, list, before, after, true));
    if (child === null) return;
    if (stateOf(proxy).container === state) edit.perform(new ContainerStep(stateOf(proxy), null, null));
    if (child.container?.isProxy ?? true) {
      if (child.container !== null) keepSpelling(child, child.container.object, state.object);
      edit.perform(new ContainerStep(child, state, reference));
    }
  }, 'resolve');
  return target;
}

function keepSpelling(holder: State, proxy: EObject, target: EObject): void {
  if (proxy.eClass() === target.eClass() && proxy.eProxyURI()?.toString() === uriOf(target)?.toString()) return;
  (holder.openExtras().spellings ??= new Map()).set(target, proxy);
}

/** The URI of an object: that of its resource with its fragment, or of a proxy. Null if it is in no resource. */
export function uriOf(object: EObject): URI | null {
  const state = requireObject(stateOf(object));
  if (state.isProxy) return object.eProxyURI();
  const resource = resourceOf(state)?.notifier as Resource | undefined;
  return resource === undefined ? null : resource.uri.appendFragment(resource.getURIFragment(object));
}

/**
 * How the file of `holder` spelled a reference to `target`, if a save would spell it differently and the old spelling
 * still leads to the target. Writers use it so that reading a model never changes what is saved.
 */
export function spellingOf(holder: State, target: EObject): { readonly uri: URI; readonly eClass: EClass } | undefined {
  const proxy = holder.extras?.spellings?.get(target);
  const written = proxy?.eProxyURI();
  const home = written ? resourceOf(holder) : null;
  const uri = written && home ? respelled(home, written, stateOf(target)) : null;
  return proxy && uri ? { uri, eClass: proxy.eClass() } : undefined;
}

/** For an unloaded object whose proxy URI has an id that no file can spell: the path that a save writes in its place. */
export const lastPaths = /* @__PURE__ */ new WeakMap<State, string>();

/**
 * The URI by which the resource `home` should refer to a value. It keeps as much of `written` as it can: the whole URI,
 * or else the name of the file. Null if the value is now in another file.
 */
export function respelled(home: State, written: URI, value: State): URI | null {
  const set = (home.notifier as Resource).resourceSet;
  if (set === null) return null;
  const target = standingFor(home, value);
  const last = target.eProxyURI();
  if (last !== null) {
    const isSameFile = set.keyOf(last.trimFragment()) === set.keyOf(written.trimFragment());
    const needsPath = last.fragment !== written.fragment && /[\s#]/.test(last.fragment ?? '');
    const path = needsPath ? lastPaths.get(stateOf(target)) : undefined;
    return isSameFile ? written.appendFragment(path ?? last.fragment) : null;
  }
  if (set.getEObject(written) === target) return written;
  const moved = written.appendFragment(uriOf(target)?.fragment ?? '');
  return !/[\s#]/.test(moved.fragment ?? '') && set.getEObject(moved) === target ? moved : null;
}

/** The object that a value is or stands for. If none is loaded, the proxy that knows its last place. */
export function standingFor(home: State, value: State): EObject {
  return value.isProxy ? (targetFrom(home, value) ?? latestProxyFor(value).object) : value.object;
}
