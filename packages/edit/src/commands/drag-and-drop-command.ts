import { type EReference, isEObject, isReference } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import type { EditingDomain } from '../editing-domain.js';
import { Command, type CommandContext } from '../stack/command.js';
import { valuesIn } from './arguments.js';
import { CompoundCommand } from './compound-command.js';
import { AddCopiesCommand } from './copy-commands.js';
import { FeatureCommand } from './feature-command.js';
import { FunctionCommand, RefusedCommand } from './function-command.js';
import { AddCommand, MoveCommand, RemoveCommand } from './list-commands.js';
import type { DropOperation, DropOptions, Place, RequestFor } from './request.js';
import { SetCommand } from './set-command.js';
import { WrappingCommand } from './wrapping-command.js';

/** What a drop would do, for a viewer to show. */
export interface DropFeedback {
  /** Where the items go, relative to the target. */
  readonly position: 'before' | 'on' | 'after';
  /** The operation that was asked for or, if that is not possible, one of the allowed alternatives. */
  readonly operation: DropOperation;
}

/**
 * Within this fraction of a row's height from its top or bottom, dropping beside the target is preferred to dropping on
 * it.
 */
const EDGE = 0.2;

/**
 * Drops some items on, before or after a target. Create one for each position of the pointer; creating it changes
 * nothing.
 */
export class DragAndDropCommand extends Command {
  /** Asks the target's item provider for the command. `items` is one item or a collection. */
  static create(domain: EditingDomain, target: unknown, items: unknown, options: DropOptions = {}): Command {
    checkOptions('DragAndDropCommand', options, { location: 'number', operation: 'string', operations: 'list' });
    return domain.createCommand({ ...options, kind: 'dragAndDrop', owner: target, values: valuesIn(items) });
  }

  /** Null if nothing can be dropped here. */
  readonly feedback: DropFeedback | null = null;
  readonly #target: unknown;
  readonly #items: readonly unknown[];
  readonly #command: Command;

  constructor(
    private readonly domain: EditingDomain,
    { owner, values, location = 0.5, operation = 'move', operations = [] }: RequestFor<'dragAndDrop'>,
  ) {
    super(domain.providers.commandLabel('dragAndDrop'));
    this.#target = owner;
    this.#items = values;
    const beside = location < 0.5 ? 'before' : 'after';
    const positions = location <= EDGE || location >= 1 - EDGE ? ([beside, 'on'] as const) : (['on', beside] as const);
    const weaker = { move: ['copy', 'link'], copy: ['link'], link: [] }[operation] as DropOperation[];
    let refused: Command | undefined;
    for (const position of positions) {
      for (const each of [operation, ...weaker.filter((other) => operations.includes(other))]) {
        this.#command = this.#commandFor(position, each);
        if (this.#command.canExecute) {
          this.feedback = { position, operation: each };
          return;
        }
        refused ??= this.#command;
      }
    }
    this.#command = refused as Command;
  }

  override get reason(): string | null {
    return this.#command.reason;
  }

  execute(context: CommandContext): void {
    context.run(this.#command);
    ({ result: this.result, affected: this.affected } = this.#command);
  }

  #commandFor(position: DropFeedback['position'], operation: DropOperation): Command {
    const { domain, label } = this;
    const [target, items] = [this.#target, this.#items];
    const { providers } = domain;
    const owner = position === 'on' ? target : providers.parent(target);
    if (owner === null) return new RefusedCommand(label, 'There is no place beside the target.');
    const siblings = position === 'on' ? [] : providers.children(owner);
    const index = position === 'on' ? undefined : siblings.indexOf(target) + (position === 'after' ? 1 : 0);
    const place: Place = { owner, feature: null, index };

    if (items.includes(target) && !(operation === 'copy' && position === 'on'))
      return new RefusedCommand(label, 'An item cannot be dropped on itself.');
    if (operation === 'copy') return new AddCopiesCommand(domain, label, place, items);
    if (operation === 'link') return this.#link(place);
    if (index !== undefined && items.every((item) => siblings.includes(item)))
      return this.#reorder(owner, siblings, index);
    const add = AddCommand.create(domain, owner, null, items, index);
    return new WrappingCommand(
      label,
      new CompoundCommand(label, [RemoveCommand.ofItems(domain, items), add]),
      () => add,
    );
  }

  /**
   * As in EMF, items above the gap move down to it, starting with the first, and items below it move up, starting with
   * the last.
   */
  #reorder(owner: unknown, siblings: readonly unknown[], gap: number): Command {
    const dragged = new Set(this.#items);
    const [above, below] = [siblings.slice(0, gap), siblings.slice(gap + 1)].map((part) =>
      part.filter((item) => dragged.has(item)),
    );
    const move = (index: number) => (item: unknown) => {
      const feature = containmentOf(item, owner);
      const start = feature === null ? 0 : siblings.findIndex((each) => containmentOf(each, owner) === feature);
      return MoveCommand.create(this.domain, owner, feature, item, index - start);
    };
    const moves = [...above.map(move(gap - 1)), ...below.reverse().map(move(gap))];
    return moves.length === 0 ? new FunctionCommand(this.label, () => {}) : new CompoundCommand(this.label, moves);
  }

  #link({ owner, index }: Place): Command {
    const { domain, label } = this;
    const items = this.#items;
    const set = index === undefined && items.length === 1 ? SetCommand.create(domain, owner, null, items[0]) : null;
    const command = set?.canExecute ? set : AddCommand.create(domain, owner, null, items, index);
    return onlyRefers(command) ? command : new RefusedCommand(label, 'The target has no reference for these items.');
  }
}

function containmentOf(item: unknown, owner: unknown): EReference | null {
  return isEObject(item) && item.eContainer() === owner ? item.eContainmentFeature() : null;
}

function onlyRefers(command: Command): boolean {
  if (command instanceof WrappingCommand) return onlyRefers(command.command);
  if (command instanceof CompoundCommand) return command.commands.every(onlyRefers);
  if (!(command instanceof FeatureCommand)) return true;
  return command.feature !== null && isReference(command.feature) && !command.feature.containment;
}
