import type { Patch } from '@emfkit/ecore-change';
import { type Proposal, type Verdict, weightOf } from '../protocol/messages.js';
import { errorOf, RepositoryError } from '../protocol/repository-error.js';
import type { Follower } from './follower.js';
import type { KeptProposals } from './kept-proposals.js';
import type { Link } from './link.js';
import { Pending } from './pending.js';

/** An upper bound for the bytes of a message apart from its proposals. */
const ENVELOPE = 200;
const PROPOSALS_AT_ONCE = 200;

/** Sends a session's edits to the server, one batch at a time, and reverts those that are refused. */
export class Outbox {
  #sequence = 0;
  #isBusy = false;

  constructor(
    private readonly client: string,
    private readonly link: Link,
    private readonly follower: Follower,
    private readonly kept: KeptProposals | null,
    private readonly report: (error: unknown) => void,
  ) {}

  /** Queues an edit that is already applied to the model. */
  add(label: string, patch: Patch): Pending {
    const pending = new Pending(++this.#sequence, this.follower.position.revision, label, patch);
    this.follower.pendings.push(pending);
    this.#attempt(() => this.kept?.keep(this.client, pending));
    queueMicrotask(() => this.flush());
    return pending;
  }

  /** Sends the edits that earlier sessions left in the storage. They then arrive like anybody else's commits. */
  async sendKept(): Promise<number> {
    let revision = 0;
    for (const { client, proposal } of this.kept?.all(this.report) ?? []) {
      const { verdicts, head } = await this.link.call('commit', { client, proposals: [proposal] });
      if ('refusal' in verdicts[0]) this.report(refused(proposal, errorOf(verdicts[0].refusal)));
      this.kept?.drop(client, proposal);
      revision = head;
    }
    return revision;
  }

  /** Sends the next batch, unless one is on its way or the session has yet to catch up. */
  flush(): void {
    const { welcome } = this.link;
    const { pendings, position } = this.follower;
    if (this.#isBusy || welcome === null || position.revision < welcome.head.revision) return;
    const { messageBytes, commitChanges } = welcome.limits;
    const proposals: Pending[] = [];
    let [room, changes] = [messageBytes - ENVELOPE, commitChanges];
    for (const pending of pendings) {
      if (pending.stage !== 'unsent') continue;
      if (pending.footprint !== null) pending.base = position.revision;
      room -= sizeOf(JSON.stringify(pending), room) + 1;
      changes -= weightOf(pending.patch);
      const isOver = room < 0 || changes < 0;
      if (isOver && proposals.length === 0) {
        const reason = `It is over the server's limit of ${messageBytes} bytes or ${commitChanges} objects and changes. Make it in parts.`;
        return this.#busyWith(this.refuse([[pending, new RepositoryError('tooLarge', reason)]]));
      }
      if (isOver || proposals.push(pending) === PROPOSALS_AT_ONCE) break;
    }
    if (proposals.length === 0) return;
    for (const pending of proposals) pending.stage = 'sent';
    const answer = this.link.call('commit', { client: this.client, proposals });
    this.#busyWith(
      answer.then(
        ({ verdicts, head }) => this.#answered(proposals, verdicts, head),
        (error: RepositoryError) =>
          this.link.welcome === null ? undefined : this.refuse(proposals.map((pending) => [pending, error])),
      ),
    );
  }

  /** Reverts edits in the model, and reports why. */
  async refuse(refusals: readonly (readonly [Pending, RepositoryError])[]): Promise<void> {
    for (const [pending] of refusals) pending.stage = 'answered';
    await this.follower.withdraw(refusals.map(([pending]) => pending));
    for (const [pending, reason] of refusals) {
      this.#attempt(() => this.kept?.drop(this.client, pending));
      this.#attempt(() => pending.onRefused?.());
      this.#fail(pending, refused(pending, reason));
    }
  }

  /** Gives up on all edits, since the session has ended. Those in the storage will be sent by the next session. */
  abandon(reason: RepositoryError): void {
    for (const pending of this.follower.pendings.splice(0)) {
      const fate = this.kept
        ? 'is kept for the next session'
        : pending.stage === 'unsent'
          ? 'was not stored'
          : 'may not have been stored';
      const error = new RepositoryError(reason.code, `'${pending.label}' ${fate}. ${reason.message}`, {
        patch: pending.patch,
      });
      if (this.kept && reason.code === 'closed') pending.settle(error);
      else this.#fail(pending, error);
    }
  }

  async #answered(proposals: readonly Pending[], verdicts: readonly Verdict[], head: number): Promise<void> {
    const refusals: [Pending, RepositoryError][] = [];
    proposals.forEach((pending, i) => {
      const verdict = verdicts[i];
      pending.stage = 'answered';
      if ('refusal' in verdict) refusals.push([pending, errorOf(verdict.refusal)]);
      else this.#attempt(() => this.kept?.drop(this.client, pending));
    });
    if (refusals.length === 0) return;
    await this.follower.reached(head);
    for (const [pending] of refusals.slice(1)) pending.isOvertaken = true;
    await this.refuse(refusals);
  }

  #fail(pending: Pending, error: RepositoryError): void {
    pending.settle(error);
    if (!pending.isAwaited) this.report(error);
  }

  #busyWith(work: Promise<void>): void {
    this.#isBusy = true;
    void work.catch(this.report).then(() => {
      this.#isBusy = false;
      this.flush();
    });
  }

  #attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.report(error);
    }
  }
}

/** If an edit fitted the model that it was made on and no longer fits, it conflicts with somebody else's commit. */
function refused(proposal: Proposal, { code, message, files }: RepositoryError): RepositoryError {
  const isConflict = code === 'invalid' && proposal instanceof Pending && proposal.isOvertaken;
  const cause = isConflict ? new RepositoryError(code, message) : undefined;
  return new RepositoryError(isConflict ? 'conflict' : code, `'${proposal.label}' was refused. ${message}`, {
    patch: proposal.patch,
    files,
    ...(cause && { cause }),
  });
}

/** The bytes of a text in UTF-8. They are counted only if there could be more than `room`. */
function sizeOf(text: string, room: number): number {
  return text.length * 3 * PROPOSALS_AT_ONCE < room ? text.length * 3 : new TextEncoder().encode(text).length;
}
