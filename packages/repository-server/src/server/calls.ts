import { invertPatch, type Patch } from '@emfkit/ecore-change';
import { type MergeOutcome, RepositoryError } from '@emfkit/repository';
import { type ArgumentsOf, errorOf, type Method, type ResultOf, weightOf } from '@emfkit/repository/internal';
import { Holdings } from '../reads/holdings.js';
import { edgesTo, stretchOf } from '../reads/lists.js';
import { PortionReader } from '../reads/portion.js';
import { Slices } from '../reads/slices.js';
import { digestOf } from '../store/blobs.js';
import { allBranches, checkedAt, createBranch, describeBranch, mergeBaseOf, viewOf } from '../store/branches.js';
import { lastCheckpointRow } from '../store/checkpoints.js';
import { inventoryOf } from '../store/inventory.js';
import { lock, unlock } from '../store/locks.js';
import { listCommits, patchIn, patchTextAt } from '../store/log.js';
import { checkPath } from '../store/paths.js';
import { Reading } from '../store/reading.js';
import { createToken, listTokens, revokeToken, type User } from '../store/tokens.js';
import type { View } from '../store/view.js';
import type { Feed } from './feed.js';
import type { Repository } from './repository.js';

/** A result that is JSON already. */
export class JSONText {
  constructor(readonly text: string) {}
}

type Answer<M extends Method> = Promise<ResultOf<M> | JSONText>;

/** The id of a client in the log. It is a hash, since others see it and must not be able to commit as that client. */
export function writerOf({ name }: User, client: string): string {
  return digestOf(JSON.stringify([name, client])).slice(0, 24);
}

/** The answers to one session, whose arguments and role have been checked. */
export class Answers implements Record<Method, unknown> {
  /** The pieces of the files for its next import. */
  readonly #uploads = new Map<string, Buffer[]>();
  #uploaded = 0;
  #holdings: Holdings | null = null;

  constructor(
    private readonly repository: Repository,
    private readonly feed: Feed,
    private readonly user: User,
    private readonly session: string,
    /** Ends the sessions whose tokens are gone. */
    private readonly checkTokens: () => Promise<void>,
  ) {}

  /** Whether the session has said which objects it holds. */
  get isLazy(): boolean {
    return this.#holdings !== null;
  }

  async head(): Answer<'head'> {
    return (await this.#latest()).revision;
  }

  async files({ revision, all }: ArgumentsOf<'files'>): Answer<'files'> {
    const [{ database }, view] = [this.repository, await this.#at(revision)];
    if (!all) return new Reading(database, view).files();
    // A client that asks for all files is about to export them. Writing them together avoids reading their metamodels
    // for each.
    const inventory = await inventoryOf(database, view);
    const path = [...inventory.models].find((each) => inventory.stale.has(each));
    if (path !== undefined) await this.repository.run('read', { at: { branch: view.branch, revision }, path, all });
    return [...inventory.all].sort();
  }

  async read({ revision, file, after }: ArgumentsOf<'read'>): Answer<'read'> {
    return new Reading(this.repository.database, await this.#at(revision)).read(file, after);
  }

  async locate({ revision, keys }: ArgumentsOf<'locate'>): Answer<'locate'> {
    return new Reading(this.repository.database, await this.#at(revision)).locate(keys);
  }

  async objects(request: ArgumentsOf<'objects'>): Answer<'objects'> {
    const slices = await this.#slices(request.revision);
    return new PortionReader(slices, await this.repository.metamodels.at(slices.view)).read(request);
  }

  async list(request: ArgumentsOf<'list'>): Answer<'list'> {
    return stretchOf(await this.#slices(request.revision), request);
  }

  async referrers(request: ArgumentsOf<'referrers'>): Answer<'referrers'> {
    return edgesTo(await this.#slices(request.revision), request);
  }

  async find({ revision, search, ...page }: ArgumentsOf<'find'>, signal?: AbortSignal): Answer<'find'> {
    const { finder, metamodels } = this.repository;
    const slices = await this.#slices(revision, signal);
    return finder.find(slices, await metamodels.at(slices.view), search, page);
  }

  async changes(request: ArgumentsOf<'changes'>): Answer<'changes'> {
    const { database, log, metamodels } = this.repository;
    const holdings = (this.#holdings ??= new Holdings());
    if (!holdings.update(request)) return null;
    const view = await this.#at(request.revision);
    const rows = await log.after(database, view, request.after);
    if (rows.length === 0) return [];
    const project = holdings.projector(await metamodels.at(view));
    const patches: Patch[] = [];
    for (const row of rows) {
      patches.push(project(await patchIn(database, view, row)));
      // One large patch at a time is enough to have in memory.
      if (row.patch === '') break;
    }
    return patches;
  }

  async commit({ client, proposals }: ArgumentsOf<'commit'>): Answer<'commit'> {
    const { repository, feed, user, session } = this;
    const { commitChanges } = repository.limits;
    if (proposals.reduce((sum, proposal) => sum + weightOf(proposal.patch), 0) > commitChanges)
      throw new RepositoryError(
        'tooLarge',
        `It is over the server's limit of ${commitChanges} objects and changes. Make it in parts.`,
      );
    const receipt = await feed.committer.submit({ writer: writerOf(user, client), user, session, proposals });
    feed.advance(receipt.head);
    for (const verdict of receipt.verdicts)
      if ('refusal' in verdict && verdict.refusal.code !== 'conflict')
        repository.note('info', 'commit refused', { user: user.name, code: verdict.refusal.code });
    return receipt;
  }

  async log({ before, limit, key }: ArgumentsOf<'log'>): Answer<'log'> {
    const view = await this.#latest();
    return listCommits(this.repository.database, view.at(Math.min(view.revision, before - 1)), limit, key);
  }

  async patch({ revision }: ArgumentsOf<'patch'>): Answer<'patch'> {
    return new JSONText(await patchTextAt(this.repository.database, await this.#at(revision), revision));
  }

  async lock({ keys }: ArgumentsOf<'lock'>): Answer<'lock'> {
    const { database, presence } = this.repository;
    // A lock holds only under the lease of its server.
    await presence.sync();
    const revision = await lock(
      database,
      this.feed.view.branch,
      { server: presence.server, session: this.session, name: this.user.name },
      keys,
    );
    this.feed.advance(revision);
    await this.#locksChanged();
    return revision;
  }

  async unlock({ keys }: ArgumentsOf<'unlock'>): Answer<'unlock'> {
    await unlock(this.repository.database, this.feed.view.branch, this.session, keys);
    await this.#locksChanged();
    return null;
  }

  announce({ selection, data }: ArgumentsOf<'announce'>): Answer<'announce'> {
    this.repository.presence.update(this.session, { selection, data: data ?? null });
    return Promise.resolve(null);
  }

  async branches(): Answer<'branches'> {
    const all = await allBranches(this.repository.database);
    return all.map((row) => describeBranch(all, row));
  }

  async branch({ name, revision }: ArgumentsOf<'branch'>): Answer<'branch'> {
    return createBranch(this.repository.database, name, await this.#at(revision));
  }

  async merge({ branch, label = `Merge ${branch}`, prefer, choices }: ArgumentsOf<'merge'>): Answer<'merge'> {
    const { repository, user, session } = this;
    const [ours, theirs] = [await this.#latest(), await viewOf(repository.database, branch)];
    const base = await mergeBaseOf(repository.database, ours, theirs);
    const isNothingNew =
      theirs.revision === base.revision &&
      theirs.segments.some((each) => each.branch === base.branch && each.revision === base.revision);
    if (isNothingNew) return { revision: ours.revision, files: [], notes: [] };
    return repository.run('merge', {
      branch: ours.branch,
      user,
      session,
      label,
      prefer,
      choices,
      base: base.segments[0],
      theirs: theirs.segments[0],
      joins: true,
    });
  }

  async revert({ revision, label, prefer, choices }: ArgumentsOf<'revert'>): Answer<'revert'> {
    const { repository, user, session } = this;
    const { database } = repository;
    const head = await this.#latest();
    const [commit] = await listCommits(database, checkedAt(head, revision), 1);
    if (commit === undefined) throw new RepositoryError('notFound', 'Revision 0 is no commit.');
    label ??= `Revert ${commit.label}`;
    // The inverse patch is all that is needed, unless texts have changed since, or there are conflicts to name or
    // settle.
    const isPlain = ((await lastCheckpointRow(database, head))?.revision ?? 0) < revision;
    const outcome = isPlain ? await this.#invert(head, revision, label, commit.files) : null;
    const [base, theirs] = [revision, revision - 1].map((each) => ({ branch: head.branch, revision: each }));
    return (
      outcome ??
      repository.run('merge', {
        branch: head.branch,
        user,
        session,
        label,
        prefer,
        choices,
        base,
        theirs,
        joins: false,
      })
    );
  }

  upload({ file, bytes }: ArgumentsOf<'upload'>): Answer<'upload'> {
    const { importBytes } = this.repository.limits;
    const piece = Buffer.from(bytes, 'base64');
    this.#uploaded += piece.length + file.length;
    if (this.#uploaded > importBytes) {
      this.#takeUploads();
      throw new RepositoryError('tooLarge', `The import is over the server's limit of ${importBytes} bytes.`);
    }
    if (!this.#uploads.get(file)?.push(piece)) this.#uploads.set(file, [piece]);
    return Promise.resolve(null);
  }

  import({ files, base, replace, label = 'Import', prefer }: ArgumentsOf<'import'>): Answer<'import'> {
    const { repository, feed, user, session } = this;
    const uploads = this.#takeUploads();
    for (const path of Object.keys({ ...base?.files, ...files })) checkPath(path);
    return repository.run('import', {
      branch: feed.view.branch,
      user,
      session,
      label,
      prefer,
      files,
      uploads,
      base,
      replace,
    });
  }

  tokens(): Answer<'tokens'> {
    return listTokens(this.repository.database);
  }

  async createToken({ name, role }: ArgumentsOf<'createToken'>): Answer<'createToken'> {
    const token = await createToken(this.repository.database, { name, role });
    this.repository.note('info', 'token created', { user: this.user.name, name, role });
    return token;
  }

  async revokeToken({ name }: ArgumentsOf<'revokeToken'>): Answer<'revokeToken'> {
    await revokeToken(this.repository.database, name);
    this.repository.note('info', 'token revoked', { user: this.user.name, name });
    this.repository.database.hint();
    await this.checkTokens();
    return null;
  }

  async #invert(head: View, revision: number, label: string, files: readonly string[]): Promise<MergeOutcome | null> {
    const { user, session } = this;
    const patch = invertPatch(JSON.parse(await patchTextAt(this.repository.database, head, revision)) as Patch);
    const proposals = [{ sequence: 0, base: revision, label, patch }];
    const [verdict] = (await this.feed.committer.submit({ writer: '', user, session, proposals })).verdicts;
    if ('revision' in verdict) return { revision: verdict.revision, files, notes: [] };
    if (verdict.refusal.code === 'conflict' || verdict.refusal.code === 'invalid') return null;
    throw errorOf(verdict.refusal);
  }

  #takeUploads(): Buffer[] {
    const all = [...this.#uploads.values()].map((pieces) => Buffer.concat(pieces));
    this.#uploads.clear();
    this.#uploaded = 0;
    return all;
  }

  async #locksChanged(): Promise<void> {
    this.repository.database.hint();
    await this.repository.presence.sync();
  }

  async #latest(): Promise<View> {
    return (await this.repository.feed(this.feed.view.branch)).view;
  }

  async #slices(revision: number, signal?: AbortSignal): Promise<Slices> {
    const { database, limits } = this.repository;
    return new Slices(database, await this.#at(revision), limits.readMilliseconds, signal);
  }

  async #at(revision: number): Promise<View> {
    return checkedAt(revision > this.feed.view.revision ? await this.#latest() : this.feed.view, revision);
  }
}
