/** Turns what the user does to the rows of a tree into commands. */
import { isReference, LiteralError, Resource, ResourceSet } from '@emfkit/ecore';
import { type Command, CommandError, DragAndDropCommand, type ItemPropertyDescriptor } from '@emfkit/edit';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import type { CellEditing, DragAndDrop, Drop } from '@emfkit/viewers';
import { outermost } from '../model/items.js';
import { type Literals, literalsOf } from '../model/literals.js';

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
      await domain.executeAsync(commandFor(item, text));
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
  readonly onDropped: (command: Command) => void;
  readonly onFailure: (error: unknown) => void;
}

export function dragging(
  domain: TransactionalEditingDomain,
  { onDropped, onFailure }: DropListeners,
): DragAndDrop<unknown> {
  const execute = async (command: Command): Promise<void> => {
    if (!(await domain.executeAsync(command)))
      throw new CommandError('refused', command.reason ?? 'The drop is no longer possible.');
  };
  return {
    start: (items) => !items.some((item) => item instanceof Resource),
    canDrop: (drop) => dropCommand(domain, drop) !== null,
    drop(drop) {
      const command = dropCommand(domain, drop);
      if (command !== null) void execute(command).then(() => onDropped(command), onFailure);
    },
  };
}
