import type { Resource } from '../resource/resource.js';
import { loadedIn } from './contents.js';
import { itemAt } from './items.js';
import type { Slot } from './slot.js';
import { objectStateOf, type State } from './state.js';
import { isAbsent } from './unloaded.js';

const LONGEST = 60;

/** Names an object in a message, as in `Book 'Dune'`. */
export function labelOf(state: State): string {
  const { layout } = state;
  if (layout.eClass === null) return (state.notifier as Resource).toString();
  if (isAbsent(state)) return layout.eClass.name;
  if (state.isProxy) return `${layout.eClass.name} proxy for ${String(state.extras?.proxyURI)}`;
  const texts = layout.current().slots.filter((slot) => slot.codec?.kind === 'string' && !slot.many);
  for (const slot of [layout.slotNamed('name'), layout.idSlot, texts.at(0)]) {
    const name = slot && itemAt(loadedIn(state, slot), 0);
    if (typeof name === 'string') return `${layout.eClass.name} ${describeValue(name)}`;
  }
  return layout.eClass.name;
}

/** Names a feature in a message, as in `Book.title`. */
export function slotLabel(state: State, slot: Slot): string {
  return slot.property ?? `${state.layout.eClass.name}.${slot.name}`;
}

/** Shows any value in a message. */
export function describeValue(value: unknown): string {
  const state = objectStateOf(value);
  if (state !== undefined) return labelOf(state);
  if (typeof value === 'string') return `'${value.length > LONGEST ? `${value.slice(0, LONGEST)}…` : value}'`;
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}
