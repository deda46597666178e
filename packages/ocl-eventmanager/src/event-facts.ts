/** The properties of an event that filters and tables test. */
import type { ModelNotification } from '@emfkit/ecore';
import { type Layout, objectStateOf } from '@emfkit/ecore/internal/storage';

const NONE: readonly never[] = [];

/** The classes of the objects in an old or new value, each once. */
export function layoutsIn(value: unknown): readonly Layout[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((each) => objectStateOf(each)?.layout ?? NONE))];
  const state = objectStateOf(value);
  return state === undefined ? NONE : [state.layout];
}

export function changesContainment({ notifier, feature, property }: ModelNotification): boolean {
  if (feature === null) return property === 'contents';
  return objectStateOf(notifier)?.layout.slotOf(feature)?.containment ?? false;
}
