import { CrossReferenceIndex, isEObject, type ModelNotifier, Resource, type ResourceSet } from '@emfkit/ecore';
import { checkOptions, isInside } from '@emfkit/ecore/internal';
import type { CommandRequest } from './commands/request.js';
import { ItemProviders } from './providers/item-providers.js';
import type { Command } from './stack/command.js';
import { CommandStack, type CommandStackOptions } from './stack/command-stack.js';
import { ReadOnlyGuard } from './stack/read-only-guard.js';

/** The options of an `EditingDomain`. */
export interface EditingDomainOptions extends CommandStackOptions {
  /** The item providers. By default, reflective ones. The domain disposes only providers that it created itself. */
  readonly providers?: ItemProviders;
  /**
   * Whether a resource of the set is read-only for commands, undo and redo. The standard commands also refuse to change
   * resources outside the set, such as Ecore's. Edits that are not part of a command are not checked.
   */
  readonly isReadOnly?: (resource: Resource) => boolean;
}

/** A resource set with what an editor needs: an undo history, item providers and a clipboard. */
export class EditingDomain {
  /** Executes the commands, and has their history. */
  readonly commandStack: CommandStack;
  /** The item providers, which say how items appear, and create the commands that `create` asks for. */
  readonly providers: ItemProviders;
  /** An index of the references in the resource set. It is built on the first query or deletion. */
  readonly crossReferences: CrossReferenceIndex;
  /** What was last cut or copied. */
  clipboard: readonly unknown[] = [];
  readonly #options: EditingDomainOptions;

  constructor(
    /** The model. Edits that bypass the command stack are not recorded, and can make undo steps stale. */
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

  /** Has the item provider of the request's owner, or else of its first value, create the command. */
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

  /** Why commands may not change an object or resource, or null if they may. */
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

  /** Makes `commandStack`. The constructor calls it, so the fields of a subclass are not initialised yet. */
  protected createCommandStack(options: EditingDomainOptions): CommandStack {
    return new CommandStack(this.resourceSet, options);
  }
}
