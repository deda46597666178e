import type { EList } from '@emfkit/common-util';
import type { TypedEObject } from '@emfkit/ecore';
import { checkOptions, describeValue, type OptionRules } from '@emfkit/ecore/internal';
import { unsetFeature, writeFeature } from '@emfkit/ecore/internal/storage';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import { featureOf, valuesIn } from './arguments.js';
import { FeatureCommand, type Target } from './feature-command.js';
import type { FeatureReference, RequestFor } from './request.js';
import type { Changeable, One, Owner, Value } from './typed-arguments.js';

/** The options of a `SetCommand`. */
export interface SetCommandOptions {
  /** Replaces only the value at this index of a list, instead of the whole list. */
  readonly index?: number;
  /** Merges with a similar command that ran just before it into one undo step, as for typing. */
  readonly merge?: boolean;
}

const RULES: OptionRules<SetCommandOptions> = { index: 'number', merge: 'boolean' };

/** Sets or unsets a feature, or one value of a list. */
export class SetCommand extends FeatureCommand {
  /** The value that unsets the feature. */
  static readonly UNSET: unique symbol = Symbol('unset');

  /** Asks the owner's item provider for the command. */
  static create<
    T extends TypedEObject,
    F extends FeatureReference,
    Options extends SetCommandOptions = SetCommandOptions,
  >(
    domain: EditingDomain,
    owner: Owner<T>,
    feature: Changeable<T, F>,
    value: Options extends { readonly index: number } ? One<T, F> : Value<T, F> | typeof SetCommand.UNSET,
    options?: Options & SetCommandOptions,
  ): Command {
    if (options) checkOptions<SetCommandOptions>('SetCommand', options, RULES);
    const { index, merge } = options ?? {};
    return domain.createCommand({
      kind: 'set',
      owner,
      feature: featureOf(domain, owner, feature),
      value,
      index,
      merge,
    });
  }

  /** The new value, an array for a whole list, or `UNSET`. */
  readonly value: unknown;
  readonly #merges: boolean;

  constructor(domain: EditingDomain, request: RequestFor<'set'>) {
    const { owner, feature, index, value } = request;
    super(domain, domain.providers.commandLabel(value === SetCommand.UNSET ? 'unset' : 'set', feature), request);
    const isList = feature?.many !== false && index === undefined && typeof value === 'object' && value !== null;
    this.value = isList && Symbol.iterator in value ? valuesIn(value) : value;
    this.#merges = request.merge ?? false;
    this.result = this.affected = [owner];
  }

  override mergesWith(previous: Command): boolean {
    if (!(this.#merges && previous instanceof SetCommand && previous.#merges)) return false;
    return previous.owner === this.owner && previous.feature === this.feature && previous.index === this.index;
  }

  /** @internal */
  protected check(target: Target): string | null {
    const { value, index } = this;
    if (index !== undefined) {
      const reason = target.checkList(index) ?? this.checkValues(target, [value]);
      if (reason !== null) return reason;
      if (target.slot.unique && target.list.includes(value)) return target.has(value);
      return this.checkLeaving(target, [target.list.get(index)]);
    }
    if (value === SetCommand.UNSET) return this.checkLeaving(target);
    if (!target.slot.many) return this.checkValues(target, [value]) ?? this.checkLeaving(target);
    if (!Array.isArray(value)) return `${target.slot.name} takes a list, not ${describeValue(value)}.`;
    return this.checkValues(target, value) ?? this.checkLeaving(target);
  }

  /** @internal */
  protected perform(target: Target): void {
    const { value, index } = this;
    if (index !== undefined) target.list.set(index, value);
    else if (value === SetCommand.UNSET) unsetFeature(target.state, target.slot);
    else if (target.slot.opposite !== null && Array.isArray(value) && value.length > 0) rearrange(target.list, value);
    else writeFeature(target.state, target.slot, value);
  }
}

/**
 * Gives a list new content without removing the values that stay, since those would lose their position in the opposite
 * list.
 */
function rearrange(list: EList<unknown>, values: readonly unknown[]): void {
  const wanted = [...new Set(values)];
  list.retainAll(wanted);
  list.addAll(wanted);
  wanted.forEach((value, position) => {
    if (list.get(position) !== value) list.move(list.indexOf(value), position);
  });
}
