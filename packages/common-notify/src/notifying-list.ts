import { ArrayStorage, DelegatingEList, type ListOptions, type ListStorage } from '@emfkit/common-util';
import { checkOptions } from '@emfkit/common-util/internal';
import { NotificationChain } from './notification-chain.js';
import { createNotification, type Notification, type NotificationKind } from './notification.js';

/** What a notifying list needs of its notifier. A `BasicNotifier` is one. */
export interface ListNotifier {
  /** Delivers a notification of the list. */
  eNotify(notification: Notification): void;
  /** Whether anyone listens. Without this method, every change makes a notification. */
  eNotificationRequired?(): boolean;
}

/** The options of a notifying list, including the `feature` or `property` that its notifications name. */
export interface NotifyingListOptions<T> extends ListOptions<T> {
  /** The `feature` of its notifications. */
  readonly feature?: unknown;
  /** The `property` of its notifications. */
  readonly property?: string;
  /** Where the elements are kept. By default, in an array of the list's own. */
  readonly storage?: ListStorage<T> | T[];
}

/**
 * A list that has its notifier send one notification for each change, over any storage. A subclass updates the other
 * end of a two-way relation through `hasInverse`, `inverseAdd` and `inverseRemove`; nobody is notified until both ends
 * are done, and the other end's notification is sent first.
 */
export class NotifyingList<T> extends DelegatingEList<T> {
  /** The `feature` of its notifications, or null. */
  readonly feature: unknown;
  /** The `property` of its notifications, or null. */
  readonly property: string | null;

  constructor(
    /** What its notifications name as their notifier, and what delivers them. */
    readonly notifier: ListNotifier,
    options: NotifyingListOptions<T> = {},
  ) {
    super(options.storage ?? new ArrayStorage(), options);
    checkOptions('NotifyingList', options, {
      allowNull: 'boolean',
      keyOf: 'function',
      unique: 'boolean',
      feature: 'any',
      property: 'string',
      storage: 'any',
    });
    this.feature = options.feature ?? null;
    this.property = options.property ?? null;
  }

  /**
   * Appends `value` on behalf of the other end of a relation. It makes no check, calls no inverse hook, and notifies
   * through `chain`.
   */
  basicAdd(value: T, chain: NotificationChain): void {
    const { length, isSet } = this;
    super.insertValues(length, [value]);
    if (this.isNotificationRequired) chain.add(this.createNotification('add', null, value, length, isSet));
  }

  /**
   * Removes `value`, if it is there, on behalf of the other end of a relation. It calls no inverse hook, and notifies
   * through `chain`.
   */
  basicRemove(value: T, chain: NotificationChain): void {
    const index = this.indexOf(value);
    if (index < 0) return;
    const { isSet } = this;
    const old = this.basicGet(index);
    super.removeValues([index]);
    if (this.isNotificationRequired) chain.add(this.createNotification('remove', old, null, index, isSet));
  }

  /**
   * Replaces an element on behalf of the other end of a relation. It checks only the index, and notifies through
   * `chain`.
   */
  basicSet(index: number, value: T, chain: NotificationChain): void {
    const { isSet } = this;
    const old = this.get(index);
    super.replaceValue(index, value);
    if (this.isNotificationRequired) chain.add(this.createNotification('set', old, value, index, isSet));
  }

  /** What the `wasSet` of the next notification will be. By default, whether there are elements. */
  protected get isSet(): boolean {
    return this.length > 0;
  }

  /** Whether anyone listens. If not, no notification is made. */
  protected get isNotificationRequired(): boolean {
    return this.notifier.eNotificationRequired?.() ?? true;
  }

  /** Whether `inverseAdd` and `inverseRemove` are to be called. */
  protected get hasInverse(): boolean {
    return false;
  }

  /** Links the added `value` back to the notifier, by a `basic…` method that is given `chain`. It must not throw. */
  protected inverseAdd(_value: T, _chain: NotificationChain): void {}

  /** Unlinks the removed `value` from the notifier, by a `basic…` method that is given `chain`. It must not throw. */
  protected inverseRemove(_value: T, _chain: NotificationChain): void {}

  /** Whether the `shadow…` hooks are to be called, which they are only while someone listens. */
  protected get hasShadow(): boolean {
    return false;
  }

  /** Adds to `chain` what the addition of `value` means for features that are views of this list. */
  protected shadowAdd(_value: T, _chain: NotificationChain): void {}

  /** Adds to `chain` what the removal of `value` means for features that are views of this list. */
  protected shadowRemove(_value: T, _chain: NotificationChain): void {}

  /** Adds to `chain` what a replacement means for features that are views of this list. */
  protected shadowSet(_oldValue: T, _value: T, _chain: NotificationChain): void {}

  /** Makes each notification of this list. */
  protected createNotification(
    kind: NotificationKind,
    oldValue: unknown,
    newValue: unknown,
    position: number,
    wasSet: boolean,
  ): Notification<ListNotifier> {
    const { notifier, feature, property } = this;
    return createNotification({ kind, notifier, feature, property, oldValue, newValue, position, wasSet });
  }

  protected override insertValues(index: number, values: readonly T[]): void {
    const { isSet } = this;
    super.insertValues(index, values);
    const chain = this.follow(NONE, values);
    if (values.length === 1) this.finish(chain, 'add', null, values[0], index, isSet);
    else this.finish(chain, 'addMany', null, values, index, isSet);
  }

  protected override replaceValue(index: number, value: T): void {
    const { isSet } = this;
    const old = this.basicGet(index);
    super.replaceValue(index, value);
    const chain = this.startChain();
    if (chain && this.isShadowed) this.shadowSet(old, value, chain);
    if (chain && this.hasInverse && !Object.is(old, value)) {
      this.inverseRemove(old, chain);
      this.inverseAdd(value, chain);
    }
    this.finish(chain, 'set', old, value, index, isSet);
  }

  protected override removeValues(positions: readonly number[]): void {
    const { isSet } = this;
    const old = positions.map((position) => this.basicGet(position));
    super.removeValues(positions);
    const chain = this.follow(old, NONE);
    if (old.length === 1) this.finish(chain, 'remove', old[0], null, positions[0], isSet);
    else this.finish(chain, 'removeMany', old, positions, positions[0], isSet);
  }

  protected override moveValue(from: number, to: number): void {
    const { isSet } = this;
    super.moveValue(from, to);
    this.finish(null, 'move', from, this.basicGet(to), to, isSet);
  }

  protected override clearValues(): void {
    const { isSet } = this;
    const old = Array.from(this.basicValues());
    super.clearValues();
    const chain = this.follow(old, NONE);
    if (old.length === 1) this.finish(chain, 'remove', old[0], null, -1, isSet);
    else this.finish(chain, 'removeMany', old, null, -1, isSet);
  }

  private get isShadowed(): boolean {
    return this.hasShadow && this.isNotificationRequired;
  }

  private startChain(): NotificationChain | null {
    return this.hasInverse || this.isShadowed ? new NotificationChain() : null;
  }

  /** Calls the shadow and inverse hooks for a change, and returns their notifications. */
  private follow(removed: readonly T[], added: readonly T[]): NotificationChain | null {
    const chain = this.startChain();
    if (chain && this.isShadowed) {
      for (const value of removed) this.shadowRemove(value, chain);
      for (const value of added) this.shadowAdd(value, chain);
    }
    if (chain && this.hasInverse) {
      for (const value of removed) this.inverseRemove(value, chain);
      for (const value of added) this.inverseAdd(value, chain);
    }
    return chain;
  }

  /** Sends what is in `chain`, and then the list's own notification. */
  private finish(
    chain: NotificationChain | null,
    kind: NotificationKind,
    oldValue: unknown,
    newValue: unknown,
    position: number,
    wasSet: boolean,
  ): void {
    const own = this.isNotificationRequired && this.createNotification(kind, oldValue, newValue, position, wasSet);
    chain?.dispatch();
    if (own) this.notifier.eNotify(own);
  }
}

const NONE: readonly never[] = [];
