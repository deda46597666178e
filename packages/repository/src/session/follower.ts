import { Ecore, type EObject, type Resource } from '@emfkit/ecore';
import type { Patch } from '@emfkit/ecore-change';
import { stateOf, type State } from '@emfkit/ecore/internal/storage';
import { giveIDsLike } from '@emfkit/ecore-xmi/internal';
import type { TransactionalEditingDomain, TransactionOptions } from '@emfkit/transaction';
import { outsideOf } from '../lazy/filling.js';
import { admit, adopt, deletesLongLists, namesAbsent } from '../lazy/patches.js';
import { Footprint, type Meanings } from '../protocol/collisions.js';
import type { LoggedCommit, Position } from '../protocol/messages.js';
import { RepositoryError } from '../protocol/repository-error.js';
import { pathOfName } from '../protocol/paths.js';
import { eachKeyWithin, nameOfText } from '../protocol/snapshot.js';
import { areAlike, follow, isOfData, isOfFile, namesMetamodel, passes, rebase } from '../replica/rebase.js';
import { recode } from '../replica/recode.js';
import type { Replica, Source } from '../replica/replica.js';
import { type LazyHost, LazyModels } from './lazy-models.js';
import type { Link } from './link.js';
import type { Pending } from './pending.js';

/** Marks the transactions in which the repository changes the model. */
export const FROM_REPOSITORY = 'repository.incoming';
export const INCOMING: TransactionOptions = {
  [FROM_REPOSITORY]: true,
  noUndo: true,
  noTriggers: true,
  noValidation: true,
};

/** For the domain of a session in a page: what runs the following of commits that may block it for long. */
export const longWork = /* @__PURE__ */ new WeakMap<
  TransactionalEditingDomain,
  (work: () => Promise<void>) => Promise<void>
>();

/** So many commits at once take long, however small each is. */
const MANY_COMMITS = 50;

/** What a follower tells its session. */
export interface FollowerOwner {
  /** The id of this session in the log. */
  readonly writer: string;
  followed(commits: readonly LoggedCommit[]): void;
}

/**
 * Keeps a replica at a revision of its branch, with the session's pending edits on top. Loading, applying commits and
 * reverting edits run one at a time, so the revision does not change during any of them.
 */
export class Follower implements LazyHost {
  /** The edits that the server has not yet logged, in the order in which they were made. */
  pendings: Pending[] = [];
  /** Null until something is loaded lazily. */
  lazy: LazyModels | null = null;
  readonly meanings: Meanings;
  /** How often each object is pinned. */
  readonly pins = new Map<State, number>();
  #queue: LoggedCommit[] = [];
  #lane: Promise<unknown> = Promise.resolve();
  #waiters: { readonly revision: number; readonly resume: () => void }[] = [];
  #isRecodeDue = false;

  constructor(
    private readonly replica: Replica,
    private readonly domain: TransactionalEditingDomain,
    private readonly link: Link,
    private readonly owner: FollowerOwner,
    public position: Position,
    /** The model files of the revision, loaded or not. */
    private readonly stored: Set<string>,
    private readonly keep: number,
  ) {
    const { keys } = replica;
    const find = (name: unknown): EObject | undefined => {
      const key = (name as { key?: string }).key ?? '';
      return keys.substituteFor(key) ?? keys.objectWith(key);
    };
    this.meanings = {
      classNamed: (name) => [find(name)].find((each) => Ecore.EClass.isInstance(each)),
      featureNamed: (name) => [find(name)].find((each) => Ecore.EStructuralFeature.isInstance(each)),
    };
  }

  get revision(): number {
    return this.position.revision;
  }

  get pendingPatches(): Patch[] {
    return this.pendings.flatMap(({ patch, shown }) => [patch, shown ?? []].flat());
  }

  /** The model files, as the pending edits leave them. */
  get files(): Set<string> {
    const files = new Set(this.stored);
    for (const { shown } of this.pendings)
      for (const { kind, file } of shown?.changes.filter(isOfFile) ?? [])
        files[kind === 'createFile' ? 'add' : 'delete'](pathOfName(file));
    return files;
  }

  load(path: string, isLazy: boolean): Promise<Resource> {
    return this.inTurn(async () => {
      if (!this.files.has(path)) throw new RepositoryError('notFound', `The branch has no model file '${path}'.`);
      if (isLazy) await this.beLazy().open(path);
      else {
        await this.loadWhole([path]);
        await this.lazy?.complete([path]);
      }
      return this.replica.files.get(path) as Resource;
    });
  }

  beLazy(): LazyModels {
    if (this.lazy !== null) return this.lazy;
    const lazy = (this.lazy = new LazyModels(this.replica, this.link, this, this.keep));
    this.replica.onArrival = (state) => lazy.holdings.gain(state);
    return lazy;
  }

  isOwn({ writer }: LoggedCommit): boolean {
    return writer === this.owner.writer;
  }

  isRestructured(): boolean {
    return this.pendings.some(({ patch }) => namesMetamodel(patch) || !patch.changes.every(isOfData));
  }

  /** Takes the next commits of the branch. Rejects if they cannot be followed. */
  receive(commits: readonly LoggedCommit[]): Promise<void> {
    for (const commit of commits) this.#queue.push(commit);
    return this.inTurn(async () => {
      const next = (): Promise<void> => this.#followSome();
      const runLong = longWork.get(this.domain);
      while (this.#queue.length > 0) await (runLong && this.#mayTakeLong() ? runLong(next) : next());
    });
  }

  /** Resolves once the model is at a revision or past it. */
  reached(revision: number): Promise<void> {
    if (revision <= this.position.revision) return Promise.resolve();
    return new Promise((resume) => this.#waiters.push({ revision, resume }));
  }

  /** Takes some pending edits out of the model. */
  withdraw(gone: readonly Pending[]): Promise<void> {
    return this.inTurn(() =>
      this.change(() => {
        const before = this.pendings;
        this.pendings = before.filter((each) => !gone.includes(each));
        for (const each of this.pendings) each.isOvertaken = true;
        rebase(this.replica, before, [], this.pendings);
        this.#tidy(gone.map(({ patch }) => patch));
        for (const { patch } of gone) if (this.lazy) adopt(this.lazy.holdings, patch);
      }),
    );
  }

  /** Runs a task while the session stays at its revision. */
  inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#lane.then(task);
    this.#lane = result.catch(() => {});
    return result;
  }

  change(edits: () => void): Promise<void> {
    const work = (): void => (this.lazy === null ? edits() : this.lazy.holdings.following(edits));
    return this.domain.transactAsync((transaction) => transaction.run(work), INCOMING);
  }

  attach(load: () => void, then: () => void): Promise<void> {
    return this.change(() => (this.#beneath(this.isRestructured(), load), then()));
  }

  /** Runs work on the models without the pending edits if `areInTheWay`, and then applies those edits again. */
  #beneath(areInTheWay: boolean, work: () => void): void {
    const { replica, pendings } = this;
    if (!areInTheWay || pendings.length === 0) return work();
    rebase(replica, pendings, [], []);
    try {
      work();
    } finally {
      rebase(replica, [], [], pendings);
    }
  }

  async loadWhole(paths: readonly string[]): Promise<void> {
    const { replica, link, lazy, revision } = this;
    /** The classes of the objects that stay unloaded, since their files are lazy. */
    const classes = new Map<string, string>();
    const leaveOut = async (named: readonly string[]): Promise<string[]> => {
      const portion = await link.call('objects', { revision, keys: [], children: [], named, ahead: 0, follows: false });
      const used: string[] = [];
      for (const [key, name] of portion.classes) {
        classes.set(key, name);
        eachKeyWithin(nameOfText(name), (each) => used.push(each));
      }
      return used;
    };
    const source: Source = {
      read: (file, after) => link.call('read', { revision, file, after }),
      locate: (keys) => link.call('locate', { revision, keys }),
      ...(lazy && { leaveOut }),
    };
    const fetched = await replica.fetch(source, paths);
    if (fetched.size === 0) return;
    await this.change(() => {
      // The files were stored with the revision's metamodel, without any pending edits of it.
      const areInTheWay = lazy ? this.isRestructured() : this.pendings.some(({ patch }) => namesMetamodel(patch));
      this.#beneath(areInTheWay, () => replica.attach(fetched, lazy ? outsideOf(lazy.holdings, classes) : undefined));
    });
    for (const path of fetched.keys())
      giveIDsLike(replica.files.get(path) as Resource, ({ object }) => replica.keys.knownKeyOf(object) !== undefined);
    if (classes.size > 0) await lazy?.fetch([...classes.keys()]);
  }

  #concerns({ files }: LoggedCommit): boolean {
    return files.some((path) => this.replica.files.has(path));
  }

  /** The files that must be loaded before a commit can be applied. */
  #lacking({ files, uses }: LoggedCommit): string[] {
    return [...files, ...uses].filter((path) => !this.replica.files.has(path) && this.stored.has(path));
  }

  #isReady(commit: LoggedCommit): boolean {
    return (
      !this.#concerns(commit) ||
      (this.lazy === null && commit.patch !== undefined && this.#lacking(commit).length === 0)
    );
  }

  /** Whether the queue has many commits, a large one, one that needs files loaded, or one that changes a metamodel. */
  #mayTakeLong(): boolean {
    const isLong = (commit: LoggedCommit): boolean =>
      this.#concerns(commit) &&
      (commit.patch === undefined || namesMetamodel(commit.patch) || this.#lacking(commit).length > 0);
    return this.#queue.length > MANY_COMMITS || this.#queue.some(isLong);
  }

  /** Follows the first commit of the queue, and those after it that need nothing from the server. */
  async #followSome(): Promise<void> {
    const [first] = this.#queue;
    const commits = await (this.lazy && this.#concerns(first) ? this.#followLazily(this.lazy) : this.#followWhole());
    const { revision } = this.position;
    const resumed = this.#waiters.filter((each) => each.revision <= revision);
    if (resumed.length > 0) this.#waiters = this.#waiters.filter((each) => each.revision > revision);
    for (const { resume } of resumed) resume();
    this.owner.followed(commits);
  }

  async #followWhole(): Promise<LoggedCommit[]> {
    const [first] = this.#queue;
    if (!this.#isReady(first)) {
      await this.loadWhole(this.#lacking(first));
      this.#queue[0] = {
        ...first,
        patch: first.patch ?? (await this.link.call('patch', { revision: first.revision })),
      };
    }
    let commits: LoggedCommit[] = [];
    await this.change(() => {
      const ends = (commit: LoggedCommit, i: number): boolean =>
        !this.#isReady(commit) || (i > 0 && this.#queue[i - 1].created.length + this.#queue[i - 1].deleted.length > 0);
      const end = this.#queue.findIndex(ends);
      this.#apply((commits = this.#queue.splice(0, end < 0 ? Infinity : end)));
    });
    return commits;
  }

  /** Follows one commit at a time, since each may change what the session holds. */
  async #followLazily(lazy: LazyModels): Promise<LoggedCommit[]> {
    const { holdings } = lazy;
    const [commit] = this.#queue;
    const { patch, effect } = await lazy.effectOf(commit, this.#queue[this.#queue.length - 1].revision);
    const wholeFiles = lazy.wholeFilesOf(commit);
    await this.change(() => {
      this.#beneath(deletesLongLists(holdings, effect), () => admit(holdings, effect));
      this.#queue.shift();
      this.#apply([{ ...commit, patch }], effect);
      if (commit.files.length > wholeFiles.length) adopt(holdings, effect);
    });
    if (wholeFiles.length > 0 && namesAbsent(holdings, effect)) await lazy.complete(wholeFiles);
    await lazy.makeRoomAfterCommit();
    return [commit];
  }

  /** For a lazy session there is one commit, and `part` is the part of it that concerns the session. */
  #apply(commits: readonly LoggedCommit[], part?: Patch): void {
    const { replica } = this;
    const applied: Patch[] = [];
    /** Once a commit interferes with a pending edit, it and all later commits are gathered for a single rebase. */
    let detour: { readonly before: readonly Pending[]; readonly patches: Patch[] } | null = null;
    for (const commit of commits) {
      const patch = this.#concerns(commit) ? commit.patch : undefined;
      const { pendings } = this;
      const at = this.isOwn(commit) ? pendings.findIndex((each) => each.sequence === commit.sequence) : -1;
      const own = at < 0 ? undefined : pendings[at];
      this.#pass(commit, own === undefined ? patch : undefined);
      if (own !== undefined) own.logged = patch ?? { ...own.patch, changes: [] };
      if (own === undefined) this.lazy?.holdings.outdate();
      const effect = part ?? own?.logged ?? patch;
      if (effect === undefined) continue;
      applied.push(effect);
      const isThere = at === 0 && own?.shown && areAlike(own.shown, effect);
      if (detour === null && own === undefined && passes(effect, pendings)) follow(replica, effect);
      else if (detour !== null || !isThere) (detour ??= { before: [...pendings], patches: [] }).patches.push(effect);
      if (own !== undefined) pendings.splice(at, 1)[0].settle(null);
    }
    if (detour !== null) rebase(replica, detour.before, detour.patches, this.pendings);
    for (const pending of detour === null ? [] : this.pendings) pending.isOvertaken = true;
    this.#tidy(applied);
  }

  /**
   * Moves on to the revision of a commit. A pending edit that conflicts with the commit keeps its old base, so that the
   * server refuses it.
   */
  #pass({ revision, time, created, deleted }: LoggedCommit, theirs: Patch | undefined): void {
    this.position = { revision, time };
    for (const path of created) this.stored.add(path);
    for (const path of deleted) this.stored.delete(path);
    if (theirs === undefined) return;
    for (const pending of this.pendings) {
      pending.isOvertaken = true;
      if (pending.footprint === null) continue;
      // A lazy session sees too little of a patch to tell, and leaves that to the server.
      if (!this.lazy && !(pending.footprint ??= new Footprint(pending.patch, this.meanings)).collisionWith(theirs))
        continue;
      pending.footprint = null;
      pending.base = revision - 1;
    }
  }

  /** Releases the objects and files that some patches have removed from the model. */
  #tidy(patches: readonly Patch[]): void {
    const { keys, files, models } = this.replica;
    this.#isRecodeDue ||= patches.some(namesMetamodel);
    if (this.#isRecodeDue && !this.pendings.some(({ patch }) => namesMetamodel(patch))) {
      recode(files.values());
      this.#isRecodeDue = false;
    }
    const paths = new Set<string>();
    for (const { objects, changes } of patches) {
      for (const change of changes) {
        if (change.kind === 'create' || change.kind === 'delete') keys.retire(objects[change.object].key as string);
        else if (isOfFile(change)) paths.add(pathOfName(change.file));
      }
    }
    for (const { patch } of this.pendings)
      for (const { file } of patch.changes.filter(isOfFile)) paths.add(pathOfName(file));
    const present = paths.size > 0 ? this.files : paths;
    for (const path of paths) {
      const resource = files.get(path);
      if (resource === undefined || present.has(path)) continue;
      if (stateOf(resource).container !== null) models.resources.remove(resource);
      const isInQuestion = this.stored.has(path) || this.pendings.length > 0;
      if (isInQuestion) continue;
      this.lazy?.holdings.lose(stateOf(resource), false);
      files.delete(path);
    }
  }
}
