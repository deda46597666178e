import { type MergeOutcome, RepositoryError } from '@emfkit/repository';
import { errorOf, type Settlement } from '@emfkit/repository/internal';
import { Committer } from '../commits/committer.js';
import type { Attachment, Surroundings } from '../commits/round.js';
import type { Database, Queries } from '../database/database.js';
import { sql } from '../database/sql.js';
import { hasBlob } from '../store/blobs.js';
import { viewOf } from '../store/branches.js';
import { bytesOfListing, lastCheckpointRow, type Listing, type Text } from '../store/checkpoints.js';
import { Log } from '../store/log.js';
import type { Segment, View } from '../store/view.js';
import { Arbiter } from './arbiter.js';
import { Checkout } from './checkout.js';
import type { Commission, Import, Jobs, Merge } from './jobs.js';
import { mergeTexts } from './merge-texts.js';
import { settle } from './settle.js';
import { Shelf } from './shelf.js';

/** The steps in which the jobs that commit differ from each other. */
interface Plan {
  /** What to merge into our texts. */
  versions(ours: Listing): Promise<{ base: Listing; theirs: Listing }>;
  /** Stores what it wants to, with the revision of the commit if there is one. */
  store(transaction: Queries, revision: number | null): Promise<void>;
  readonly commitsAlways?: boolean;
  readonly isStrict?: boolean;
}

/** How many checkouts are kept, and how often a job starts again when other commits conflict with it. */
const [KEPT, ATTEMPTS] = [3, 8];

/** Does the jobs. Each holds the files that it concerns in memory, and keeps its thread busy. */
export class FileWork implements Jobs {
  readonly #checkouts = new Map<string, Checkout>();

  constructor(
    private readonly database: Database,
    private readonly beforeCommit?: Surroundings['beforeCommit'],
  ) {}

  async read({ at, path, all }: Parameters<Jobs['read']>[0]): Promise<Uint8Array> {
    const checkout = await this.#checkout(at);
    const { digest } = (await checkout.listing(all ? undefined : [path])).get(path) as Text;
    return checkout.made.get(digest) ?? new Shelf(this.database).get(digest);
  }

  async import(job: Import): Promise<MergeOutcome> {
    const { database } = this;
    const { branch, user, files, base, replace, put } = job;
    const shelf = new Shelf(database);
    for (const bytes of job.uploads) shelf.put(bytes);
    const start = base && (await this.#listing(await viewOf(database, base.branch, base.revision), shelf));
    for (const [path, digest] of [...Object.entries(base?.files ?? {}), ...Object.entries(files)]) {
      if (start?.get(path)?.digest === digest || shelf.fresh.has(digest) || (await hasBlob(database, digest))) continue;
      throw new RepositoryError(
        'notFound',
        `The repository does not know the version of ${path} that this starts from.`,
      );
    }
    const overlaid = (listing: Listing, digests: Import['files']): Map<string, Text> =>
      new Map([
        ...listing,
        ...Object.entries(digests).flatMap(([path, digest]) =>
          listing.get(path)?.digest === digest ? [] : [[path, { digest }] as const],
        ),
      ]);

    return this.#commit(job, shelf, {
      isStrict: put !== undefined,
      versions(ours) {
        if (start === undefined) {
          const taken = Object.keys(files).filter((path) => ours.has(path) && ours.get(path)?.digest !== files[path]);
          if (taken.length > 0 && !replace)
            throw new RepositoryError(
              'exists',
              `The branch has other content for ${taken.slice(0, 5).join(', ')}, and there is no base to merge from.`,
              { files: taken },
            );
          return Promise.resolve({ base: ours, theirs: overlaid(ours, files) });
        }
        const old = overlaid(start, base!.files);
        const theirs = overlaid(old, files);
        for (const path of Object.keys(files)) if (!Object.hasOwn(base!.files, path)) old.delete(path);
        for (const path of Object.keys(base!.files)) if (!Object.hasOwn(files, path)) theirs.delete(path);
        return Promise.resolve({ base: old, theirs });
      },
      async store(transaction) {
        // They are the base of the next import from that folder.
        await shelf.store(transaction, Object.values(files));
        for (const [path, digest] of put?.base === undefined ? [] : Object.entries(files)) {
          await transaction.all(sql`insert into emf_puts values (${user.name}, ${branch}, ${put!.base!}, ${path}, ${digest})
            on conflict (author, branch, base, file) do update set digest = excluded.digest`);
        }
      },
    });
  }

  merge(job: Merge): Promise<Settlement> {
    const { branch, base, theirs, joins } = job;
    const shelf = new Shelf(this.database);
    return this.#commit(job, shelf, {
      commitsAlways: joins,
      versions: async () => ({ base: await this.#listing(base, shelf), theirs: await this.#listing(theirs, shelf) }),
      async store(transaction, revision) {
        if (joins)
          await transaction.all(
            sql`insert into emf_merges values (${branch}, ${revision!}, ${theirs.branch}, ${theirs.revision})`,
          );
      },
    });
  }

  async #commit(job: Commission, shelf: Shelf, plan: Plan): Promise<Settlement> {
    for (let attempt = 1; ; attempt++) {
      const view = await viewOf(this.database, job.branch);
      const outcome = await this.#attempt(view, job, shelf, plan);
      if (!(outcome instanceof RepositoryError)) return outcome;
      const isOvertaken = (await viewOf(this.database, job.branch)).revision > view.revision;
      if (!isOvertaken || attempt === ATTEMPTS || !/^(conflict|invalid)$/.test(outcome.code)) throw outcome;
    }
  }

  /** Returns the refusal if the branch refuses the commit, and throws any other error. */
  async #attempt(
    view: View,
    { user, session, label, prefer, choices }: Commission,
    shelf: Shelf,
    plan: Plan,
  ): Promise<Settlement | RepositoryError> {
    const { database, beforeCommit } = this;
    const ours = await this.#listing(view, shelf);
    const arbiter = new Arbiter(prefer, choices);
    const merged = await mergeTexts({ ours, ...(await plan.versions(ours)) }, shelf, arbiter);
    const conflicts = arbiter.conflicts.map(({ file, message }) => `${file}: ${message}`);
    if (!arbiter.isSettled) {
      if (choices !== undefined) return { revision: view.revision, files: [], notes: [], conflicts: arbiter.conflicts };
      const count = conflicts.length === 1 ? 'There is 1 conflict' : `There are ${conflicts.length} conflicts`;
      throw new RepositoryError(
        'conflict',
        [`${count}, so nothing was changed.`, ...conflicts.slice(0, 100)].join('\n'),
      );
    }
    const { listing, files, patch, unreadable } = await settle(database, view, ours, merged, shelf);
    if (plan.isStrict && unreadable.length > 0) throw new RepositoryError('invalid', unreadable.join('\n'));
    const notes = [...conflicts, ...unreadable.map((reason) => `Kept as bytes, and not as a model: ${reason}`)];
    if (files.length === 0 && !plan.commitsAlways) {
      await database.write((transaction) => plan.store(transaction, null));
      return { revision: view.revision, files, notes };
    }

    const attachment: Attachment = {
      files,
      async check(transaction, head) {
        if (((await lastCheckpointRow(transaction, head))?.revision ?? 0) > view.revision)
          throw new RepositoryError('conflict', 'Other imports or merges kept coming first.');
      },
      async store(transaction, revision) {
        const digest = shelf.put(bytesOfListing(listing));
        await shelf.store(transaction, [digest, ...[...listing.values()].flatMap((text) => [text.digest, text.keys])]);
        await transaction.all(
          sql`insert into emf_checkpoints values (${view.branch}, ${revision}, ${view.revision}, ${digest})`,
        );
        await plan.store(transaction, revision);
      },
    };
    const proposals = [{ sequence: 0, base: view.revision, label, patch }];
    const committer = new Committer(database, view, { log: new Log(), beforeCommit });
    const [verdict] = (await committer.submit({ writer: '', user, session, proposals, attachment })).verdicts;
    return 'refusal' in verdict ? errorOf(verdict.refusal) : { revision: verdict.revision, files, notes };
  }

  async #listing(at: Segment, shelf: Shelf): Promise<Listing> {
    const checkout = await this.#checkout(at);
    const listing = await checkout.listing();
    for (const [digest, bytes] of checkout.made) shelf.fresh.set(digest, bytes);
    return listing;
  }

  async #checkout({ branch, revision }: Segment): Promise<Checkout> {
    const name = `${branch}@${revision}`;
    const checkout =
      this.#checkouts.get(name) ?? (await Checkout.of(this.database, await viewOf(this.database, branch, revision)));
    this.#checkouts.delete(name);
    this.#checkouts.set(name, checkout);
    for (const old of [...this.#checkouts.keys()].slice(0, -KEPT)) this.#checkouts.delete(old);
    return checkout;
  }
}
