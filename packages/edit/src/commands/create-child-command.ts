import { isEObject, type TypedEObject } from '@emfkit/ecore';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import { featureOf } from './arguments.js';
import { RefusedCommand, WrappingCommand } from './function-command.js';
import { AddCommand } from './list-commands.js';
import type { FeatureReference, Place } from './request.js';
import { SetCommand } from './set-command.js';
import type { Changeable, One, Owner } from './typed-arguments.js';

/** Gives an owner a new child, such as one that `providers.newChildren` offers. It never replaces one. */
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

  constructor(domain: EditingDomain, { owner, feature, index, value }: Place & { readonly value: unknown }) {
    const label = domain.providers.commandLabel('createChild', isEObject(value) ? value.eClass() : feature);
    const command = (): Command => {
      if (feature === null || feature.many) return AddCommand.create(domain, owner, feature, [value], index);
      const isTaken = isEObject(owner) && owner.eGet(feature) !== null && owner.eIsSet(feature);
      return isTaken
        ? new RefusedCommand(label, `${feature.name} has a value already.`)
        : SetCommand.create(domain, owner, feature, value);
    };
    super(label, command(), () => ({ result: [value], affected: [value] }));
  }
}
