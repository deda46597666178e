import type { Patch } from '@emfkit/ecore-change';
import { checkPatch, subjectsOf } from '@emfkit/ecore-change/internal';
import { RepositoryError } from '@emfkit/repository';
import { type Collision, type Proposal, type Refusal, refusalOf, type Verdict } from '@emfkit/repository/internal';
import { insert, type Queries } from '../database/database.js';
import { among, rowsOf, sql } from '../database/sql.js';
import type { BranchRow } from '../store/branches.js';
import { lastCheckpoint } from '../store/checkpoints.js';
import { Head } from '../store/head.js';
import { holdBranch, type Lock, locksOn } from '../store/locks.js';
import { appendCommits, type CommitRow, type Log } from '../store/log.js';
import { storable } from '../store/rows.js';
import type { User } from '../store/tokens.js';
import type { View } from '../store/view.js';
import { type Draft, draftOf } from './draft.js';
import { firstCollision } from './history.js';
import { Metamodel } from './metamodel.js';
import { attempt, keysIn, Subjects } from './subjects.js';

/** A commit that has passed the server's checks, and is about to be stored. */
export interface CommitRequest {
  /** The name of its branch. */
  readonly branch: string;
  /** The user who makes it. */
  readonly user: User;
  /** The label of its transaction. */
  readonly label: string;
  /** The paths of the files that it changes. */
  readonly files: readonly string[];
  /** What it changes. Objects, classes and features are named by their keys. */
  readonly patch: Patch;
  /** What the keys of its classes, features and literals stand for, such as `Book` and `Book.pages`. */
  readonly names: ReadonlyMap<string, string>;
}

/** Some proposals of one client, in order. */
export interface Batch {
  /** Identifies the client. Empty for the server's own work, which is never sent twice. */
  readonly writer: string;
  readonly user: User;
  /** The session that sent them. Its own locks do not block them. */
  readonly session?: string;
  readonly proposals: readonly Proposal[];
  /** For the server's own work. */
  readonly attachment?: Attachment;
  /** If given, every proposal that has no earlier answer gets this refusal. */
  readonly refusal?: Refusal;
}

/** What comes with a commit that is made from files. */
export interface Attachment {
  /** The files whose text changes. */
  readonly files: readonly string[];
  /** Runs before anything is written for the commit, and may refuse it. */
  check(transaction: Queries, view: View): Promise<void>;
  store(transaction: Queries, revision: number): Promise<void>;
}

/** What the rounds of one branch share. */
export interface Surroundings {
  readonly view: View;
  readonly log: Log;
  /** Refuses a commit by rejecting. */
  readonly beforeCommit?: (request: CommitRequest) => Promise<void>;
  /** As it has been since a revision. */
  metamodel: { readonly since: number; readonly value: Metamodel } | null;
}

const LABEL_LENGTH = 1000;

/** One database transaction that locks a branch, and answers some batches. */
export class Round {
  readonly rows: CommitRow[] = [];
  readonly verdicts: Verdict[][] = [];
  readonly #head: Head;
  readonly #start: View;
  /** The answers that each writer has had, from its first proposal here on. */
  readonly #answers = new Map<string, Map<number, Verdict>>();
  readonly #refusals: (string | number)[][] = [];
  #metamodelSince: number;
  #locks: Lock[] = [];

  static async run(transaction: Queries, around: Surroundings, batches: readonly Batch[]): Promise<Round> {
    const [branch, answers] = await Promise.all([
      holdBranch(transaction, around.view.branch),
      earlierAnswers(transaction, batches),
    ]);
    const round = new Round(transaction, around, branch);
    for (const { writer, sequence, revision, refusal } of answers)
      round
        .#answersOf(writer)
        .set(sequence, refusal === '' ? { revision } : { refusal: JSON.parse(refusal) as Refusal });
    await round.#answerAll(batches);
    return round;
  }

  private constructor(
    private readonly transaction: Queries,
    private readonly around: Surroundings,
    private readonly branch: BranchRow,
  ) {
    this.#start = around.view.at(branch.head);
    this.#head = new Head(transaction, this.#start);
    this.#metamodelSince = branch.metamodel;
  }

  get revision(): number {
    return this.#head.view.revision;
  }

  async #answerAll(batches: readonly Batch[]): Promise<void> {
    const { transaction, branch } = this;
    const proposals = batches.flatMap((batch) => batch.proposals);
    if (branch.locked) this.#locks = await locksOn(transaction, branch.id);
    if (proposals.length > 1)
      await this.#head.fetch(proposals.flatMap(({ patch }) => attempt(() => keysIn(patch)) ?? []));
    for (const batch of batches) {
      const verdicts: Verdict[] = [];
      for (const proposal of batch.proposals) verdicts.push(await this.#answer(batch, proposal));
      this.verdicts.push(verdicts);
    }
    // Only a writer's latest refusals are needed, since a new batch shows that it has received all earlier answers.
    const refused = [...new Set(this.#refusals.map(([writer]) => writer as string))];
    const kept = Math.min(
      ...batches.filter(({ writer }) => refused.includes(writer)).map((batch) => batch.proposals[0].sequence),
    );
    await Promise.all([
      this.#head.flush(),
      appendCommits(transaction, branch.id, this.rows),
      refused.length > 0 &&
        transaction.all(
          sql`delete from emf_refusals where ${among('writer', refused)} and sequence < ${kept - REFUSALS_KEPT}`,
        ),
      insert(transaction, 'emf_refusals', ['writer', 'sequence', 'refusal'], this.#refusals),
      this.rows.length > 0 &&
        transaction.all(sql`update emf_branches set head = ${this.revision}, metamodel = ${this.#metamodelSince},
          locked = ${Math.min(1, this.#locks.length)} where id = ${branch.id}`),
    ]);
  }

  async #answer(batch: Batch, proposal: Proposal): Promise<Verdict> {
    const { writer } = batch;
    const answers = this.#answersOf(writer);
    const earlier = answers.get(proposal.sequence);
    if (earlier !== undefined) return earlier;
    if ([...answers.keys()].some((sequence) => sequence > proposal.sequence))
      return { refusal: { code: 'conflict', message: 'It was overtaken by a later edit of its own session.' } };
    const draft = batch.refusal ?? (await this.#judge(batch, proposal).catch(asRefusal));
    const verdict = 'code' in draft ? { refusal: draft } : { revision: await this.#accept(batch, proposal, draft) };
    if (writer !== '') answers.set(proposal.sequence, verdict);
    if (writer !== '' && 'code' in draft) this.#refusals.push([writer, proposal.sequence, JSON.stringify(draft)]);
    return verdict;
  }

  async #judge({ writer, user, session, attachment }: Batch, proposal: Proposal): Promise<Draft> {
    const { transaction, around } = this;
    const head = this.#head;
    const { patch, base, label } = proposal;
    checkPatch(patch);
    if (base > this.revision)
      throw new RepositoryError('invalid', `Its base is revision ${base}, and the branch has only ${this.revision}.`);
    await attachment?.check(transaction, this.#start);
    if (around.metamodel?.since !== this.#metamodelSince)
      around.metamodel = { since: this.#metamodelSince, value: await Metamodel.read(head) };
    const metamodel = around.metamodel.value;
    const found = await firstCollision(transaction, around.log, this.#start, metamodel, writer, proposal, this.rows);
    if (found !== null) throw await this.#conflict(metamodel, patch, found.collision, found.commit);

    const draft = await draftOf(head, metamodel, patch, attachment !== undefined);
    this.#checkLocks(draft, session);
    if (attachment === undefined && draft.files.created.length > 0) await this.#checkNewFiles(draft.files.created);
    const files = [...new Set([...draft.files.files, ...(attachment?.files ?? [])])].sort();
    await around.beforeCommit?.({
      branch: this.branch.name,
      user,
      label,
      files,
      patch: draft.patch,
      names: draft.names(),
    });
    return { ...draft, files: { ...draft.files, files } };
  }

  async #accept({ writer, user, attachment }: Batch, { sequence, label }: Proposal, draft: Draft): Promise<number> {
    this.#head.advance(draft);
    const { revision } = this;
    if (draft.changesMetamodel) this.#metamodelSince = revision;
    this.rows.push({
      revision,
      writer,
      sequence,
      author: storable(user.name, LABEL_LENGTH),
      time: new Date().toISOString(),
      label: storable(label, LABEL_LENGTH),
      files: JSON.stringify(draft.files),
      patch: JSON.stringify(draft.patch),
    });
    await attachment?.store(this.transaction, revision);
    return revision;
  }

  /** Moving an object counts as changing it, and so does adding to it or referring to it by a two-way reference. */
  #checkLocks({ patch: { objects, changes }, labelOf }: Draft, session?: string): void {
    const others = this.#locks.filter((lock) => lock.session !== session);
    if (others.length === 0) return;
    const moved = changes.flatMap((change) =>
      change.kind === 'move' && typeof change.value === 'number' ? change.value : [],
    );
    const changed = new Set([...changes.flatMap(subjectsOf), ...moved].map((position) => objects[position].key));
    const lock = others.find(({ key }) => changed.has(key));
    if (lock !== undefined) throw new RepositoryError('locked', `${lock.name} has locked ${labelOf(lock.key)}.`);
  }

  async #checkNewFiles(paths: readonly string[]): Promise<void> {
    const { listing } = await lastCheckpoint(this.transaction, this.#start);
    const taken = paths.find((path) => listing.has(path) && listing.get(path)?.keys === undefined);
    if (taken !== undefined)
      throw new RepositoryError('exists', `The branch has a file ${taken} already, which is no model.`);
  }

  async #conflict(
    metamodel: Metamodel,
    patch: Patch,
    { kind, object, feature }: Collision,
    { author, revision }: CommitRow,
  ): Promise<RepositoryError> {
    await this.#head.fetch(keysIn(patch));
    const subjects = new Subjects(this.#head, { ...patch, changes: [] }, metamodel, false);
    const subject = subjects.all.get(patch.objects[object ?? -1]?.key ?? '');
    const label =
      attempt(
        () =>
          subject && (feature === null ? (subjects.classify(subject), subject) : subjects.wish(subject, feature)).label,
      ) ?? 'the same';
    const did = {
      value: `changed ${label}`,
      order: `moved a value of ${label}`,
      id: `given the id of ${label} to another object`,
      default: `changed the default of ${label}`,
    };
    return new RepositoryError('conflict', `${author} has ${did[kind]} in revision ${revision}.`);
  }

  #answersOf(writer: string): Map<number, Verdict> {
    return this.#answers.get(writer) ?? (this.#answers.set(writer, new Map()).get(writer) as Map<number, Verdict>);
  }
}

/** How many refusals are kept, since another tab may still resend a batch that it found in the browser's storage. */
const REFUSALS_KEPT = 200;

/** An error while checking a patch counts as a refusal of that patch, unless the database has failed. */
function asRefusal(error: unknown): Refusal {
  if (!(error instanceof RepositoryError))
    return {
      code: 'invalid',
      message: (error as Error).message.replace(/^The patch does not fit: /, 'It does not fit: '),
    };
  if (error.code === 'unavailable' || (error.code === 'invalid' && error.cause !== undefined)) throw error;
  return refusalOf(error);
}

function earlierAnswers(
  transaction: Queries,
  batches: readonly Batch[],
): Promise<{ writer: string; sequence: number; revision: number; refusal: string }[]> {
  const firsts = batches.flatMap(({ writer, proposals }) => (writer === '' ? [] : [[writer, proposals[0].sequence]]));
  if (firsts.length === 0) return Promise.resolve([]);
  const since = sql`own.writer = asked.writer and own.sequence >= asked.sequence`;
  return transaction.all(sql`with asked as materialized (${rowsOf(['writer', 'sequence'], firsts)})
    select own.writer, own.sequence, revision, '' as refusal from asked cross join emf_commits own where ${since}
    union all select own.writer, own.sequence, 0, refusal from asked cross join emf_refusals own where ${since}`);
}
