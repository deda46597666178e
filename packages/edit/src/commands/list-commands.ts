import type { TypedEObject } from '@emfkit/ecore';
import { describeValue, insertTargets, removePositions } from '@emfkit/ecore/internal';
import type { EditingDomain } from '../editing-domain.js';
import { groupBy } from '../group-by.js';
import type { Command } from '../stack/command.js';
import { featureOf, valuesIn } from './arguments.js';
import { CompoundCommand } from './compound-command.js';
import { FeatureCommand, type Target } from './feature-command.js';
import { RefusedCommand } from './function-command.js';
import type { FeatureReference, Place } from './request.js';
import type { ChangeableList, One, Owner, Some } from './typed-arguments.js';

/** Adds values to a list. */
export class AddCommand extends FeatureCommand {
  /** Asks the owner's item provider for the command. `values` is one value or a collection; by default they go last. */
  static create<T extends TypedEObject, F extends FeatureReference>(
    domain: EditingDomain,
    owner: Owner<T>,
    feature: ChangeableList<T, F>,
    values: Some<T, F>,
    index?: number,
  ): Command {
    return domain.createCommand({
      kind: 'add',
      owner,
      feature: featureOf(domain, owner, feature),
      values: valuesIn(values),
      index,
    });
  }

  readonly values: readonly unknown[];

  constructor(domain: EditingDomain, request: Place & { readonly values: readonly unknown[] }) {
    super(domain, domain.providers.commandLabel('add'), request);
    this.values = this.result = this.affected = request.values;
  }

  /** @internal */
  protected check(target: Target): string | null {
    const { values } = this;
    const reason = target.checkList(this.index, 1) ?? this.checkValues(target, values);
    if (reason !== null || values.length === 0) return reason ?? 'There is nothing to add.';
    const held = target.slot.unique ? values.findIndex((value) => target.list.includes(value)) : -1;
    return held < 0 ? null : target.has(values[held]);
  }

  /** @internal */
  protected perform(target: Target): void {
    const { index, values } = this;
    // One object has been checked in full. Its step then shares the array, which keeps a long history small.
    if (target.slot.isReference && values.length === 1) insertTargets(target.state, target.slot, index, values);
    else target.list.insertAll(index ?? target.list.length, values);
  }
}

/** Removes values from a list. References to them stay; `DeleteCommand` removes those too. */
export class RemoveCommand extends FeatureCommand {
  /** Asks the owner's item provider for the command. `values` is one value or a collection. */
  static create<T extends TypedEObject, F extends FeatureReference>(
    domain: EditingDomain,
    owner: Owner<T>,
    feature: ChangeableList<T, F>,
    values: Some<T, F>,
  ): Command {
    return domain.createCommand({
      kind: 'remove',
      owner,
      feature: featureOf(domain, owner, feature),
      values: valuesIn(values),
    });
  }

  /** The command that removes some items of a tree, each from its own parent. */
  static ofItems(domain: EditingDomain, items: unknown): Command {
    const label = domain.providers.commandLabel('remove');
    const byParent = groupBy(valuesIn(items), (item) => domain.providers.parent(item));
    const loose = byParent.get(null);
    if (loose !== undefined)
      return new RefusedCommand(label, `${describeValue(loose[0])} is in nothing to be removed from.`);
    return CompoundCommand.of(
      label,
      Array.from(byParent, ([parent, values]) => RemoveCommand.create(domain, parent, null, values)),
    );
  }

  readonly values: readonly unknown[];
  readonly #given: readonly number[] | undefined;

  /** `positions` tell which of several equal values are meant. */
  constructor(
    domain: EditingDomain,
    request: Place & { readonly values: readonly unknown[]; readonly positions?: readonly number[] },
  ) {
    super(domain, domain.providers.commandLabel('remove'), request);
    this.values = this.result = request.values;
    this.#given = request.positions;
    this.affected = [request.owner];
  }

  /** @internal */
  protected check(target: Target): string | null {
    const reason = target.checkList();
    if (reason !== null || this.values.length === 0) return reason ?? 'There is nothing to remove.';
    const missing = this.#positions(target).indexOf(-1);
    return missing < 0 ? null : target.lacks(this.values[missing]);
  }

  /** @internal */
  protected perform(target: Target): void {
    const positions = [...new Set(this.#positions(target))].sort((a, b) => a - b);
    this.result = positions.map((position) => target.list.get(position));
    removePositions(target.state, target.slot, positions);
  }

  /** A value that is given twice takes its first two occurrences. */
  #positions(target: Target): number[] {
    const { list } = target;
    if (this.#given !== undefined || this.values.length === 1)
      return this.values.map((value, i) => target.find(value, this.#given?.[i]));
    const held = list.toArray();
    const occurrences = groupBy(held.keys(), (position) => held[position]);
    return this.values.map((value) => occurrences.get(value)?.shift() ?? list.indexOf(value));
  }
}

/** Moves a value within a list. */
export class MoveCommand extends FeatureCommand {
  /** Asks the owner's item provider for the command. */
  static create<T extends TypedEObject, F extends FeatureReference>(
    domain: EditingDomain,
    owner: Owner<T>,
    feature: ChangeableList<T, F>,
    value: One<T, F>,
    index: number,
  ): Command {
    return domain.createCommand({ kind: 'move', owner, feature: featureOf(domain, owner, feature), value, index });
  }

  readonly value: unknown;
  readonly #position: number | undefined;

  /** `position` tells which of several equal values is meant. */
  constructor(
    domain: EditingDomain,
    request: Place & { readonly value: unknown; readonly index: number; readonly position?: number },
  ) {
    super(domain, domain.providers.commandLabel('move'), request);
    this.value = request.value;
    this.#position = request.position;
    this.result = this.affected = [request.value];
  }

  /** @internal */
  protected check(target: Target): string | null {
    return (
      target.checkList(this.index) ?? (target.find(this.value, this.#position) < 0 ? target.lacks(this.value) : null)
    );
  }

  /** @internal */
  protected perform(target: Target): void {
    target.list.move(target.find(this.value, this.#position), this.index as number);
  }
}

/** Puts some values in the place of one value of a list. */
export class ReplaceCommand extends FeatureCommand {
  /** Asks the owner's item provider for the command. Without an owner, that is the parent of `value`. */
  static create<T extends TypedEObject, F extends FeatureReference>(
    domain: EditingDomain,
    owner: Owner<T>,
    feature: ChangeableList<T, F>,
    value: One<T, F>,
    replacements: Some<T, F>,
  ): Command {
    owner ??= domain.providers.parent(value);
    return domain.createCommand({
      kind: 'replace',
      owner,
      feature: featureOf(domain, owner, feature),
      value,
      values: valuesIn(replacements),
    });
  }

  readonly value: unknown;
  readonly values: readonly unknown[];
  readonly #position: number | undefined;

  /** `position` tells which of several equal values is meant. */
  constructor(
    domain: EditingDomain,
    request: Place & { readonly value: unknown; readonly values: readonly unknown[]; readonly position?: number },
  ) {
    super(domain, domain.providers.commandLabel('replace'), request);
    this.value = request.value;
    this.#position = request.position;
    this.values = this.result = this.affected = request.values;
  }

  /** @internal */
  protected check(target: Target): string | null {
    const { value, values } = this;
    const reason = target.checkList() ?? this.checkValues(target, values);
    if (reason !== null || values.length === 0) return reason ?? 'There is nothing to put in its place.';
    const position = target.find(value, this.#position);
    if (position < 0) return target.lacks(value);
    const held = target.slot.unique
      ? values.findIndex((each) => ![-1, position].includes(target.list.indexOf(each)))
      : -1;
    return held < 0 ? null : target.has(values[held]);
  }

  /** @internal */
  protected perform(target: Target): void {
    const position = target.find(this.value, this.#position);
    target.list.removeAt(position);
    target.list.insertAll(position, this.values);
  }
}
