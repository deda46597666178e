import { ListError } from '@emfkit/common-util';
import { describeValue, labelOf, slotLabel } from '../store/labels.js';
import { RESOURCES, type Slot } from '../store/slot.js';
import { objectStateOf, type State, stateOf } from '../store/state.js';
import type { FeatureMapEntry, ModelNotifier } from '../types/e-object.js';
import { ModelError, suggestion } from '../basics/model-error.js';
import { isEnum } from '../facts/kinds.js';

/** The form in which a slot stores a value. Throws if the value does not fit. */
export function checked(state: State, slot: Slot, value: unknown): unknown {
  const { codec } = slot;
  if (value === null || value === undefined) {
    if (codec === null ? !slot.many : codec.nullable) return null;
    if (!slot.many) return slot.defaultValue;
    throw new ListError('null', `${slotLabel(state, slot)} cannot hold null.`);
  }
  if (codec !== null) return codec.accept(value) ?? refuse(state, slot, value, codec.expected);
  if (slot.isFeatureMap) return checkedEntry(state, slot, value);
  if (slot === RESOURCES) {
    const isResource = stateOf(value as ModelNotifier) !== undefined && Reflect.has(value, 'contents');
    return isResource && objectStateOf(value) === undefined ? value : refuse(state, slot, value, 'a resource');
  }
  const target = objectStateOf(value);
  const type = slot.kind === 'container' ? (slot.opposite?.eContainingClass ?? null) : slot.type;
  if (target !== undefined && (type === null || target.layout.conformsTo(type))) return value;
  return refuse(state, slot, value, type === null ? 'a model object' : `an instance of ${type.name}`);
}

/** As `checked`, for the whole content of a list. */
export function checkedAll(state: State, slot: Slot, values: unknown): unknown[] {
  if (typeof values !== 'object' || values === null || !(Symbol.iterator in values)) {
    return refuse(state, slot, values, 'a list of values');
  }
  return Array.from(values as Iterable<unknown>, (value) => checked(state, slot, value));
}

export function checkChangeable(state: State, slot: Slot): void {
  if (slot.changeable) return;
  const why =
    slot.kind === 'computed'
      ? 'is derived, and has no code to set it. Give it some with implement()'
      : 'is not changeable';
  throw new ModelError('unchangeable', `${slotLabel(state, slot)} ${why}.`);
}

function checkedEntry(state: State, slot: Slot, entry: unknown): FeatureMapEntry {
  const { feature, value } = entry as FeatureMapEntry;
  if (objectStateOf(feature)?.layout.slotNamed('changeable') === undefined) {
    return refuse(state, slot, entry, 'an entry with a feature and a value');
  }
  const map = slot.source ?? slot;
  const declared = state.layout.slotOf(feature);
  if (
    (declared && (declared.source !== map || declared.isFeatureMap)) ||
    (slot !== map && !state.layout.admits(slot, feature))
  ) {
    throw new ModelError('type', `${slotLabel(state, slot)} cannot hold entries of the feature '${feature.name}'.`);
  }
  return Object.freeze({ feature, value: checked(state, state.layout.memberSlot(map, feature), value) });
}

function refuse(state: State, slot: Slot, value: unknown, expected: string): never {
  const type = slot.feature?.eType ?? null;
  const hint =
    isEnum(type) && typeof value === 'string'
      ? suggestion(
          value,
          type.eLiterals.map((each) => each.name),
        )
      : '';
  const where = slot.property === null ? `${slot.name} of ${labelOf(state)}` : slot.property;
  throw new ModelError('type', `Cannot put ${describeValue(value)} in ${where}: it takes ${expected}.${hint}`);
}
