import { copyAll, isEObject, isReference, Resource } from '@emfkit/ecore';
import type { EditingDomain } from '../editing-domain.js';
import { Command, type CommandContext } from '../stack/command.js';
import { featureOf, isEntry, valuesIn } from './arguments.js';
import { AddCommand, RemoveCommand } from './list-commands.js';
import type { FeatureReference, Place, RequestFor } from './request.js';
import { WrappingCommand } from './wrapping-command.js';

/** Copies some items together. The copies are its result, and are in no container. */
export class CopyCommand extends Command {
  /** Asks the first item's provider for the command. `items` is one item or a collection. */
  static create(domain: EditingDomain, items: unknown): Command {
    return domain.createCommand({ kind: 'copy', owner: null, values: valuesIn(items) });
  }

  readonly #values: readonly unknown[];

  constructor(domain: EditingDomain, { values }: RequestFor<'copy'>) {
    super(domain.providers.commandLabel('copy'));
    this.#values = values.map((item) => domain.providers.contentOf(item));
  }

  override get reason(): string | null {
    if (this.#values.some((value) => value instanceof Resource)) return 'A resource cannot be copied.';
    return this.#values.length === 0 ? 'There is nothing to copy.' : null;
  }

  execute(): void {
    const copies = copyAll(this.#values.map(ownedObjectIn).filter(isEObject)).reverse();
    this.result = this.#values.map((value) =>
      isEObject(ownedObjectIn(value)) ? withObject(value, copies.pop()) : value,
    );
  }
}

/** Removes some items of a tree, and puts them on the clipboard. */
export class CutCommand extends WrappingCommand {
  /** Asks the first item's provider for the command. `items` is one item or a collection. */
  static create(domain: EditingDomain, items: unknown): Command {
    return domain.createCommand({ kind: 'cut', owner: null, values: valuesIn(items) });
  }

  constructor(
    private readonly domain: EditingDomain,
    { values }: RequestFor<'cut'>,
  ) {
    super(domain.providers.commandLabel('cut'), RemoveCommand.ofItems(domain, values));
  }

  override execute(context: CommandContext): void {
    super.execute(context);
    putOnClipboard(this.domain, context, this.result);
  }
}

/** Puts copies of some items on the clipboard. It changes neither the model nor `isDirty`. */
export class CopyToClipboardCommand extends WrappingCommand {
  /** Asks the first item's provider for the command. `items` is one item or a collection. */
  static create(domain: EditingDomain, items: unknown): Command {
    return domain.createCommand({ kind: 'copyToClipboard', owner: null, values: valuesIn(items) });
  }

  constructor(
    private readonly domain: EditingDomain,
    { values }: RequestFor<'copyToClipboard'>,
  ) {
    super(domain.providers.commandLabel('copy'), CopyCommand.create(domain, values), ({ result }) => ({
      result,
      affected: [],
    }));
  }

  override execute(context: CommandContext): void {
    super.execute(context);
    putOnClipboard(this.domain, context, this.command.result);
  }
}

/** Adds copies of some items to an owner. */
export class AddCopiesCommand extends Command {
  constructor(
    private readonly domain: EditingDomain,
    label: string,
    private readonly place: Place,
    private readonly items: readonly unknown[],
  ) {
    super(label);
  }

  /** Blank objects of the same classes stand in for the copies, so that the check is cheap. */
  override get reason(): string | null {
    const { domain } = this;
    const blanks = this.items.map((item) => {
      const value = domain.providers.contentOf(item);
      const object = ownedObjectIn(value);
      return isEObject(object) && !object.eIsProxy() ? withObject(value, object.eClass().create()) : value;
    });
    return CopyCommand.create(domain, this.items).reason ?? this.#add(blanks).reason;
  }

  execute(context: CommandContext): void {
    const copy = CopyCommand.create(this.domain, this.items);
    context.run(copy);
    const add = this.#add(copy.result);
    context.run(add);
    ({ result: this.result, affected: this.affected } = add);
  }

  #add(values: readonly unknown[]): Command {
    const { owner, feature, index } = this.place;
    return AddCommand.create(this.domain, owner, feature, values, index);
  }
}

/**
 * Adds what is on the clipboard, and leaves copies there for the next paste. So an object that was cut and pasted is
 * still the same object, and references to it stay valid.
 */
export class PasteCommand extends WrappingCommand {
  /** Asks the owner's item provider for the command. */
  static create(domain: EditingDomain, owner: unknown, feature: FeatureReference = null, index?: number): Command {
    return domain.createCommand({ kind: 'paste', owner, feature: featureOf(domain, owner, feature), index });
  }

  readonly #values: readonly unknown[];

  constructor(
    private readonly domain: EditingDomain,
    { owner, feature, index }: RequestFor<'paste'>,
  ) {
    super(domain.providers.commandLabel('paste'), AddCommand.create(domain, owner, feature, domain.clipboard, index));
    this.#values = domain.clipboard;
  }

  override get reason(): string | null {
    if (this.#values !== this.domain.clipboard) return 'The clipboard has changed since the command was made.';
    return this.#values.length === 0 ? 'The clipboard is empty.' : super.reason;
  }

  override execute(context: CommandContext): void {
    context.run(new CopyToClipboardCommand(this.domain, { owner: null, values: this.#values }));
    super.execute(context);
  }
}

function putOnClipboard(domain: EditingDomain, context: CommandContext, items: readonly unknown[]): void {
  const [before, after] = [domain.clipboard, items.map((item) => domain.providers.contentOf(item))];
  domain.clipboard = after;
  context.onUndo(
    () => (domain.clipboard = before),
    () => (domain.clipboard = after),
  );
}

/** The child in an entry of a feature map, or else the value itself. */
function ownedObjectIn(value: unknown): unknown {
  return isEntry(value) && isReference(value.feature) && value.feature.containment ? value.value : value;
}

function withObject(value: unknown, object: unknown): unknown {
  return isEntry(value) ? { feature: value.feature, value: object } : object;
}
