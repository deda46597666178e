import {
  type EObject,
  type EStructuralFeature,
  ModelError,
  type ModelNotification,
  NotLoadedError,
  type ResourceSet,
} from '@emfkit/ecore';
import { slotFor, stateOf, valuesOf, withLoaded } from '@emfkit/ecore/internal/storage';
import { OclError } from '@emfkit/ocl';
import { Extents } from '@emfkit/ocl/internal';
import { callAll } from '@emfkit/ocl-eventmanager/internal';
import { isContext } from '../contexts.js';
import { ChangeFeed } from './change-feed.js';
import { differences } from './list-differences.js';
import { Waiting } from './waiting.js';
import { WatchedExpression } from './watched-expression.js';

/**
 * Makes the objects of a resource set send notifications when the value of a derived feature changes, as they do for a
 * stored one. A value that is `invalid` counts as none. Returns the function that ends this. Throws a `ModelError` if
 * the feature is not derived, and an `OclError` if its OCL is faulty.
 */
export function notifyDerivedChanges(models: ResourceSet, feature: EStructuralFeature): () => void {
  const context = feature.eContainingClass;
  if (!feature.derived || context === null)
    throw new ModelError('type', `${feature.name} is not a derived feature of a class.`);
  const known = new Map<EObject, readonly unknown[]>();
  let isUpdating = false;

  const update = (): void => {
    if (isUpdating) return;
    const events: ModelNotification[] = [];
    isUpdating = true;
    try {
      const instances = (): Iterable<EObject> => Extents.of(models).instancesOf(context);
      const outdated = expression.takeOutdated() ?? [...known.keys(), ...withLoaded(stateOf(models), instances)];
      for (const object of new Set([...outdated, ...waiting.takeReady()])) {
        const before = known.get(object);
        const after = isContext(object, context, models) ? presentValues(object, feature, waiting) : undefined;
        if (after === undefined) known.delete(object);
        else known.set(object, after);
        if (before !== undefined && after !== undefined)
          for (const event of eventsFor(object, feature, before, after)) events.push(event);
      }
    } finally {
      isUpdating = false;
    }
    callAll(events, (event) => event.notifier.eNotify(event));
  };
  const { feed, leave } = ChangeFeed.join(models, update);
  const waiting = new Waiting(feed);
  let expression: WatchedExpression;
  try {
    expression = WatchedExpression.ofFeature(models, feed, feature);
    update();
  } catch (error) {
    leave();
    throw error;
  }
  return () => {
    expression.dispose();
    leave();
  };
}

/** Undefined while they depend on something that is not loaded. */
function presentValues(object: EObject, feature: EStructuralFeature, waiting: Waiting): readonly unknown[] | undefined {
  try {
    return valuesOf(stateOf(object), slotFor(stateOf(object), feature)).slice();
  } catch (error) {
    if (error instanceof OclError && error.code === 'invalid') return [];
    if (error instanceof NotLoadedError) return void waiting.add(object, error);
    throw error;
  }
}

function eventsFor(
  notifier: EObject,
  feature: EStructuralFeature,
  before: readonly unknown[],
  after: readonly unknown[],
): ModelNotification[] {
  const { codec, many } = slotFor(stateOf(notifier), feature);
  const keyOf = (value: unknown): unknown => (value === null ? null : (codec?.keyOf?.(value) ?? value));
  const event = (kind: string, oldValue: unknown, newValue: unknown, position: number): ModelNotification =>
    ({
      kind,
      notifier,
      feature,
      property: null,
      oldValue,
      newValue,
      position,
      wasSet: before.length > 0,
      isTouch: false,
    }) as ModelNotification;
  if (many) {
    return differences(before, after, keyOf).map(({ kind, value, position, from = null }) =>
      kind === 'remove' ? event(kind, value, null, position) : event(kind, from, value, position),
    );
  }
  const [old, now] = [before.at(0) ?? null, after.at(0) ?? null];
  return Object.is(keyOf(old), keyOf(now))
    ? []
    : [event(now === null && feature.unsettable ? 'unset' : 'set', old, now, -1)];
}
