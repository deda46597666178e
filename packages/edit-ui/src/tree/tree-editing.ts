/** Turns what the user does to the rows of a tree into commands. */
import { isReference, LiteralError, Resource, ResourceSet } from '@emfkit/ecore';
import { type Command, CommandError, DragAndDropCommand, type ItemPropertyDescriptor } from '@emfkit/edit';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import type { CellEditing, DragAndDrop, Drop } from '@emfkit/viewers';
import { execute } from '../model/commands.js';
import { nameOf, outermost } from '../model/items.js';
import { type Literals, literalsOf } from '../model/literals.js';
import { ifLoaded, loaders, whenLoaded } from '../model/loader.js';
import { lostByCopying } from '../model/lost-references.js';
import { Progress } from '../model/progress.js';
import { pick } from '../widgets/picker.js';
import { type Link, linksTo, offeredAmong } from './linking.js';

/** The property that editing an item's row changes. Null if there is none that can be typed on one line. */
export function nameProperty(domain: TransactionalEditingDomain, item: unknown): ItemPropertyDescriptor | null {
  const { providers } = domain;
  const property = domain.readOnlyReason(providers.unwrap(item)) === null ? providers.labelProperty(item) : null;
  if (property === null || (property.feature !== null && isReference(property.feature))) return null;
  return /[\r\n]/.test(property.textOf(property.value())) ? null : property;
}

export function renaming(domain: TransactionalEditingDomain): CellEditing<unknown> {
  const literalsFor = ({ feature }: ItemPropertyDescriptor): Literals =>
    literalsOf(feature, domain.resourceSet.timeZone);
  const commandFor = (item: unknown, text: string): Command => {
    const property = domain.providers.labelProperty(item) as ItemPropertyDescriptor;
    return property.command(domain, literalsFor(property).parse(text));
  };
  return {
    value(item) {
      const property = nameProperty(domain, item);
      return property === null ? undefined : literalsFor(property).print(property.value());
    },
    validate(item, text) {
      try {
        return commandFor(item, text).reason ?? undefined;
      } catch (error) {
        if (error instanceof LiteralError) return error.message;
        throw error;
      }
    },
    async commit(item, text) {
      await execute(domain, commandFor(item, text));
    },
  };
}

/** The command that puts items at just this place, or null if they cannot go there. */
export function dropCommand(
  domain: TransactionalEditingDomain,
  { elements, target, position, operation }: Pick<Drop<unknown>, 'elements' | 'target' | 'position' | 'operation'>,
): Command | null {
  const isInModel = !(target instanceof ResourceSet) && (position === 'on' || !(target instanceof Resource));
  if (elements.length === 0 || !isInModel) return null;
  const location = { before: 0, on: 0.5, after: 1 }[position];
  const command = DragAndDropCommand.create(domain, target, outermost(domain.providers, elements), {
    location,
    operation,
  });
  const isAsAsked = !(command instanceof DragAndDropCommand) || command.feedback?.position === position;
  return isAsAsked && command.canExecute ? command : null;
}

/** Who hears how a drop ended. */
interface DropListeners {
  /** `outcome` is for a drop that has changed nothing which the tree shows. */
  readonly onDropped: (affected: readonly unknown[], outcome: string | null, lost: readonly string[]) => void;
  readonly onFailure: (error: unknown) => void;
  /** Where to ask which reference is meant. */
  readonly host: () => HTMLElement;
}

/** A drop on an object that cannot contain the items makes it refer to them, if it can. */
export function dragging(
  domain: TransactionalEditingDomain,
  { onDropped, onFailure, host }: DropListeners,
): DragAndDrop<unknown> {
  const commandFor = (drop: Drop<unknown>): Command | null =>
    drop.operation === 'link' && drop.position === 'on' ? null : dropCommand(domain, drop);
  const linksFor = ({ position, target, elements }: Drop<unknown>): Link[] =>
    position === 'on' ? linksTo(domain, target, elements) : [];
  const isFolder = (row: unknown): boolean => loaders.get(domain)?.isFolder(row) ?? false;
  const run = async (command: Command): Promise<void> => {
    if (!(await execute(domain, command)))
      throw new CommandError('refused', command.reason ?? 'The drop is no longer possible.');
  };

  async function link(drop: Drop<unknown>): Promise<void> {
    const links = await Progress.of(domain).ifLarge('Looking for a reference', () =>
      whenLoaded(domain, () =>
        loaders.has(domain) ? linksFor(drop) : offeredAmong(domain, linksFor(drop), drop.elements),
      ),
    );
    const name = nameOf(domain.providers, drop.target);
    if (links.length === 0) throw new CommandError('refused', `${name} cannot refer to that.`);
    const [chosen] =
      links.length === 1
        ? links
        : await pick(host(), {
            title: `Which reference of ${name}?`,
            items: () => links,
            texts: ({ property }) => [property.displayName],
            label: ({ property }) => ({ text: property.displayName }),
            aside: { title: 'Type', text: ({ property }) => property.feature?.eType?.name ?? '' },
            confirm: 'Refer',
          });
    if (chosen === undefined) return;
    await run(chosen.command);
    onDropped([drop.target], chosen.outcome, []);
  }

  async function place(drop: Drop<unknown>, command: Command): Promise<void> {
    const lost =
      drop.operation === 'copy' ? await whenLoaded(domain, () => lostByCopying(domain.providers, drop.elements)) : [];
    await run(command);
    onDropped(command.affected, null, lost);
  }

  return {
    start: (items) => !items.some((item) => item instanceof Resource || isFolder(item)),
    // What cannot be told without loading is allowed, and is looked at once it is dropped.
    canDrop: (drop) =>
      !isFolder(drop.target) && ifLoaded(() => commandFor(drop) !== null || linksFor(drop).length > 0, true),
    drop(drop) {
      whenLoaded(domain, () => commandFor(drop))
        .then((command) => (command === null ? link(drop) : place(drop, command)))
        .catch(onFailure);
    },
  };
}
