/** Converts the values of the merge rules into ordinary model values. */
import type { DynamicEObject, EStructuralFeature } from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import { labelOf, objectStateOf, type Slot, type State } from '@emfkit/ecore/internal/storage';
import { ID, type Reader, type ReadValue, UNKNOWN } from './reader.js';

/** A value as `eGet` would give it in a version. An entry of a feature map is `{ feature, value }`. */
export function liveValue(reader: Reader, { object, text, stored, entry }: ReadValue): unknown {
  const value = object === undefined ? (text ?? stored ?? null) : reader.stateOf(object)?.object;
  return entry === undefined ? value : { feature: entry, value };
}

/** Null for a file. */
export function liveObject(state: State | undefined): DynamicEObject | null {
  return state?.layout.eClass ? state.object : null;
}

/** Null for the roots of a file, an `xmi:id` and unknown XML. */
export function liveFeature(state: State | undefined, name: string): EStructuralFeature | null {
  return slotNamed(state, name)?.feature ?? null;
}

function slotNamed(state: State | undefined, name: string): Slot | undefined {
  return state?.layout.eClass && name !== ID && name !== UNKNOWN ? state.layout.slotNamed(name) : undefined;
}

/** Shows a value in one line. */
export function show(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value))
    return `[${[...value.slice(0, 8).map(show), ...(value.length > 8 ? ['…'] : [])].join(', ')}]`;
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return `${value.length} bytes`;
  const state = objectStateOf(value);
  if (state?.isProxy) return String(state.extras?.proxyURI);
  if (state === undefined && typeof value === 'object' && value !== null && 'feature' in value && 'value' in value)
    return `${(value.feature as EStructuralFeature).name} ${show(value.value)}`;
  const text = state ? labelOf(state) : typeof value === 'bigint' ? String(value) : describeValue(value);
  return text.replace(/\p{Cc}/gu, (control) =>
    JSON.stringify(control)
      .slice(1, -1)
      .replace(/\p{Cc}/u, '?'),
  );
}
