import type { ModelNotification, Resource, ResourceSet } from '@emfkit/ecore';
import { stateOf } from '@emfkit/ecore/internal/storage';
import { Execution, isPromise } from '@emfkit/edit/internal';
import {
  cancellation,
  RollbackError,
  statusOf,
  toStatus,
  TransactionError,
  type TransactionStatus,
  type ValidationFinding,
} from '../api/errors.js';
import { completed, type TransactionOptions } from '../api/options.js';
import { Audience } from './audience.js';
import { Bookkeeper, type BookkeeperHost } from './bookkeeper.js';
import { reasonOf } from './drive.js';
import { type Conductor, Frame } from './frame.js';
import { belowReadOnly, busy, childLeftOpen, closed, disposed, hasYielded, returnedPromise } from './misuse.js';
import { callsFor, takeNews } from './postcommit.js';
import { findingsOf, precommit, type PrecommitHost } from './precommit.js';
import { Turns } from './turns.js';

/** What a coordinator needs of its domain and stack. */
export interface Surroundings {
  readonly resourceSet: ResourceSet;
  readonly defaultOptions: TransactionOptions;
  readonly maxTriggerRounds: number;
  readonly isReadOnly: (resource: Resource) => boolean;
  readonly guard: PrecommitHost['guard'];
  readonly unloaded: (resource: Resource) => void;
  /**
   * Called when a root has committed, before any listener is notified. The function that it returns is called after all
   * of them.
   */
  readonly committed: (root: Frame) => (() => void) | undefined;
}

/** Tracks which code holds a domain, and manages each transaction from its start to its close. */
export class Coordinator implements Conductor, PrecommitHost, BookkeeperHost {
  readonly audience = new Audience();
  readonly turns = new Turns(() => this.active !== null || this.#starting > 0);
  readonly books: Bookkeeper;
  readonly resourceSet: ResourceSet;
  readonly maxTriggerRounds: number;
  readonly isReadOnly: Surroundings['isReadOnly'];
  readonly guard: Surroundings['guard'];
  readonly unloaded: Surroundings['unloaded'];
  /** The innermost open transaction of the root that holds the domain. */
  active: Frame | null = null;
  isDisposed = false;
  readonly #surroundings: Surroundings;
  /** Not zero while listeners are being told that a root is starting, during which no other root may start first. */
  #starting = 0;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
    this.resourceSet = surroundings.resourceSet;
    this.maxTriggerRounds = surroundings.maxTriggerRounds;
    this.isReadOnly = surroundings.isReadOnly;
    this.guard = surroundings.guard;
    this.unloaded = surroundings.unloaded;
    this.books = new Bookkeeper(stateOf(this.resourceSet), this);
  }

  /** The active transaction, if the code that runs now is its owner. */
  get owned(): Frame | null {
    return this.active !== null && this.active.root.depth > 0 ? this.active : null;
  }

  /** Starts a transaction now: a child for the owner of the active one, else a root. `waitingForm` is for the error. */
  open(options: TransactionOptions, waitingForm: string): Frame {
    this.checkUsable();
    const { owned } = this;
    if (owned !== null) return this.openChild(owned, options);
    if (this.active !== null || this.#starting > 0 || (this.turns.hasYielded && !options.readOnly)) {
      throw busy(this.active?.root.options.label, waitingForm);
    }
    return this.#openRoot(completed(options, this.#surroundings.defaultOptions, true));
  }

  /** Waits for a turn, starts a root, and calls `next` before any other code runs. */
  async request<T>(options: TransactionOptions, next: (root: Frame) => T | PromiseLike<T>): Promise<T> {
    this.checkUsable();
    const root = new Frame(this, null, completed(options, this.#surroundings.defaultOptions, true));
    this.audience.announce({ kind: 'starting', transaction: root });
    try {
      const kind = root.isReadOnly ? 'read' : 'write';
      return await this.turns.take(kind, root.options.signal, () => next(this.#activate(root)));
    } catch (error) {
      if (root.phase === 'waiting') {
        root.phase = 'closed';
        root.status = cancellation(error);
        this.audience.announce({ kind: 'interrupted', transaction: root });
      }
      throw error;
    }
  }

  openChild(parent: Frame, options: TransactionOptions): Frame {
    this.#checkActive(parent);
    return this.#openBelow(parent, options);
  }

  /** Runs synchronous code in a transaction that has just started, and commits that or rolls it back. */
  complete<T>(frame: Frame, code: (frame: Frame) => T): T {
    let result: T;
    try {
      result = this.run(frame, () => code(frame));
      if (frame.child !== null) throw childLeftOpen();
    } catch (error) {
      if (frame.phase === 'open') this.#rollBack(frame, statusOf(error));
      throw error;
    }
    if (frame.phase === 'open') this.#commit(frame);
    else if (frame.isCancelled) throw reasonOf(frame);
    return result;
  }

  within<T>(parent: Frame, options: TransactionOptions, code: (child: Frame) => T): T {
    return this.complete(this.#openBelow(parent, options), code);
  }

  run<T>(frame: Frame, code: () => T): T {
    this.#checkActive(frame);
    frame.root.depth++;
    this.books.updateGuard();
    try {
      const result = code();
      if (!isPromise(result)) return result;
      this.audience.attempt(() => result);
      const error = returnedPromise();
      this.cancel(frame, statusOf(error));
      throw error;
    } finally {
      frame.root.depth--;
      this.books.updateGuard();
      this.#closeCancelled();
    }
  }

  validate(frame: Frame): ValidationFinding[] {
    this.#checkActive(frame);
    return findingsOf(this, frame);
  }

  commit(frame: Frame): void {
    this.#checkClosable(frame);
    this.#checkActive(frame);
    this.#commit(frame);
  }

  rollback(frame: Frame): void {
    this.#checkClosable(frame);
    if (this.active?.root !== frame.root) throw hasYielded();
    this.#rollBack(frame, frame.doom ?? toStatus('The transaction was rolled back.', 'rolledBack'));
  }

  cancel(frame: Frame, status: TransactionStatus): void {
    if (!frame.isActive) return;
    frame.status = frame.doom ??= status;
    frame.isCancelled = true;
    this.#closeCancelled();
  }

  async yield(frame: Frame): Promise<void> {
    this.#checkActive(frame);
    if (frame.root.depth > 0 || !this.turns.hasReaders || frame.lineage().some((each) => !each.isReadOnly)) return;
    this.#setActive(null);
    await this.turns.take('resume', undefined, () => {
      this.#setActive(frame);
      if (this.isDisposed) this.cancel(frame.root, cancellation(disposed()));
      this.#closeCancelled();
    });
    if (!frame.isActive) throw reasonOf(frame);
  }

  newExecution(): Execution {
    return new Execution((notifier) => this.books.watch.follow(stateOf(notifier)));
  }

  unbatched(notification: ModelNotification): void {
    this.#tell([notification], null);
  }

  checkUsable(): void {
    if (this.isDisposed) throw disposed();
  }

  dispose(): void {
    this.isDisposed = true;
    this.audience.announce({ kind: 'disposing', transaction: null });
    this.audience.clear();
    this.turns.refuseAll(disposed());
    if (this.active !== null) this.cancel(this.active.root, cancellation(disposed()));
    this.books.watch.dispose();
  }

  #openRoot(options: TransactionOptions): Frame {
    options.signal?.throwIfAborted();
    const root = new Frame(this, null, options);
    this.#starting++;
    this.audience.announce({ kind: 'starting', transaction: root });
    this.#starting--;
    return this.#activate(root);
  }

  #openBelow(parent: Frame, own: TransactionOptions): Frame {
    const options = completed(own, parent.options, false);
    if (parent.isReadOnly && !options.readOnly && !options.unprotected) throw belowReadOnly();
    options.signal?.throwIfAborted();
    return this.#activate((parent.child = new Frame(this, parent, options)));
  }

  #activate(frame: Frame): Frame {
    const { signal } = frame.options;
    frame.phase = 'open';
    this.#setActive(frame);
    if (signal !== undefined) {
      const onAbort = (): void => this.cancel(frame, cancellation(signal.reason));
      signal.addEventListener('abort', onAbort);
      frame.unsubscribe = () => signal.removeEventListener('abort', onAbort);
    }
    if (frame.parent === null) this.audience.announce({ kind: 'started', transaction: frame });
    return frame;
  }

  #commit(frame: Frame): void {
    this.#beginClosing(frame, 'committing');
    try {
      if (frame.doom === null && !frame.isReadOnly) precommit(this, frame);
      if (frame.doom !== null) throw new RollbackError(frame.doom);
    } catch (error) {
      this.#rollBack(frame, frame.doom ?? statusOf(error));
      throw frame.doom === null ? error : new RollbackError(frame.doom);
    }
    this.books.keep(frame);
    this.#close(frame, frame.parent === null ? this.#surroundings.committed(frame) : undefined);
  }

  #rollBack(frame: Frame, status: TransactionStatus): void {
    const wasOpen = frame.phase === 'open';
    frame.phase = 'rollingBack';
    frame.status = isFailure(status) ? status : { ...status, severity: 'error' };
    for (const open of this.active?.lineage() ?? []) {
      if (open === frame) break;
      open.isCancelled = true;
      this.#rollBack(open, status);
    }
    if (wasOpen) this.#beginClosing(frame, 'rollingBack');
    this.books.revert(frame);
    this.#close(frame);
  }

  #beginClosing(frame: Frame, phase: 'committing' | 'rollingBack'): void {
    frame.phase = phase;
    this.books.updateGuard();
    if (frame.parent === null) this.audience.announce({ kind: 'closing', transaction: frame });
  }

  #close(frame: Frame, last?: () => void): void {
    const { parent } = frame;
    frame.phase = 'closed';
    frame.unsubscribe?.();
    this.#setActive(parent);
    if (parent !== null) {
      parent.child = null;
    } else {
      this.#tell(takeNews(frame, this.audience), frame);
      this.audience.announce({ kind: 'closed', transaction: frame });
      if (last !== undefined) this.audience.attempt(last);
      this.turns.advance();
    }
    if (frame.isCancelled) frame.onCancelled?.();
    this.#closeCancelled();
  }

  /**
   * Calls the post-commit listeners in a root transaction of their own. When that closes, it reports the changes that
   * their reading has caused.
   */
  #tell(notifications: readonly ModelNotification[], transaction: Frame | null): void {
    const calls = callsFor(notifications, transaction, this.resourceSet, this.audience);
    if (calls.length === 0) return;
    const root = this.#openRoot(FOR_LISTENERS);
    root.servesListeners = true;
    root.depth++;
    for (const call of calls) {
      this.audience.attempt(call);
      if (root.child !== null) {
        this.audience.report(childLeftOpen());
        this.#rollBack(root.child, statusOf(childLeftOpen()));
      }
    }
    root.depth--;
    if (root.doom === null) this.#commit(root);
    else this.#rollBack(root, root.doom);
  }

  /** Rolls back the outermost transaction that was cancelled, unless some code is still running in it. */
  #closeCancelled(): void {
    if (this.active === null || this.active.root.depth > 0) return;
    const frames = this.active.lineage();
    const cancelled = frames.findLast(({ isCancelled }) => isCancelled);
    if (cancelled?.doom && frames.every(({ phase }) => phase === 'open')) this.#rollBack(cancelled, cancelled.doom);
  }

  #setActive(frame: Frame | null): void {
    this.active = frame;
    this.books.updateGuard();
  }

  #checkActive(frame: Frame): void {
    if (frame.phase !== 'open') throw closed(frame);
    if (frame !== this.active) throw frame.child === null ? hasYielded() : childLeftOpen();
  }

  #checkClosable(frame: Frame): void {
    if (frame.servesListeners && !frame.parent?.servesListeners && frame.isActive) {
      throw new TransactionError('closed', 'A listener cannot close the transaction that it is called in.');
    }
    for (let each: Frame | null = frame; each !== null; each = each.child)
      if (each.phase !== 'open') throw closed(each);
  }
}

const FOR_LISTENERS: TransactionOptions = /* @__PURE__ */ Object.freeze({ readOnly: true });

function isFailure({ severity }: TransactionStatus): boolean {
  return severity === 'error' || severity === 'cancel';
}
