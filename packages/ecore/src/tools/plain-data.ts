import { checkOptions } from '../basics/options.js';
import { uriOf } from '../change/resolving.js';
import { readFeature, valuesOf } from '../objects/features.js';
import { propertyNameOf } from '../objects/prototypes.js';
import type { Slot } from '../store/slot.js';
import { isEObject, type State, stateOf } from '../store/state.js';
import type { DynamicEObject, EObject, FeatureMapEntry } from '../types/e-object.js';

/** What JSON can hold. */
export type PlainValue = string | number | boolean | null | PlainValue[] | { [key: string]: PlainValue };

/** The name of an object's class, and its features under the names of their properties. */
export interface PlainData {
  [feature: string]: PlainValue;
  /** The name of the class. */
  eClass: string;
}

/** What `plainDataOf` includes. */
export interface PlainDataOptions {
  /** With false, the features that contain other objects are left out. */
  readonly contents?: boolean;
  /** With true, derived and transient features are included. */
  readonly derived?: boolean;
  /** What stands for the target of a reference. By default `{ $ref }`, with its URI relative to the object's file. */
  readonly reference?: (target: DynamicEObject) => PlainValue;
}

/**
 * A copy of an object and its contents as plain data, for `JSON.stringify`, a log, a response or a test. A feature that
 * is not set has its default, and the container is left out. A value that JSON cannot hold, such as a date or a
 * `bigint`, is text. The result cannot be read back; use the JSON format for that.
 */
export function plainDataOf(object: EObject, options: PlainDataOptions = {}): PlainData {
  if (!isEObject(object))
    throw new TypeError('plainDataOf needs an object of a model. For a list, map it over the elements.');
  checkOptions('plainDataOf', options, { contents: 'boolean', derived: 'boolean', reference: 'function' });
  const { contents = true, derived = false, reference = (target) => ({ $ref: addressOf(target, object) }) } = options;
  const pending: [State, PlainData][] = [];

  const dataFor = (each: EObject): PlainData => {
    const data: PlainData = { eClass: each.eClass().name };
    if (each.eIsProxy()) data.$ref = String(each.eProxyURI());
    else pending.push([stateOf(each), data]);
    return data;
  };
  const plain = (holder: State, slot: Slot, value: unknown): PlainValue => {
    if (slot.isFeatureMap) {
      const { feature, value: inner } = value as FeatureMapEntry;
      return { feature: feature.name, value: plain(holder, holder.layout.memberSlot(slot, feature), inner) };
    }
    if (!isEObject(value)) return plainValueOf(value, slot);
    return contents && slot.containment && stateOf(value).container === holder ? dataFor(value) : reference(value);
  };

  const root = dataFor(object);
  for (const [state, data] of pending) {
    for (const slot of state.layout.current().slots) {
      const { feature } = slot;
      if ((slot.containment && !contents) || slot.kind === 'container') continue;
      if (!derived && (feature.transient || feature.derived)) continue;
      const values = slot.many ? valuesOf(state, slot) : [readFeature(state, slot)];
      const items = values.map((value) => (value === null ? null : plain(state, slot, value)));
      data[propertyNameOf(slot.name)] = slot.many ? items : items[0];
    }
  }
  return root;
}

function plainValueOf(value: unknown, { codec }: Slot): PlainValue {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value as PlainValue;
  if (value instanceof Date) return value.toISOString();
  if (codec?.kind === 'list') return (value as unknown[]).map(String);
  return codec === null || codec.kind === 'any' ? String(value) : codec.print(value);
}

/** Null for a target that is in no resource. */
function addressOf(target: EObject, from: EObject): string | null {
  const [uri, home] = [uriOf(target), from.eResource()];
  if (uri === null) return null;
  if (home === null) return uri.toString();
  return target.eResource() === home ? `#${uri.fragment}` : uri.deresolve(home.uri).toString();
}
