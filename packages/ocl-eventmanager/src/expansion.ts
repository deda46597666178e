import {
  type EObject,
  type FeatureMapEntry,
  type ModelNotification,
  type ModelNotifier,
  Resource,
} from '@emfkit/ecore';
import {
  CONTENTS,
  itemsOf,
  objectStateOf,
  readFeature,
  type Slot,
  type State,
  stateOf,
  isAbsent,
  loadedIn,
  withLoaded,
  walk,
} from '@emfkit/ecore/internal/storage';
import { changesContainment } from './event-facts.js';

/**
 * Expands a change into synthetic events. These describe an attached subtree as if it were being filled in, and a
 * detached one as if it were being emptied. Parents come before their children, and features in their order. Nothing is
 * resolved or derived.
 */
export function expansionOf(event: ModelNotification): ModelNotification[] {
  const events: ModelNotification[] = [];
  if (event.isTouch || event.kind === 'move') return events;
  for (const isNew of [false, true]) {
    const describe = (state: State, slot: Slot): void => {
      const values = valuesIn(state, slot);
      if (values.length > 0) events.push(synthetic(state, slot, values, isNew));
    };
    for (const top of movedBy(event, isNew)) {
      if (top instanceof Resource) describe(stateOf(top), CONTENTS);
      const roots = top instanceof Resource ? (valuesIn(stateOf(top), CONTENTS) as EObject[]) : [top as EObject];
      walk(roots, (state) => {
        if (standsIn(state)) return false;
        for (const slot of state.layout.current().slots) if (isStored(slot)) describe(state, slot);
        return true;
      });
    }
  }
  return events;
}

/** The objects or resources that an event added or removed. */
function movedBy(event: ModelNotification, isNew: boolean): ModelNotifier[] {
  if (isNew && event.kind === 'removeMany') return [];
  const values = [isNew ? event.newValue : event.oldValue].flat();
  if (event.property === 'resources') return values.filter((value) => value instanceof Resource);
  if (changesContainment(event)) return values.filter((value) => objectStateOf(value)) as EObject[];

  // The features that a class declares send their own notifications for their entries in a feature map. Those of a
  // wildcard cannot.
  const layout = objectStateOf(event.notifier)?.layout;
  const map = event.feature === null ? undefined : layout?.slotOf(event.feature);
  if (layout === undefined || !map?.isFeatureMap || map.source !== null) return [];
  return (values as (FeatureMapEntry | boolean | null)[]).flatMap((entry) => {
    if (entry === null || typeof entry !== 'object') return [];
    const { isOpen, containment } = layout.memberSlot(map, entry.feature);
    return isOpen && containment && entry.value !== null ? [entry.value as EObject] : [];
  });
}

/**
 * Whether a manager created an event to describe a value in a subtree that was attached or detached. Such an event has
 * no position.
 */
export function isSynthetic(event: ModelNotification): boolean {
  return 'isSynthetic' in event;
}

/** The objects of an unloaded resource are proxies too, but still have their values. */
function standsIn(state: State | undefined): boolean {
  return state !== undefined && state.isProxy && !state.extras?.discarded;
}

function isStored(slot: Slot): boolean {
  return slot.kind === 'member' || (slot.kind !== 'computed' && !slot.feature.derived);
}

function valuesIn(state: State, slot: Slot): readonly unknown[] {
  if (slot.many)
    return itemsOf(loadedIn(state, slot))
      .filter((value) => !isAbsent(objectStateOf(value)))
      .map((value) => (value !== null && slot.codec?.copy?.(value)) || value);
  const value = withLoaded(state, () => readFeature(state, slot, false));
  return value === null || standsIn(objectStateOf(value)) ? [] : [value];
}

function synthetic(
  { notifier }: State,
  { many, feature, property }: Slot,
  values: readonly unknown[],
  isNew: boolean,
): ModelNotification {
  const isOne = values.length === 1;
  const value = isOne ? values[0] : values;
  const kind = !many ? 'set' : isNew ? (isOne ? 'add' : 'addMany') : isOne ? 'remove' : 'removeMany';
  const [oldValue, newValue] = isNew ? [null, value] : [value, null];
  return {
    kind,
    notifier,
    feature,
    property,
    oldValue,
    newValue,
    position: -1,
    wasSet: !isNew,
    isTouch: false,
    isSynthetic: true,
  } as ModelNotification;
}
