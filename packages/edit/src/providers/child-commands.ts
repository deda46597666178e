/** Commands that name no feature: the children features of their owner decide where each value goes. */
import { type DynamicEObject, type EStructuralFeature, isEObject, isFeatureMap } from '@emfkit/ecore';
import { describeValue, groupBy, mapHolding } from '@emfkit/ecore/internal';
import { combined } from '../commands/compound-command.js';
import { RefusedCommand } from '../commands/function-command.js';
import type { CommandRequest, Place } from '../commands/request.js';
import { SetCommand } from '../commands/set-command.js';
import { WrappingCommand } from '../commands/wrapping-command.js';
import type { EditingDomain } from '../editing-domain.js';
import type { Command } from '../stack/command.js';
import type { ItemProviderAdapter } from './item-provider-adapter.js';
import { WrapperItemProvider } from './wrapper-item-provider.js';

type Request = Exclude<Extract<CommandRequest, Place>, { kind: 'paste' }>;

export function commandByChildren(
  provider: ItemProviderAdapter,
  owner: DynamicEObject,
  request: Request,
  domain: EditingDomain,
): Command {
  const children = new Children(
    provider,
    owner,
    domain,
    domain.providers.commandLabel(request.kind === 'createChild' ? 'add' : request.kind),
  );
  switch (request.kind) {
    case 'add':
      return children.add(request.values, request.index);
    case 'createChild':
      return children.create(request.value, request.index);
    case 'remove':
      return children.remove(request.values);
    case 'move':
      return children.move(request.value, request.index);
    case 'replace':
      return children.replace(request.value, request.values);
    case 'set':
      return children.link(request.value);
  }
}

class Children {
  constructor(
    private readonly provider: ItemProviderAdapter,
    private readonly owner: DynamicEObject,
    private readonly domain: EditingDomain,
    private readonly label: string,
  ) {}

  /**
   * As in EMF, `index` is reduced by the number of values in each feature before it is applied to the next. Of several
   * values for a single-valued feature, the last one wins.
   */
  add(items: readonly unknown[], index: number | undefined): Command {
    const { provider, owner, domain } = this;
    const placed = items.map((item) => ({
      item,
      feature: provider.childFeature(owner, domain.providers.contentOf(item)),
    }));
    const commands: Command[] = [];
    for (const group of groupBy(placed, (each) => (each.feature?.many ? each.feature : each)).values()) {
      const [{ feature }, values] = [group[0], group.map(({ item }) => item)];
      if (feature === null)
        return this.#refuse(
          `${describeValue(owner)} has no place for ${describeValue(domain.providers.unwrap(values[0]))}.`,
        );
      if (!feature.many) {
        if (owner.eGet(feature) !== null) return this.#refuse(`${feature.name} has a value already.`);
        commands.push(this.#single(feature, values[0], values[0], values));
        continue;
      }
      const map = this.#shownMapOf(feature);
      if (index !== undefined) index -= this.#countBefore(map ?? feature);
      if (index !== undefined && index < 0) return this.#refuse(`${feature.name} cannot go before the other children.`);
      const entries =
        map === null ? values : values.map((item) => ({ feature, value: domain.providers.contentOf(item) }));
      commands.push(domain.createCommand({ kind: 'add', owner, feature: map ?? feature, values: entries, index }));
      index = index !== undefined && index >= values.length ? index - values.length : undefined;
    }
    return combined(this.label, commands);
  }

  /**
   * The command is given its feature, so that it can check right before executing whether a single-valued feature is
   * still free.
   */
  create(value: unknown, index: number | undefined): Command {
    const { provider, owner, domain } = this;
    const feature = provider.childFeature(owner, value);
    return feature === null || feature.many
      ? this.add([value], index)
      : domain.createCommand({ kind: 'createChild', owner, feature, value });
  }

  remove(items: readonly unknown[]): Command {
    const { owner, domain } = this;
    const groups = groupBy(items, (item) => this.#featureHolding(item));
    const stranger = groups.get(null);
    if (stranger !== undefined) return this.#refuseStranger(stranger[0]);
    const order = owner.eClass().eAllStructuralFeatures;
    const features = ([...groups.keys()] as EStructuralFeature[]).sort((a, b) => order.indexOf(a) - order.indexOf(b));
    const commands = features.map((feature) => {
      const values = groups.get(feature) ?? [];
      return feature.many
        ? domain.createCommand({ kind: 'remove', owner, feature, values })
        : this.#single(feature, SetCommand.UNSET, values[0], [owner]);
    });
    return combined(this.label, commands);
  }

  /** As in EMF, a plain child counts as being in the feature that it would be added to. */
  move(item: unknown, index: number): Command {
    const isWrapper = item instanceof WrapperItemProvider;
    const feature = isWrapper ? this.#featureHolding(item) : this.provider.childFeature(this.owner, item);
    if (feature === null) return this.#refuseStranger(item);
    return this.domain.createCommand({
      kind: 'move',
      owner: this.owner,
      feature,
      value: item,
      index: index - this.#countBefore(feature),
    });
  }

  replace(item: unknown, values: readonly unknown[]): Command {
    const feature = this.#featureHolding(item);
    if (feature === null) return this.#refuseStranger(item);
    if (!feature.many && values.length === 1) return this.#single(feature, values[0], values[0], values);
    return this.domain.createCommand({ kind: 'replace', owner: this.owner, feature, value: item, values });
  }

  link(item: unknown): Command {
    const value = this.domain.providers.unwrap(item);
    const feature = this.provider.setFeatures(this.owner).find((each) => each.eType?.isInstance(value));
    if (feature === undefined)
      return this.#refuse(`${describeValue(this.owner)} has no feature to set to ${describeValue(value)}.`);
    return SetCommand.create(this.domain, this.owner, feature, value);
  }

  /** Sets a single-valued feature, but with the result that a command on a list would have. */
  #single(feature: EStructuralFeature, value: unknown, child: unknown, affected: readonly unknown[]): Command {
    const set = SetCommand.create(this.domain, this.owner, feature, value);
    return new WrappingCommand(this.label, set, () => ({ result: [this.domain.providers.contentOf(child)], affected }));
  }

  #featureHolding(item: unknown): EStructuralFeature | null {
    const { owner, provider, domain } = this;
    if (item instanceof WrapperItemProvider) return item.owner === owner && item.index >= 0 ? item.feature : null;
    if (isEObject(item) && item.eContainer() === owner) return item.eContainmentFeature();
    const holds = (feature: EStructuralFeature): boolean =>
      domain.providers.itemsIn(owner, feature).some((each) => domain.providers.contentOf(each) === item);
    return provider.childrenFeatures(owner).find(holds) ?? null;
  }

  /** The feature map among the children features that a member's values show in. */
  #shownMapOf(feature: EStructuralFeature): EStructuralFeature | null {
    const features = this.provider.childrenFeatures(this.owner);
    const source = mapHolding(this.owner, feature);
    if (source === null || features.includes(feature)) return null;
    return features.find((each) => each === source) ?? features.find(isFeatureMap) ?? null;
  }

  #countBefore(feature: EStructuralFeature): number {
    const features = this.provider.childrenFeatures(this.owner);
    const earlier = features.slice(0, Math.max(features.indexOf(feature), 0));
    return earlier.reduce((sum, each) => sum + this.domain.providers.itemsIn(this.owner, each).length, 0);
  }

  #refuseStranger(item: unknown): Command {
    return this.#refuse(
      `${describeValue(this.domain.providers.unwrap(item))} is no child of ${describeValue(this.owner)}.`,
    );
  }

  #refuse(reason: string): Command {
    return new RefusedCommand(this.label, reason);
  }
}
