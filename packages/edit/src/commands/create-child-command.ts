import { type EStructuralFeature, isEObject, type TypedEObject } from '@emfkit/ecore';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import { featureOf } from './arguments.js';
import { AddCommand } from './list-commands.js';
import type { FeatureReference, RequestFor } from './request.js';
import { SetCommand } from './set-command.js';
import type { Changeable, One, Owner } from './typed-arguments.js';
import { WrappingCommand } from './wrapping-command.js';

/** Gives an owner a new child, such as one that `providers.newChildren` offers. It never replaces an existing child. */
export class CreateChildCommand extends WrappingCommand {
  /** Asks the owner's item provider for the command. */
  static create<T extends TypedEObject, F extends FeatureReference>(
    domain: EditingDomain,
    owner: Owner<T>,
    feature: Changeable<T, F>,
    child: One<T, F>,
    index?: number,
  ): Command {
    return domain.createCommand({
      kind: 'createChild',
      owner,
      feature: featureOf(domain, owner, feature),
      value: child,
      index,
    });
  }

  readonly #owner: unknown;
  /** Null if the child goes into a list. */
  readonly #single: EStructuralFeature | null;

  constructor(domain: EditingDomain, { owner, feature, index, value }: RequestFor<'createChild'>) {
    const single = feature === null || feature.many ? null : feature;
    super(
      domain.providers.commandLabel('createChild', isEObject(value) ? value.eClass() : feature),
      single === null
        ? AddCommand.create(domain, owner, feature, [value], index)
        : SetCommand.create(domain, owner, single, value),
      () => ({ result: [value], affected: [value] }),
    );
    this.#owner = owner;
    this.#single = single;
  }

  override get reason(): string | null {
    const [owner, feature] = [this.#owner, this.#single];
    const reason = super.reason;
    if (reason !== null || feature === null || !isEObject(owner)) return reason;
    return owner.eGet(feature) !== null && owner.eIsSet(feature) ? `${feature.name} has a value already.` : null;
  }
}
