import type { TypedEObject } from '@emfkit/ecore';
import { describeValue, groupBy } from '@emfkit/ecore/internal';
import { insertTargets, partOf, removePositions } from '@emfkit/ecore/internal/storage';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import { featureOf, valuesIn } from './arguments.js';
import { combined } from './compound-command.js';
import { FeatureCommand, type Target } from './feature-command.js';
import { RefusedCommand } from './function-command.js';
import type { FeatureReference, Occurrence, RequestFor } from './request.js';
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

  /** What it adds, in this order. */
  readonly values: readonly unknown[];

  constructor(domain: EditingDomain, request: RequestFor<'add'>) {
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
    // A single object has already been checked completely. Its step can then share the array, which keeps a long
    // history small.
    if (target.slot.isReference && values.length === 1) insertTargets(target.state, target.slot, index, values);
    else if (index === undefined) target.list.addAll(values);
    else target.list.insertAll(index, values);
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
    return combined(
      label,
      Array.from(byParent, ([parent, values]) => RemoveCommand.create(domain, parent, null, values)),
    );
  }

  /** The values to remove. The command's result has them in the order of the list. */
  readonly values: readonly unknown[];
  readonly #occurrences: readonly Occurrence[] | undefined;

  constructor(domain: EditingDomain, request: RequestFor<'remove'>) {
    super(domain, domain.providers.commandLabel('remove'), request);
    this.values = this.result = request.values;
    this.#occurrences = request.occurrences;
    this.affected = [request.owner];
  }

  /** @internal */
  protected check(target: Target): string | null {
    const reason = target.checkList();
    if (reason !== null || this.values.length === 0) return reason ?? 'There is nothing to remove.';
    const missing = this.#positions(target).indexOf(-1);
    return missing < 0 ? this.checkLeaving(target, this.values) : target.lacks(this.values[missing]);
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
    if (this.#occurrences !== undefined || this.values.length === 1 || partOf(target.state, target.slot) !== null)
      return this.values.map((value, i) => target.find(value, this.#occurrences?.[i]));
    const held = list.toArray();
    const byValue = groupBy(held.keys(), (position) => held[position]);
    return this.values.map((value) => byValue.get(value)?.shift() ?? list.indexOf(value));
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

  /** The value to move. It ends up at `index`. */
  readonly value: unknown;
  readonly #occurrence: Occurrence | undefined;

  constructor(domain: EditingDomain, request: RequestFor<'move'>) {
    super(domain, domain.providers.commandLabel('move'), request);
    this.value = request.value;
    this.#occurrence = request.occurrence;
    this.result = this.affected = [request.value];
  }

  /** @internal */
  protected check(target: Target): string | null {
    return (
      target.checkList(this.index) ?? (target.find(this.value, this.#occurrence) < 0 ? target.lacks(this.value) : null)
    );
  }

  /** @internal */
  protected perform(target: Target): void {
    target.list.move(target.find(this.value, this.#occurrence), this.index as number);
  }
}

/** Replaces one value of a list with one or more values. */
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

  /** The value that is replaced. */
  readonly value: unknown;
  /** The values that replace it. There is at least one. */
  readonly values: readonly unknown[];
  readonly #occurrence: Occurrence | undefined;

  constructor(domain: EditingDomain, request: RequestFor<'replace'>) {
    super(domain, domain.providers.commandLabel('replace'), request);
    this.value = request.value;
    this.#occurrence = request.occurrence;
    this.values = this.result = this.affected = request.values;
  }

  /** @internal */
  protected check(target: Target): string | null {
    const { value, values } = this;
    const reason = target.checkList() ?? this.checkValues(target, values);
    if (reason !== null || values.length === 0) return reason ?? 'There is nothing to put in its place.';
    const position = target.find(value, this.#occurrence);
    if (position < 0) return target.lacks(value);
    const held = target.slot.unique
      ? values.findIndex((each) => ![-1, position].includes(target.list.indexOf(each)))
      : -1;
    return held < 0 ? this.checkLeaving(target, [value]) : target.has(values[held]);
  }

  /** @internal */
  protected perform(target: Target): void {
    const position = target.find(this.value, this.#occurrence);
    target.list.removeAt(position);
    target.list.insertAll(position, this.values);
  }
}
