/** What proxies stand for. Nothing here changes a model. */
import type { URI } from '@emfkit/common-util';
import type { Resource } from '../resource/resource.js';
import { loadedIn } from '../store/contents.js';
import { holds, itemsOf, LONG, positionOf, type Stored } from '../store/items.js';
import { CONTENTS, type Slot } from '../store/slot.js';
import { objectStateOf, resourceOf, type State, stateOf } from '../store/state.js';
import { isAbsent } from '../store/unloaded.js';
import type { EObject } from '../types/e-object.js';

/** The loaded object that `value` stands for, as `holder` sees it; `value` itself if it is no proxy, or there is none. */
export function targetOf<T>(holder: State, slot: Slot, value: T): T | EObject {
  const extras = slot.isReference ? objectStateOf(value)?.extras : null;
  if (!extras?.proxyURI || !(slot.resolvesProxies || extras.alwaysResolves)) return value;
  const home = resourceOf(holder);
  const target = home && targetFrom(home, stateOf(value as EObject));
  if (target === null) return value;
  return slot.type === null || stateOf(target).layout.conformsTo(slot.type) ? target : value;
}

/**
 * The object that a proxy in the resource `home` stands for: the one that it is bound to, wherever that is now, or else
 * the one at its URI. A binding ends when the target's resource leaves the set.
 */
export function targetFrom(home: State, proxy: State): EObject | null {
  if (isAbsent(proxy)) return null;
  const { proxyURI, resolvedTo: bound } = latestProxyFor(proxy).openExtras();
  if (bound !== null && (resourceOf(stateOf(bound)) ?? home).container === home.container) return bound;
  const target = lookUp(home.notifier as Resource, proxyURI as URI);
  return target?.eIsProxy() ? null : target;
}

/**
 * The proxy itself or, if its target was unloaded and became a proxy too, that newer proxy, which has the latest URI.
 */
export function latestProxyFor(proxy: State): State {
  let latest = proxy;
  while (latest.extras?.resolvedTo?.eIsProxy()) latest = stateOf(latest.extras.resolvedTo);
  return latest;
}

function lookUp(home: Resource, uri: URI): EObject | null {
  if (home.resourceSet !== null) return home.resourceSet.getEObject(uri);
  return uri.trimFragment().equals(home.uri) ? home.getEObject(uri.fragment ?? '/') : null;
}

/** The position of a value among those of a slot that are loaded, or of a proxy that stands for it. */
export function positionAmongTargets(state: State, slot: Slot, value: unknown, stored = loadedIn(state, slot)): number {
  const child = slot.containment && Array.isArray(stored) ? objectStateOf(value) : undefined;
  if (child !== undefined && (stored as unknown[])[child.position] === value) return child.position;
  const position = positionOf(stored, slot, value);
  return position >= 0 ? position : positionOfProxyFor(state, slot, value, stored);
}

/** Whether what is loaded of a slot has a value, or a proxy that stands for it. */
export function holdsTarget(state: State, slot: Slot, value: unknown, stored = loadedIn(state, slot)): boolean {
  if (slot === CONTENTS) return objectStateOf(value)?.ownResource === state;
  const child = slot.containment && slot.kind === 'stored' ? objectStateOf(value) : undefined;
  if (child === undefined) return holds(stored, slot, value) || positionOfProxyFor(state, slot, value, stored) >= 0;
  if (child.container === state && child.containment === slot) return true;
  return child.ownResource !== null && positionOfProxyFor(state, slot, value, stored) >= 0;
}

/** Long lists that were found to hold no proxy, and the value of `proxyEpoch` then. */
const proxyFree = new WeakMap<object, number>();
let proxyEpoch = 0;

/** To be called when proxies are put into lists that exist, or objects in lists become proxies. */
export function proxiesAppeared(): void {
  proxyEpoch++;
}

function positionOfProxyFor(state: State, slot: Slot, value: unknown, stored: Stored): number {
  if (!slot.resolvesProxies || stored === undefined) return -1;
  const items = itemsOf(stored);
  if (items.length >= LONG && proxyFree.get(items) === proxyEpoch) return -1;
  let hasProxy = false;
  for (let i = 0; i < items.length; i++) {
    if (!objectStateOf(items[i])?.isProxy) continue;
    if (targetOf(state, slot, items[i]) === value) return i;
    hasProxy = true;
  }
  if (!hasProxy && items.length >= LONG) proxyFree.set(items, proxyEpoch);
  return -1;
}
