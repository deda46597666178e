import type { NotificationKind } from '@emfkit/common-notify';
import type { ReadonlyEList } from '@emfkit/common-util';
import type { EObject, ModelNotification } from './e-object.js';
import type { FeatureValue, IfKnown } from './feature-types.js';
import type { TypedEObject } from './lineage.js';
import type { EStructuralFeature } from './metamodel.js';

interface Change<T, Kind extends NotificationKind, Old, New> extends Pick<
  ModelNotification,
  'property' | 'position' | 'wasSet' | 'isTouch'
> {
  /** What happened. It tells what `oldValue` and `newValue` hold. */
  readonly kind: Kind;
  /** The object that changed. */
  readonly notifier: T;
  /** The feature that changed. */
  readonly feature: EStructuralFeature;
  /** What was replaced or removed; for a move, the old position. */
  readonly oldValue: Old;
  /** What was set, added or moved; for `removeMany`, the positions. */
  readonly newValue: New;
}

type ValueChange<T, V> = Change<T, 'set', V, V> | Change<T, 'unset', V, V> | Change<T, 'resolve', V, V>;

type ListChange<T, E> =
  | Change<T, 'set', E, E>
  | Change<T, 'unset', unknown, unknown>
  | Change<T, 'resolve', E, E>
  | Change<T, 'add', null, E>
  | Change<T, 'addMany', null, readonly E[]>
  | Change<T, 'remove', E, null>
  | Change<T, 'removeMany', readonly E[], readonly number[] | null>
  | Change<T, 'move', number, E>;

type ChangeOfValue<T, V> = unknown extends V
  ? ListChange<T, V>
  : [V] extends [ReadonlyEList<infer E>]
    ? ListChange<T, E>
    : ValueChange<T, V>;

/** A change of the feature named `N` of an object of the type `T`, or of any of its features. */
export type FeatureNotification<T extends EObject, N extends string = string> = ChangeOfValue<
  T,
  T extends TypedEObject ? IfKnown<T, N, FeatureValue<T, N>> : unknown
>;
