/** Commands work on values, and viewers on wrappers. These functions convert between the two. */
import { type DynamicEObject, type EStructuralFeature, isFeatureMap } from '@emfkit/ecore';
import type { CommandRequest, Occurrence, Place } from '../commands/request.js';
import { WrappingCommand } from '../commands/wrapping-command.js';
import type { Command } from '../stack/command.js';
import type { ItemProviders } from './item-providers.js';
import { needsWrappers, WrapperItemProvider } from './wrapper-item-provider.js';

/**
 * A request with values in place of wrappers. Each wrapper is passed along too, to say which occurrence of its value is
 * meant.
 */
export function unwrapped(providers: ItemProviders, request: CommandRequest): CommandRequest {
  if (!('feature' in request)) return request;
  if (!('value' in request && isWrapper(request.value)) && !('values' in request && request.values.some(isWrapper)))
    return request;

  const content = (item: unknown): unknown =>
    request.feature && isFeatureMap(request.feature) ? providers.contentOf(item) : providers.unwrap(item);
  const occurrenceOf = (item: unknown): Occurrence | undefined =>
    item instanceof WrapperItemProvider && item.owner === request.owner && item.feature === request.feature
      ? item
      : undefined;
  const occurrences = 'values' in request ? request.values.map(occurrenceOf) : [];
  return {
    ...request,
    ...('value' in request && { value: content(request.value), occurrence: occurrenceOf(request.value) }),
    ...('values' in request && { values: request.values.map(content) }),
    ...(request.kind === 'remove' && !occurrences.includes(undefined) && { occurrences }),
  } as CommandRequest;
}

function isWrapper(item: unknown): boolean {
  return item instanceof WrapperItemProvider;
}

/** Makes a command that adds values to wrapped children report their wrappers as its affected objects. */
export function rewrapping(
  providers: ItemProviders,
  command: Command,
  owner: DynamicEObject,
  { kind, feature, index }: CommandRequest & Place,
  childrenFeatures: () => readonly EStructuralFeature[],
): Command {
  if (
    (kind !== 'add' && kind !== 'move') ||
    feature === null ||
    !needsWrappers(feature) ||
    !childrenFeatures().includes(feature)
  )
    return command;
  return new WrappingCommand(command.label, command, ({ result }) => {
    const items = providers.itemsIn(owner, feature);
    const start = index ?? items.length - result.length;
    return { result, affected: items.slice(start, start + result.length) };
  });
}
