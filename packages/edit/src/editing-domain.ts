import { CrossReferenceIndex, isEObject, type ModelNotifier, Resource, type ResourceSet } from '@emfkit/ecore';
import { checkOptions, isInside } from '@emfkit/ecore/internal';
import type { CommandRequest } from './commands/request.js';
import { ItemProviders } from './providers/item-providers.js';
import type { Command } from './stack/command.js';
import { CommandStack, type CommandStackOptions } from './stack/command-stack.js';
import { ReadOnlyGuard } from './stack/read-only-guard.js';

/** How a domain shows and guards its model. */
export interface EditingDomainOptions extends CommandStackOptions {
  /** By default, reflective ones. The domain disposes only those that it made itself. */
  readonly providers?: ItemProviders;
  /**
   * Whether commands, undo and redo must leave a resource of the set alone. The standard commands also leave those
   * outside the set alone, such as Ecore's. Edits that are part of no command are not checked.
   */
  readonly isReadOnly?: (resource: Resource) => boolean;
}

/** A resource set as an editor has it: with a history, item providers and a clipboard. */
export class EditingDomain {
  /** Executes the commands, and has their history. */
  readonly commandStack: CommandStack;
  /** Say how items appear, and make the commands that `create` asks for. */
  readonly providers: ItemProviders;
  /** Who refers to whom in the resource set. It is built by the first question or deletion. */
  readonly crossReferences: CrossReferenceIndex;
  /** What was last cut or copied. */
  clipboard: readonly unknown[] = [];
  readonly #options: EditingDomainOptions;

  constructor(
    /** The model. Edits of it that bypass the stack are not recorded, and can make steps stale. */
    readonly resourceSet: ResourceSet,
    options: EditingDomainOptions = {},
  ) {
    checkOptions('EditingDomain', options, { limit: 'number', providers: 'object', isReadOnly: 'function' });
    this.#options = options;
    this.providers = options.providers ?? new ItemProviders();
    this.crossReferences = new CrossReferenceIndex(resourceSet);
    this.commandStack = this.createCommandStack(options);
    const isNeeded = (): boolean =>
      options.isReadOnly !== undefined || this.isReadOnly !== EditingDomain.prototype.isReadOnly;
    this.commandStack.history.guard = new ReadOnlyGuard(this, isNeeded);
  }

  /** Short for `commandStack.execute`. */
  execute(command: Command): boolean {
    return this.commandStack.execute(command);
  }

  /** The command that the item provider of the request's owner, or else of its first value, makes of it. */
  createCommand(request: CommandRequest): Command {
    const item = request.owner ?? ('values' in request ? request.values.at(0) : null);
    return this.providers.providerFor(item).createCommand(item, request, this);
  }

  /** Whether an object or resource is in the resource set. */
  contains(notifier: ModelNotifier): boolean {
    return isInside(notifier, this.resourceSet);
  }

  /** Whether a resource is outside the set, or the option of this name says so. */
  isReadOnly(resource: Resource): boolean {
    return resource.resourceSet !== this.resourceSet || (this.#options.isReadOnly?.(resource) ?? false);
  }

  /** Why commands must leave an object or resource alone, or null if they need not. */
  readOnlyReason(item: unknown): string | null {
    const resource = isEObject(item) ? item.eResource() : item instanceof Resource ? item : null;
    return resource !== null && this.isReadOnly(resource)
      ? `${resource.uri.lastSegment ?? resource.uri.toString()} is read-only.`
      : null;
  }

  /** Drops the history and the clipboard, and leaves nothing attached to the model. */
  dispose(): void {
    this.commandStack.dispose();
    this.crossReferences.dispose();
    if (this.#options.providers === undefined) this.providers.dispose();
    this.clipboard = [];
  }

  /** Makes `commandStack`. The constructor calls it, so the fields of a subclass are not there yet. */
  protected createCommandStack(options: EditingDomainOptions): CommandStack {
    return new CommandStack(this.resourceSet, options);
  }
}
