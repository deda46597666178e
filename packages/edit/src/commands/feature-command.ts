import { type EList, ListError } from '@emfkit/common-util';
import {
  type EStructuralFeature,
  type FeatureMapEntry,
  isEObject,
  ModelError,
  Resource,
  ResourceSet,
} from '@emfkit/ecore';
import { describeValue } from '@emfkit/ecore/internal';
import {
  checked,
  CONTENTS,
  findSlot,
  isWithin,
  objectStateOf,
  readFeature,
  RESOURCES,
  type Slot,
  type State,
  stateOf,
  valuesOf,
} from '@emfkit/ecore/internal/storage';
import type { EditingDomain } from '../editing-domain.js';
import { Command, type CommandContext } from '../stack/command.js';
import type { Occurrence, Place } from './request.js';

/** A command that edits one feature of an object, the roots of a resource, or the resources of a set. */
export abstract class FeatureCommand extends Command {
  /** The object, resource or resource set that is edited. */
  readonly owner: unknown;
  /** Null for the roots of a resource, and for the resources of a set. */
  readonly feature: EStructuralFeature | null;
  /** The position in the list that is set, added at or moved to, if one was given. */
  readonly index: number | undefined;
  readonly #domain: EditingDomain;

  constructor(domain: EditingDomain, label: string, { owner, feature, index }: Place) {
    super(label);
    this.#domain = domain;
    this.owner = owner;
    this.feature = feature;
    this.index = index;
  }

  override get reason(): string | null {
    const target = this.#target();
    if (target === null) return `${describeValue(this.owner)} has no feature ${this.feature?.name ?? 'for this'}.`;
    if (!target.slot.changeable) return `${target.slot.name} is not changeable.`;
    return this.#domain.readOnlyReason(this.owner) ?? this.check(target);
  }

  execute(context: CommandContext): void {
    const target = this.#target() as Target;
    if (!this.#domain.contains(target.state.notifier)) context.include(target.state.notifier);
    this.perform(target);
  }

  /** @internal Why the edit cannot be made in a feature that exists and may be changed, or null. */
  protected abstract check(target: Target): string | null;

  /** @internal */
  protected abstract perform(target: Target): void;

  /** @internal Why some values cannot go into the feature, or null. */
  protected checkValues({ state, slot }: Target, values: readonly unknown[]): string | null {
    for (const value of values) {
      try {
        checked(state, slot, value);
      } catch (error) {
        if (error instanceof ModelError || error instanceof ListError) return error.message;
        throw error;
      }
      const entry = slot.isFeatureMap ? (value as FeatureMapEntry) : null;
      const reference = entry === null ? slot : state.layout.memberSlot(slot.source ?? slot, entry.feature);
      const other = objectStateOf(entry === null ? value : entry.value);
      const reason = other && this.#checkOtherEnd(state, reference, other);
      if (reason) return reason;
    }
    return null;
  }

  /** @internal Why some objects cannot leave the feature, or null. By default it checks all objects in the feature. */
  protected checkLeaving({ state, slot }: Target, values?: readonly unknown[]): string | null {
    if (slot.opposite === null || slot.containment) return null;
    for (const value of values ?? valuesOf(state, slot)) {
      // A reference to an object that has left the resource set can always be removed.
      const reason = isEObject(value) && this.#domain.contains(value) && this.#domain.readOnlyReason(value);
      if (reason) return reason;
    }
    return null;
  }

  #checkOtherEnd(state: State, slot: Slot, other: State): string | null {
    const [child, parent] = slot.kind === 'container' ? [state, other] : [other, state];
    if ((slot.containment || slot.kind === 'container') && isWithin(parent, child)) {
      return `${describeValue(child.object)} would contain itself.`;
    }
    const changesOther = slot.containment || slot.opposite !== null || slot === CONTENTS;
    const reason = changesOther ? this.#domain.readOnlyReason(other.object) : null;
    if (reason !== null || slot.containment || slot.opposite === null || slot.opposite.many) return reason;
    // The other end is single-valued, so its current partner loses the reference.
    const back = findSlot(other, slot.opposite);
    return back === undefined ? null : this.checkLeaving(new Target(other, back));
  }

  #target(): Target | null {
    const { owner, feature } = this;
    if (isEObject(owner)) {
      const slot = feature === null ? undefined : findSlot(stateOf(owner), feature);
      return slot === undefined ? null : new Target(stateOf(owner), slot);
    }
    if (owner instanceof Resource) return new Target(stateOf(owner), CONTENTS);
    return owner instanceof ResourceSet ? new Target(stateOf(owner), RESOURCES) : null;
  }
}

/** @internal The feature of one owner. */
export class Target {
  constructor(
    readonly state: State,
    readonly slot: Slot,
  ) {}

  get list(): EList<unknown> {
    return readFeature(this.state, this.slot) as EList<unknown>;
  }

  /**
   * Why the feature is not an editable list, or has no position `index`. With `spare` 1, the position after the last
   * value is valid too.
   */
  checkList(index?: number, spare = 0): string | null {
    const { name, many, kind } = this.slot;
    if (!many || kind === 'computed') return `${name} is not a list that can be edited.`;
    const isInRange =
      index === undefined || (Number.isInteger(index) && index >= 0 && index < this.list.length + spare);
    return isInRange ? null : `${name} has no position ${index}.`;
  }

  /** Where a value is: at `occurrence` if that is given, or else where it first occurs. -1 if it is not. */
  find(value: unknown, occurrence?: Occurrence): number {
    return occurrence?.index ?? this.list.indexOf(value);
  }

  lacks(value: unknown): string {
    return `${describeValue(value)} is not in ${this.slot.name}.`;
  }

  has(value: unknown): string {
    return `${describeValue(value)} is in ${this.slot.name} already.`;
  }
}
