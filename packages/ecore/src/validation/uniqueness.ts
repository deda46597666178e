import { attributeIDOf } from '../resource/id-index.js';
import { itemsOf, keyOf } from '../store/items.js';
import { describeValue, labelOf } from '../store/labels.js';
import type { Slot } from '../store/slot.js';
import { type State, stateOf } from '../store/state.js';
import type { EObject } from '../types/e-object.js';
import type { Findings } from './findings.js';
import type { FeaturePlan } from './plan.js';
import type { ResourceFinder } from './resource-finder.js';
import { resolvedValuesIn } from './values.js';

/** Reports an object whose ID leads to another one in its resource. */
export function checkID(state: State, slot: Slot, resources: ResourceFinder, findings: Findings): void {
  const id = attributeIDOf(state);
  const resource = resources.of(state);
  const other = resource === null || id === null ? undefined : resources.ownerOf(id, resource);
  if (other === undefined || other === state) return;
  const problem = `its ID ${describeValue(id)} is also that of ${labelOf(other)}. Change '${slot.name}' on one of them.`;
  findings.add(state, 'UniqueID', problem);
}

/** Reports each element of a map, or of a reference with keys, that has the key of an earlier one. */
export function checkKeys(state: State, plan: FeaturePlan, items: readonly EObject[], findings: Findings): void {
  if (items.length < 2) return;
  const { feature, isMap, name } = plan.slot;
  const numbers = new Map<unknown, number>();
  const numberOf = (key: unknown): number => numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;

  const check = (code: string, keyNames: readonly string[]): void => {
    const firsts = new Map<string, number>();
    items.forEach((item, index) => {
      const element = stateOf(item);
      if (element.isProxy) return;
      const parts = keyNames.map((keyName) => keyParts(element, keyName).map(numberOf));
      const key = parts.join(';');
      const first = firsts.get(key);
      if (first === undefined) return void firsts.set(key, index);
      const problem = `in '${name}', the elements at ${first} and ${index} have the same ${keyNames.join(' and ')}. Change or remove one of them.`;
      findings.add(state, code, problem, { feature });
    });
  };
  const keyNames = plan.keys.map((key) => key.name);
  if (keyNames.length > 0) check('EveryKeyUnique', keyNames);
  if (isMap) check('EveryMapEntryUnique', ['key']);
}

/** The values of a key feature, each in a form that is identical for equal values. */
function keyParts(element: State, name: string): readonly unknown[] {
  const slot = element.layout.slotNamed(name);
  if (slot === undefined) return [element];
  const stored = resolvedValuesIn(element, slot);
  return (stored === undefined && !slot.many ? [slot.defaultValue] : itemsOf(stored)).map((item) => keyOf(slot, item));
}
