import { setImmediate as nextTurn } from 'node:timers/promises';
import { RepositoryError } from '@emfkit/repository';
import { refusalOf, type Verdict } from '@emfkit/repository/internal';
import type { Database } from '../database/database.js';
import { headOf } from '../store/branches.js';
import type { CommitRow, Log } from '../store/log.js';
import type { View } from '../store/view.js';
import { firstCollision } from './history.js';
import { type Batch, Round, type Surroundings } from './round.js';

/** The answer to a batch. */
export interface Receipt {
  readonly verdicts: Verdict[];
  readonly head: number;
}

interface Waiter {
  readonly batch: Batch;
  readonly resolve: (receipt: Receipt) => void;
  readonly reject: (error: unknown) => void;
}

/** A proposal that is more revisions behind than this is checked against the log before the branch is locked. */
const FAR_BEHIND = 200;
const BATCHES_AT_ONCE = 64;

/**
 * Orders the commits of one branch. Those that arrive while a transaction is under way share the next transaction, and
 * so wait for the disk only once.
 */
export class Committer {
  readonly #around: Surroundings;
  #waiting: Waiter[] = [];
  #isRunning = false;
  #head = 0;

  constructor(
    private readonly database: Database,
    private readonly view: View,
    around: Pick<Surroundings, 'beforeCommit'> & { readonly log: Log },
    /** Called with commits once they are durable. */
    private readonly committed: (rows: readonly CommitRow[]) => void = () => {},
  ) {
    this.#around = { ...around, view, metamodel: null };
    this.#head = view.revision;
  }

  /** Resolves once each proposal is durable or refused. If it rejects, they may be proposed again. */
  async submit(batch: Batch): Promise<Receipt> {
    const caughtUp = batch.proposals.some(({ base }) => this.#head - base > FAR_BEHIND)
      ? await this.#caughtUp(batch)
      : batch;
    return new Promise((resolve, reject) => {
      this.#waiting.push({ batch: caughtUp, resolve, reject });
      if (!this.#isRunning) void this.#run();
    });
  }

  async #run(): Promise<void> {
    this.#isRunning = true;
    while (this.#waiting.length > 0) {
      await nextTurn();
      await this.#commit(this.#waiting.splice(0, BATCHES_AT_ONCE));
    }
    this.#isRunning = false;
  }

  async #commit(waiters: readonly Waiter[]): Promise<void> {
    try {
      const round = await this.database.write((transaction) =>
        Round.run(
          transaction,
          this.#around,
          waiters.map(({ batch }) => batch),
        ),
      );
      this.#head = round.revision;
      this.#around.log.remember(this.view.branch, round.rows);
      if (round.rows.length > 0) this.committed(round.rows);
      waiters.forEach(({ resolve }, i) => resolve({ verdicts: round.verdicts[i], head: round.revision }));
    } catch (error) {
      this.#around.metamodel = null;
      const isOutage = !(error instanceof RepositoryError) || error.code === 'unavailable';
      // If the database refuses a value of one batch, the other batches must not fail with it.
      if (!isOutage && waiters.length > 1) for (const waiter of waiters) await this.#commit([waiter]);
      else if (!isOutage && !waiters[0].batch.refusal)
        await this.#commit([{ ...waiters[0], batch: { ...waiters[0].batch, refusal: refusalOf(error) } }]);
      else for (const { reject } of waiters) reject(error);
    }
  }

  /** Moves the base of each proposal up to the first commit that collides with it. */
  async #caughtUp(batch: Batch): Promise<Batch> {
    const { database } = this;
    const { log, metamodel } = this.#around;
    if (metamodel === null) return batch;
    const view = await headOf(database, this.view);
    const proposals = [];
    for (const proposal of batch.proposals) {
      const found = await firstCollision(database, log, view, metamodel.value, batch.writer, proposal).catch(
        () => undefined,
      );
      proposals.push(
        found === undefined
          ? proposal
          : { ...proposal, base: found ? found.commit.revision - 1 : Math.max(view.revision, proposal.base) },
      );
    }
    return { ...batch, proposals };
  }
}
