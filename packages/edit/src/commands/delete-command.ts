import { type DynamicEObject, type IncomingReference, isEObject, Resource } from '@emfkit/ecore';
import { describeValue, followsEType, loadedTargetsOf } from '@emfkit/ecore/internal';
import type { EditingDomain } from '../editing-domain.js';
import type { Command, CommandContext } from '../stack/command.js';
import { valuesIn } from './arguments.js';
import { RemoveCommand } from './list-commands.js';
import type { RequestFor } from './request.js';
import { SetCommand } from './set-command.js';
import { WrappingCommand } from './wrapping-command.js';

/** Removes some items of a tree, and the references that the resource set has to them and to what they contain. */
export class DeleteCommand extends WrappingCommand {
  /** Asks the first item's provider for the command. `items` is one item or a collection. */
  static create(domain: EditingDomain, items: unknown): Command {
    return domain.createCommand({ kind: 'delete', owner: null, values: valuesIn(items) });
  }

  readonly #items: readonly unknown[];

  constructor(
    private readonly domain: EditingDomain,
    { values }: RequestFor<'delete'>,
  ) {
    super(domain.providers.commandLabel('delete'), RemoveCommand.ofItems(domain, values));
    this.#items = values;
  }

  /** It also refuses if a read-only resource has one of the references, which would be left dangling. */
  override get reason(): string | null {
    const { domain } = this;
    const reason = super.reason;
    if (reason !== null || !domain.resourceSet.resources.some((resource) => domain.isReadOnly(resource))) return reason;
    const held = this.#references(this.#doomed()).find(({ object }) => domain.readOnlyReason(object) !== null);
    return held === undefined
      ? null
      : `${describeValue(held.object)} refers to it. ${domain.readOnlyReason(held.object)}`;
  }

  override execute(context: CommandContext): void {
    const { domain } = this;
    const doomed = this.#doomed();
    super.execute(context);
    for (const { object, feature } of this.#references(doomed)) {
      const values = loadedTargetsOf(object, feature).filter((each) => doomed.has(each));
      if (values.length === 0) continue;
      context.run(
        feature.many
          ? RemoveCommand.create(domain, object, feature, values)
          : SetCommand.create(domain, object, feature, SetCommand.UNSET),
      );
    }
  }

  /**
   * The objects to delete. An item that only shows an object below one of its referrers stands for that reference, not
   * for the object.
   */
  #doomed(): Set<unknown> {
    const { providers } = this.domain;
    const doomed = new Set<unknown>();
    for (const item of this.#items) {
      const value = providers.unwrap(item);
      const isOwned =
        isEObject(value) && (value === item || value.eContainer() === providers.unwrap(providers.parent(item)));
      if (isOwned) doomed.add(value);
      for (const each of isOwned ? value.eAllContents() : value instanceof Resource ? value.allContents() : [])
        doomed.add(each);
    }
    return doomed;
  }

  /** Each pair of object and feature once. */
  #references(doomed: ReadonlySet<unknown>): IncomingReference[] {
    const seen = new Map<DynamicEObject, Set<unknown>>();
    return [...doomed]
      .flatMap((target) => this.domain.crossReferences.referencesTo(target as DynamicEObject))
      .filter(({ object, feature }) => {
        const features = seen.get(object) ?? new Set();
        if (doomed.has(object) || !feature.changeable || features.has(feature)) return false;
        seen.set(object, features.add(feature));
        return !followsEType(object, feature);
      });
  }
}
