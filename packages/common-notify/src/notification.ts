/** What every notification has. Values that are absent are null. */
interface Change<N, F, Kind, Old, New> {
  /** What happened. It tells what `oldValue` and `newValue` hold. */
  readonly kind: Kind;
  /** What changed. */
  readonly notifier: N;
  /** The feature that changed, if the notifier has features. */
  readonly feature: F | null;
  /** What changed on a notifier that has no features, such as a resource's `contents`. */
  readonly property: string | null;
  /** What was replaced or removed; for a move, the old position. */
  readonly oldValue: Old;
  /** What was set, added or moved; for `removeMany`, the positions. */
  readonly newValue: New;
  /** The position in a list (the first, if there are several), or -1. */
  readonly position: number;
  /** Whether the feature counted as set before the change. */
  readonly wasSet: boolean;
  /** Whether the state is the same as before, as when a value is set again or a proxy is resolved. */
  readonly isTouch: boolean;
}

/**
 * A change that has happened, told apart by `kind`. It has all the fields of {@link NotificationFields}.
 *
 * | Kind | `oldValue` | `newValue` |
 * | --- | --- | --- |
 * | `set`, `unset` | the value before | the value after |
 * | `resolve` | the proxy | what it stood for |
 * | `add`, `addMany` | null | the value, or the values |
 * | `remove` | the value | null |
 * | `removeMany` | the values | the positions that they had, or null for all |
 * | `move` | the old position | the value |
 * | `removingAdapter` | the adapter | null |
 */
export type Notification<N = unknown, F = unknown> =
  | Change<N, F, 'set', unknown, unknown>
  | Change<N, F, 'unset', unknown, unknown>
  | Change<N, F, 'add', null, unknown>
  | Change<N, F, 'addMany', null, readonly unknown[]>
  | Change<N, F, 'remove', unknown, null>
  | Change<N, F, 'removeMany', readonly unknown[], readonly number[] | null>
  | Change<N, F, 'move', number, unknown>
  | Change<N, F, 'resolve', unknown, unknown>
  | Change<N, F, 'removingAdapter', unknown, null>;

/** The kinds of change. */
export type NotificationKind = Notification['kind'];

/** The fields of a notification, of which only `kind` and `notifier` are needed. */
export interface NotificationFields<N = unknown, F = unknown> extends Partial<
  Change<N, F, NotificationKind, unknown, unknown>
> {
  /** What happened. */
  readonly kind: NotificationKind;
  readonly notifier: N;
}

/**
 * Makes a notification. Unless given, `wasSet` is whether there is an old value, and `isTouch` is worked out from the
 * values alone: pass it when a value stays the same but goes from unset to set, or back.
 */
export function createNotification<N, F = never>(fields: NotificationFields<N, F>): Notification<N, F> {
  const { kind, notifier, feature = null, property = null, oldValue = null, newValue = null, position = -1 } = fields;
  const wasSet = fields.wasSet ?? oldValue !== null;
  const isTouch = fields.isTouch ?? changesNothing(kind, oldValue, newValue, position);
  return { kind, notifier, feature, property, oldValue, newValue, position, wasSet, isTouch } as Notification<N, F>;
}

function changesNothing(kind: NotificationKind, oldValue: unknown, newValue: unknown, position: number): boolean {
  switch (kind) {
    case 'set':
    case 'unset':
      return Object.is(oldValue, newValue);
    case 'move':
      return oldValue === position;
    case 'resolve':
    case 'removingAdapter':
      return true;
    default:
      return false;
  }
}
