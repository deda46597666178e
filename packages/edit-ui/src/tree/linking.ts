import { isEObject, isReference } from '@emfkit/ecore';
import { AddCommand, type Command, type EditingDomain, type ItemPropertyDescriptor } from '@emfkit/edit';
import { nameOf } from '../model/items.js';

/** One way in which an object can refer to some others. */
export interface Link {
  readonly property: ItemPropertyDescriptor;
  readonly command: Command;
  /** What it has done, as a sentence. */
  readonly outcome: string;
}

/** The references of `target` that could take all of some items, and lack at least one. */
export function linksTo(domain: EditingDomain, target: unknown, items: readonly unknown[]): Link[] {
  const { providers } = domain;
  const [owner, objects] = [providers.unwrap(target), items.map((item) => providers.unwrap(item))];
  if (!isEObject(owner) || objects.length === 0 || objects.includes(owner)) return [];
  return providers.properties(target).flatMap((property) => {
    const { feature, many, readOnly, displayName } = property;
    if (feature === null || readOnly || !isReference(feature) || feature.containment || feature.container) return [];
    if (!objects.every((each) => feature.eType?.isInstance(each)) || (!many && objects.length > 1)) return [];
    const held = new Set([property.value()].flat());
    const added = objects.filter((each) => !held.has(each));
    if (added.length === 0) return [];
    const command = many ? AddCommand.create(domain, owner, feature, added) : property.command(domain, added[0]);
    const what = added.length === 1 ? nameOf(providers, added[0]) : `${added.length} objects`;
    const outcome = `${displayName} of ${nameOf(providers, target)} now ${many ? 'has' : 'is'} ${what}.`;
    return command.canExecute ? { property, command, outcome } : [];
  });
}

/** Those of some links whose property offers the items. That costs too much to ask while the pointer moves. */
export function offeredAmong(domain: EditingDomain, links: readonly Link[], items: readonly unknown[]): Link[] {
  return links.filter(({ property }) => {
    const choices = new Set(property.choices());
    return items.every((item) => choices.has(domain.providers.unwrap(item)));
  });
}
