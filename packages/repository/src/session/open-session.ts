import type { DynamicEObject, EObject, Resource, ResourceSet } from '@emfkit/ecore';
import type { Patch } from '@emfkit/ecore-change';
import { checkOptions } from '@emfkit/ecore/internal';
import { isAbsent, objectStateOf, stateOf } from '@emfkit/ecore/internal/storage';
import { type Transaction, TransactionalEditingDomain } from '@emfkit/transaction';
import type { Branch, Commit, MergeOutcome, Peer } from '../protocol/facts.js';
import type {
  ArgumentsOf,
  Choices,
  Deed,
  LoggedCommit,
  Position,
  ServerMessage,
  Settlement,
  Welcome,
} from '../protocol/messages.js';
import type { Matches, Search, SearchPage } from '../protocol/portions.js';
import { RepositoryError } from '../protocol/repository-error.js';
import type { Keys } from '../replica/keys.js';
import { Replica } from '../replica/replica.js';
import { abortable } from './abortable.js';
import { Attempts } from './attempts.js';
import { checkFindOptions, pageOf, searchOf } from './find.js';
import { Follower } from './follower.js';
import { KeptProposals } from './kept-proposals.js';
import type { Link } from './link.js';
import { Outbox } from './outbox.js';
import { Scribe } from './scribe.js';
import type {
  BranchMergeOptions,
  ConnectOptions,
  FindOptions,
  Found,
  LoadOptions,
  LogOptions,
  Session,
  SessionEvent,
  TransactOptions,
} from './session.js';
import { SessionModels } from './session-models.js';

/** What a session starts from. */
export interface Start {
  readonly client: string;
  readonly branch: string;
  readonly welcome: Welcome;
  readonly position: Position;
  readonly files: readonly string[];
}

/** How many lazily loaded objects stay in memory by default. */
const KEEP = 100_000;
const MERGE_OPTIONS = { label: 'string', prefer: 'string' } as const;

/** A session whose link has been made. */
export class OpenSession implements Session {
  readonly branch: string;
  readonly models: ResourceSet;
  readonly domain: TransactionalEditingDomain;
  readonly writer: string;
  readonly outbox: Outbox;
  user: Session['user'];
  status: Session['status'] = 'online';
  peers: readonly Peer[] = [];
  readonly #replica: Replica;
  readonly #follower: Follower;
  readonly #attempts: Attempts;
  readonly #isPast: boolean;
  /** Rejects what waits, once the session has ended. */
  readonly #ended = new AbortController();
  #listeners: readonly ((event: SessionEvent) => void)[] = [];
  #presence: ArgumentsOf<'announce'> | null = null;

  constructor(
    private readonly link: Link,
    { client, branch, welcome, position, files }: Start,
    {
      revision,
      packages = [],
      delegates,
      storage,
      providers,
      validators,
      undoLimit,
      keep = KEEP,
      onError,
    }: ConnectOptions,
  ) {
    const generated = [...packages];
    for (const each of generated) generated.push(...each.eSubpackages);
    this.branch = branch;
    this.writer = welcome.writer;
    this.user = { name: welcome.name, role: welcome.role };
    this.#isPast = revision !== undefined;
    this.models = new SessionModels(this, { packages: generated, delegates });
    this.domain = new TransactionalEditingDomain(this.models, {
      providers,
      validators,
      onError,
      limit: undoLimit,
      isReadOnly: () => this.#whyReadOnly() !== null,
    });
    const report = (error: unknown): void => this.domain.onError(error);
    const replica = (this.#replica = Object.assign(new Replica(this.models, generated), { onError: report }));
    this.#follower = new Follower(replica, this.domain, link, this, position, new Set(files), keep);
    const kept = storage && this.#whyReadOnly() === null ? new KeptProposals(storage, welcome, branch) : null;
    this.outbox = new Outbox(client, link, this.#follower, kept, report);
    new Scribe(replica, this.domain, this.#follower, this.outbox, () => this.#whyReadOnly());
    this.#attempts = new Attempts(this, replica, this.#follower, this.#ended.signal, () => this.#whyReadOnly());
  }

  get revision(): number {
    return this.#follower.position.revision;
  }

  get files(): readonly string[] {
    return [...this.#follower.files].sort();
  }

  get keys(): Keys {
    return this.#replica.keys;
  }

  async load(path: string, options: LoadOptions = {}): Promise<Resource> {
    checkOptions('load', options, { lazy: 'boolean' });
    return this.#until(this.#follower.load(path.replace(/^(\.?\/)+/, ''), options.lazy ?? false));
  }

  async read<T>(read: () => T, options: Pick<TransactOptions, 'signal'> = {}): Promise<T> {
    checkOptions('read', options, { signal: 'object' });
    return this.#attempts.read(read, options.signal);
  }

  async find<T extends EObject>(options: FindOptions<T>): Promise<Found<T>> {
    checkFindOptions(options);
    const { rows, total } = await this.search(() => searchOf(this.keys, options), pageOf(options), options.signal);
    return { rows: rows as EObject[] as T[], total: options.count === false ? undefined : total };
  }

  /** As `find`. The search is made once the session's edits are stored, since it may name their objects. */
  async search(
    searchFor: () => Search,
    page: SearchPage,
    signal?: AbortSignal,
  ): Promise<Matches & Found<DynamicEObject>> {
    const follower = this.#follower;
    await this.#until(this.#allSettled(), signal);
    const ask = (): Promise<Matches> => {
      signal?.throwIfAborted();
      return this.link.call('find', { revision: this.revision, search: searchFor(), ...page }, signal);
    };
    const withRows = async (found: Matches): Promise<Matches & Found<DynamicEObject>> => {
      signal?.throwIfAborted();
      if (follower.lazy || found.keys.some((key) => !this.keys.has(key))) await follower.beLazy().load(found.keys);
      const rows = found.keys.flatMap((key) => this.objectWith(key) ?? []);
      // The next search must not drop them before the caller has seen them.
      if (follower.lazy) setTimeout(this.pin(rows));
      return { ...found, rows, total: found.total };
    };
    // A search may take long, so the session goes on meanwhile. It stands still only if a commit has deleted a row.
    const { revision } = this;
    const early = await ask();
    const work = async (): Promise<Matches & Found<DynamicEObject>> => {
      const found = await withRows(early);
      return revision === this.revision || found.rows.length === found.keys.length ? found : withRows(await ask());
    };
    return this.#until(follower.inTurn(work), signal);
  }

  pin(objects: EObject | Iterable<EObject>): () => void {
    const { pins } = this.#follower;
    const states = listOf(objects).map(stateOf);
    for (const state of states) pins.set(state, (pins.get(state) ?? 0) + 1);
    return () => {
      for (const state of states.splice(0))
        if (pins.set(state, (pins.get(state) as number) - 1).get(state) === 0) pins.delete(state);
    };
  }

  async trim(): Promise<void> {
    // That ends the pins of the last search.
    await new Promise((resume) => setTimeout(resume));
    await this.#until(this.#follower.inTurn(async () => this.#follower.lazy?.trim(0)));
  }

  async transact<T>(edits: (transaction: Transaction) => T, options: TransactOptions = {}): Promise<T> {
    checkOptions('transact', options, { label: 'string', signal: 'object' });
    return this.#attempts.transact(edits, options);
  }

  async synced(options: Pick<TransactOptions, 'signal'> = {}): Promise<void> {
    checkOptions('synced', options, { signal: 'object' });
    const catchUp = async (): Promise<void> => {
      await this.domain.settled();
      await this.#allSettled();
      await this.#follower.reached(await this.link.call('head', {}));
    };
    if (!this.#isPast) await this.#until(catchUp(), options.signal);
  }

  observe(listener: (event: SessionEvent) => void): () => void {
    const entry = (event: SessionEvent): void => listener(event);
    this.#listeners = [...this.#listeners, entry];
    return () => void (this.#listeners = this.#listeners.filter((each) => each !== entry));
  }

  keyOf(object: EObject): string | undefined {
    return this.#replica.keys.knownKeyOf(object);
  }

  objectWith(key: string): DynamicEObject | null {
    const object = this.#replica.keys.objectWith(key);
    return object && !isAbsent(stateOf(object)) && object.eResource()?.resourceSet === this.models ? object : null;
  }

  async lock(objects: EObject | Iterable<EObject>): Promise<() => Promise<void>> {
    const keys = listOf(objects).map((object) => this.#requireKey(object));
    const reason = this.#whyReadOnly();
    if (reason !== null) throw reason;
    const revision = await this.link.call('lock', { keys });
    const { welcome } = this.link;
    await this.#until(this.#follower.reached(revision));
    return async () => {
      // The edits that were made under the lock go first.
      if (this.link.welcome === welcome) await this.#whileOnline(this.#allSettled());
      if (this.link.welcome === welcome) await this.link.call('unlock', { keys }).catch(() => {});
    };
  }

  announce(presence: { readonly selection?: Iterable<EObject>; readonly data?: unknown }): void {
    checkOptions('announce', presence, { selection: 'list', data: 'any' });
    const selection = [...(presence.selection ?? [])].flatMap((object) => this.keyOf(object) ?? []);
    this.#presence = { selection, data: presence.data };
    this.#sendPresence();
  }

  async log(options: LogOptions = {}): Promise<Commit[]> {
    checkOptions('log', options, { object: 'any', before: 'number', limit: 'number' });
    const { object, before = this.revision + 1, limit = 100 } = options;
    return this.link.call('log', {
      before,
      limit,
      key: typeof object === 'object' ? this.#requireKey(object) : object,
    });
  }

  patchOf(revision: number): Promise<Patch> {
    return this.link.call('patch', { revision });
  }

  async revert(revision: number, options: BranchMergeOptions = {}): Promise<MergeOutcome> {
    checkOptions('revert', options, MERGE_OPTIONS);
    return this.#committing(() => this.link.call('revert', { revision, ...options }));
  }

  branches(): Promise<Branch[]> {
    return this.link.call('branches', {});
  }

  async createBranch(name: string): Promise<Branch> {
    await this.#until(this.#allSettled());
    return this.link.call('branch', { name, revision: this.revision });
  }

  async merge(branch: string, options: BranchMergeOptions = {}): Promise<MergeOutcome> {
    checkOptions('merge', options, MERGE_OPTIONS);
    return this.#committing(() => this.link.call('merge', { branch, ...options }));
  }

  /** Not part of `Session`: it is reached through the internal `settle`. */
  settle(deed: Deed, choices: Choices): Promise<Settlement> {
    return this.#committing(() => this.link.call('branch' in deed ? 'merge' : 'revert', { ...deed, choices }));
  }

  async close(): Promise<void> {
    await this.#whileOnline(this.#allSettled());
    this.link.close();
  }

  welcomed({ name, role }: Welcome): void {
    this.user = { name, role };
    this.#setStatus('online', null);
    this.#sendPresence();
    this.#follower.lazy?.sayLazy();
    this.outbox.flush();
  }

  received(message: ServerMessage): void {
    if (message.type === 'peers') this.#setPeers(message.peers);
    if (message.type !== 'commits') return;
    this.#follower.receive(message.commits).catch((cause: Error) => {
      const text = `The models cannot follow the commits after revision ${this.revision}. Connect again. ${cause.message}`;
      this.link.close(new RepositoryError('closed', text, { cause }));
    });
  }

  followed(commits: readonly LoggedCommit[]): void {
    for (const { revision, author, time, label, files } of this.#listeners.length > 0 ? commits : [])
      this.#tell({ kind: 'commit', commit: { revision, author, time, label, files } });
    this.outbox.flush();
  }

  interrupted(reason: RepositoryError): void {
    this.#setPeers([]);
    this.#setStatus('offline', reason);
  }

  ended(reason: RepositoryError): void {
    this.#setPeers([]);
    this.#setStatus('closed', reason);
    this.outbox.abandon(reason);
    this.#ended.abort(reason);
    if (reason.code !== 'closed' || reason.cause !== undefined) this.domain.onError(reason);
  }

  #whyReadOnly(): RepositoryError | null {
    if (this.#ended.signal.aborted) return this.#ended.signal.reason as RepositoryError;
    if (this.#isPast) return new RepositoryError('forbidden', 'A session on a past revision is read-only.');
    return this.user.role === 'read'
      ? new RepositoryError('forbidden', `The token '${this.user.name}' may only read.`)
      : null;
  }

  #requireKey(object: EObject): string {
    const key = this.keyOf(object);
    if (key === undefined) throw new RepositoryError('notFound', 'The object is not in the repository.');
    return key;
  }

  async #committing(call: () => Promise<MergeOutcome>): Promise<MergeOutcome> {
    const reason = this.#whyReadOnly();
    if (reason !== null) throw reason;
    await this.#until(this.#allSettled());
    const outcome = await call();
    await this.#until(this.#follower.reached(outcome.revision));
    return outcome;
  }

  #allSettled(): Promise<unknown> {
    return Promise.all(this.#follower.pendings.map(({ outcome }) => outcome));
  }

  /** Waits for some work, unless the session ends or a signal aborts first. */
  #until<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
    return abortable(abortable(work, this.#ended.signal), signal);
  }

  async #whileOnline(work: Promise<unknown>): Promise<void> {
    if (this.status !== 'online') return;
    await new Promise<void>((resolve) => {
      const stop = this.observe(({ kind }) => kind === 'status' && (stop(), resolve()));
      void work.then(() => (stop(), resolve()));
    });
  }

  #sendPresence(): void {
    if (this.#presence === null || this.status !== 'online') return;
    this.link.call('announce', this.#presence).catch((error: RepositoryError) => {
      if (error.code !== 'unavailable' && error.code !== 'closed') this.domain.onError(error);
    });
  }

  #setPeers(peers: readonly Peer[]): void {
    if (peers.length === 0 && this.peers.length === 0) return;
    this.peers = peers;
    this.#tell({ kind: 'peers' });
  }

  #setStatus(status: Session['status'], reason: RepositoryError | null): void {
    if (status === this.status) return;
    this.status = status;
    this.#tell({ kind: 'status', reason });
  }

  #tell(event: SessionEvent): void {
    for (const listener of this.#listeners) {
      try {
        listener(event);
      } catch (error) {
        this.domain.onError(error);
      }
    }
  }
}

function listOf(objects: EObject | Iterable<EObject>): EObject[] {
  return objectStateOf(objects) ? [objects as EObject] : [...(objects as Iterable<EObject>)];
}
