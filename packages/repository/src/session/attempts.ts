import { NotLoadedError } from '@emfkit/ecore';
import { RollbackError, type Transaction } from '@emfkit/transaction';
import { RepositoryError } from '../protocol/repository-error.js';
import type { Replica } from '../replica/replica.js';
import { abortable } from './abortable.js';
import type { Follower } from './follower.js';
import type { Outbox } from './outbox.js';
import { Pending } from './pending.js';
import { TICKET, type Ticket } from './scribe.js';
import type { Session, TransactOptions } from './session.js';

/** How often a transaction may be refused with the same message before it is given up. */
const MOST_MISFITS = 10;

/**
 * Runs the functions given to `read` and `transact`, and runs them again after loading what they lack, or after a
 * conflict.
 */
export class Attempts {
  constructor(
    private readonly session: Pick<Session, 'domain' | 'load'> & { readonly outbox: Outbox },
    private readonly replica: Replica,
    private readonly follower: Follower,
    /** Aborts when the session ends. */
    private readonly ended: AbortSignal,
    private readonly whyReadOnly: () => RepositoryError | null,
  ) {}

  async read<T>(read: () => T, signal?: AbortSignal): Promise<T> {
    signal?.throwIfAborted();
    const attempt = (): T => {
      const value = read();
      if (!(value instanceof Promise)) return value;
      value.catch(() => {});
      throw new TypeError('read takes a function that does not await, since it may run it again.');
    };
    return this.#loading(attempt, signal);
  }

  async transact<T>(edits: (transaction: Transaction) => T, { label, signal }: TransactOptions): Promise<T> {
    for (const misfits = new Map<string, number>(); ;) {
      const reason = this.whyReadOnly();
      if (reason !== null) throw reason;
      const { value, result } = await this.#loading(() => this.#attempt(edits, { label, signal }), signal);
      const error = result instanceof Pending ? await this.#outcomeOf(result, signal) : result;
      if (!error) return value;
      // If the cause of the refusal is in a file that is not loaded, the edits may succeed once that file is loaded.
      const unloaded = error.files.filter((path) => !this.replica.files.has(path));
      for (const path of unloaded)
        await this.#until(this.session.load(path, { lazy: this.follower.lazy !== null }), signal);
      // While others keep committing, edits that can never fit look like a conflict. They are recognised by failing
      // with the same message each time.
      if (error.cause instanceof RepositoryError) misfits.set(error.message, (misfits.get(error.message) ?? 0) + 1);
      if (misfits.get(error.message) === MOST_MISFITS)
        throw new RepositoryError('invalid', error.message, { patch: error.patch ?? undefined });
      if (error.code !== 'conflict' && unloaded.length === 0) throw error;
    }
  }

  /** Runs some work. A lazy session loads what the work was missing, and runs it again. */
  async #loading<T>(attempt: () => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    try {
      return await attempt();
    } catch (error) {
      const { lazy } = this.follower;
      if (lazy === null || !(error instanceof NotLoadedError)) throw error;
      return this.#until(
        this.follower.inTurn(() => lazy.retry(attempt, signal)),
        signal,
      );
    }
  }

  async #attempt<T>(
    edits: (transaction: Transaction) => T,
    options: TransactOptions,
  ): Promise<{ value: T; result?: Pending | RepositoryError }> {
    const ticket: Ticket = {};
    const work = (transaction: Transaction): T => transaction.run(() => edits(transaction));
    const value = await this.session.domain
      .transactAsync(work, { ...options, [TICKET]: ticket })
      .catch((error: unknown) => {
        // A trigger or a validator may have needed something that is not loaded.
        throw error instanceof RollbackError && error.cause instanceof NotLoadedError ? error.cause : error;
      });
    if (ticket.result instanceof NotLoadedError) throw ticket.result;
    return { value, result: ticket.result };
  }

  async #outcomeOf(pending: Pending, signal?: AbortSignal): Promise<RepositoryError | null> {
    try {
      return await abortable(pending.outcome, signal);
    } catch (error) {
      if (pending.stage === 'unsent')
        await this.session.outbox.refuse([[pending, new RepositoryError('closed', 'It was aborted.')]]);
      else pending.isAwaited = false;
      throw error;
    }
  }

  #until<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
    return abortable(abortable(work, this.ended), signal);
  }
}
