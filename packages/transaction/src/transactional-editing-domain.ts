import { type EObject, Resource, type ResourceSet } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { labelOf, stateOf } from '@emfkit/ecore/internal/storage';
import { type Command, EditingDomain, type EditingDomainOptions } from '@emfkit/edit';
import { TransactionError } from './api/errors.js';
import type { LifecycleEvent, ResourceSetListener, TransactionValidator } from './api/listeners.js';
import { checkTransactionOptions, type TransactionOptions } from './api/options.js';
import type { Transaction } from './api/transaction.js';
import type { Coordinator } from './engine/coordinator.js';
import { drive } from './engine/drive.js';
import { TransactionalCommandStack } from './transactional-command-stack.js';

/** The options of a `TransactionalEditingDomain`. */
export interface TransactionalEditingDomainOptions extends EditingDomainOptions {
  /** The defaults for the options that a root (outermost) transaction does not set. */
  readonly defaultOptions?: Omit<TransactionOptions, 'readOnly' | 'signal' | 'command'>;
  /** The checks that run when each root transaction commits, such as `ecoreValidator()`. By default there are none. */
  readonly validators?: Iterable<TransactionValidator>;
  /** If triggers cause more rounds of triggers than this, the transaction rolls back. By default 100. */
  readonly maxTriggerRounds?: number;
  /** The initial value of the domain's `onError`. */
  readonly onError?: (error: unknown) => void;
}

const guarded = /* @__PURE__ */ new WeakSet<ResourceSet>();

/**
 * An editing domain whose model can be changed only in transactions. Reading needs none, but code that reads while an
 * async transaction is open sees that transaction's edits so far. To avoid this, use `readAsync` or `settled`, which
 * wait until it has closed.
 */
export class TransactionalEditingDomain extends EditingDomain {
  /**
   * The undo history. It has a step for each root transaction that changed anything, whether by a command or by plain
   * edits.
   */
  declare readonly commandStack: TransactionalCommandStack;
  readonly #coordinator: Coordinator;

  /** Throws a `TransactionError` if the resource set has such a domain already. */
  constructor(resourceSet: ResourceSet, options: TransactionalEditingDomainOptions = {}) {
    checkOptions('TransactionalEditingDomain', options, {
      limit: 'number',
      providers: 'object',
      isReadOnly: 'function',
      defaultOptions: 'object',
      validators: 'list',
      maxTriggerRounds: 'number',
      onError: 'function',
    });
    checkTransactionOptions('defaultOptions', options.defaultOptions ?? {});
    if (guarded.has(resourceSet)) {
      throw new TransactionError('busy', 'The resource set has a transactional domain already. Share or dispose that.');
    }
    super(resourceSet, options);
    guarded.add(resourceSet);
    this.#coordinator = this.commandStack.coordinator;
    if (options.onError !== undefined) this.onError = options.onError;
    for (const validator of options.validators ?? []) this.addValidator(validator);
  }

  /**
   * Receives each error that cannot be thrown to a caller, such as the error of a listener. By default it is
   * `console.error`.
   */
  get onError(): (error: unknown) => void {
    return this.#coordinator.audience.onError;
  }

  set onError(handler: (error: unknown) => void) {
    this.#coordinator.audience.onError = handler;
  }

  /** The innermost open transaction, whoever owns it. */
  get activeTransaction(): Transaction | null {
    return this.#coordinator.active;
  }

  /**
   * Makes synchronous edits completely or not at all, as one undo step. An error that `edits` throws is rethrown. A
   * veto or a failed validation throws a `RollbackError`. Inside a transaction, this opens a child. It throws while
   * other code holds the domain.
   */
  transact<T>(edits: (transaction: Transaction) => T, options: TransactionOptions = {}): T {
    return this.#coordinator.complete(this.#coordinator.open(options, 'transactAsync'), edits);
  }

  /**
   * Waits for a turn, first come first served, and holds the domain until `work` is done. `work` must make its edits
   * inside `transaction.run`. A rejection or an abort rolls back. This always starts a root transaction, so awaiting it
   * inside another transaction never ends. Use that transaction's own `transactAsync` instead.
   */
  transactAsync<T>(
    work: (transaction: Transaction) => T | PromiseLike<T>,
    options: TransactionOptions = {},
  ): Promise<T> {
    return this.#coordinator.request(options, (root) => drive(root, work));
  }

  /** Runs synchronous code in a read-only transaction. It throws while other code holds the domain. */
  read<T>(code: (transaction: Transaction) => T): T {
    const coordinator = this.#coordinator;
    const { owned } = coordinator;
    if (owned?.isReadOnly) return coordinator.run(owned, () => code(owned));
    return coordinator.complete(coordinator.open({ readOnly: true }, 'readAsync'), code);
  }

  /**
   * Like `transactAsync`, but read-only. `work` sees a model with no unfinished edits, which stays unchanged until
   * `work` is done.
   */
  readAsync<T>(work: (transaction: Transaction) => T | PromiseLike<T>, options: TransactionOptions = {}): Promise<T> {
    return this.transactAsync(work, { ...options, readOnly: true });
  }

  /**
   * Waits for a turn and starts a transaction, which holds the domain until you commit it or roll it back. Called by
   * the owner of a transaction, it opens a child at once.
   */
  async begin(options: TransactionOptions = {}): Promise<Transaction> {
    const coordinator = this.#coordinator;
    const { owned } = coordinator;
    return owned === null ? coordinator.request(options, (root) => root) : coordinator.openChild(owned, options);
  }

  /**
   * Resolves once the transactions that are open or waiting now have closed. Unlike `readAsync`, it does not hold the
   * domain.
   */
  settled(options: { readonly signal?: AbortSignal } = {}): Promise<void> {
    checkOptions('settled', options, { signal: 'object' });
    return this.#coordinator.turns.take('write', options.signal, () => {});
  }

  /** Short for `commandStack.execute`. */
  override execute(command: Command, options?: TransactionOptions): boolean {
    return this.commandStack.execute(command, options);
  }

  /** Short for `commandStack.executeAsync`. */
  executeAsync(command: Command, options?: TransactionOptions): Promise<boolean> {
    return this.commandStack.executeAsync(command, options);
  }

  /**
   * Adds a listener, unless it is already added. It takes effect from the next round of notifications. Returns the
   * function that removes it.
   */
  addResourceSetListener(listener: ResourceSetListener): () => void {
    this.#coordinator.audience.add(listener);
    return () => this.removeResourceSetListener(listener);
  }

  /** Removes a listener, if it was added. This takes effect from the next round of notifications. */
  removeResourceSetListener(listener: ResourceSetListener): void {
    this.#coordinator.audience.remove(listener);
  }

  /** Adds a check for the commit of each root transaction. Returns the function that removes it. */
  addValidator(validator: TransactionValidator): () => void {
    return this.#coordinator.audience.validators.add(validator);
  }

  /**
   * Calls `listener` at each stage of each root transaction, and when the domain is disposed. Returns the function that
   * stops it.
   */
  observeLifecycle(listener: (event: LifecycleEvent) => void): () => void {
    return this.#coordinator.audience.lifecycle.add(listener);
  }

  /** Lifts the write protection of an object or resource that was taken out of the model, and of what it contains. */
  disconnect(detached: EObject | Resource): void {
    if (this.contains(detached)) {
      throw new TransactionError('attached', `${labelOf(stateOf(detached))} is in the resource set. Remove it first.`);
    }
    const { watch } = this.#coordinator.books;
    watch.unfollow(stateOf(detached));
    for (const each of detached instanceof Resource ? detached.allContents() : detached.eAllContents()) {
      watch.unfollow(stateOf(each));
    }
  }

  /**
   * Rolls back any open transaction, rejects the waiting ones, drops the listeners and the history, and lifts write
   * protection.
   */
  override dispose(): void {
    if (this.#coordinator.isDisposed) return;
    this.#coordinator.dispose();
    guarded.delete(this.resourceSet);
    super.dispose();
  }

  protected override createCommandStack(options: TransactionalEditingDomainOptions): TransactionalCommandStack {
    const { defaultOptions, maxTriggerRounds = 100 } = options;
    const isReadOnly = (resource: Resource): boolean => this.isReadOnly(resource);
    const { resourceSet } = this;
    return new TransactionalCommandStack(
      { resourceSet, defaultOptions: { ...defaultOptions }, maxTriggerRounds, isReadOnly },
      options,
    );
  }
}
