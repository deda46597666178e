import { NotLoadedError } from '@emfkit/ecore';
import type { Patch } from '@emfkit/ecore-change';
import { type State, stateOf } from '@emfkit/ecore/internal/storage';
import { drop } from '../lazy/dropping.js';
import { Fetcher, type Surroundings } from '../lazy/fetcher.js';
import { Holdings } from '../lazy/holdings.js';
import { unknownDefinitionsIn } from '../lazy/patches.js';
import type { Meanings } from '../protocol/collisions.js';
import type { LoggedCommit } from '../protocol/messages.js';
import { pathOfName } from '../protocol/paths.js';
import { MOST_HELD } from '../protocol/portions.js';
import { project } from '../protocol/projection.js';
import { keyOfFile } from '../protocol/snapshot.js';
import type { Replica } from '../replica/replica.js';
import type { Link } from './link.js';

/** What the lazy part of a session needs of its follower. */
export interface LazyHost extends Omit<Surroundings, 'call'> {
  readonly revision: number;
  readonly meanings: Meanings;
  readonly pins: ReadonlyMap<State, number>;
  readonly pendingPatches: readonly Patch[];
  isOwn(commit: LoggedCommit): boolean;
  /** Runs work in a transaction that is marked as coming from the repository. */
  change(work: () => void): Promise<void>;
}

/** The part of a session that loads files in pieces. Its async methods must run in the follower's turn. */
export class LazyModels {
  readonly holdings: Holdings;
  readonly #around: Surroundings;
  /**
   * The reduced patches that the server has sent for the next commits, by revision. Loading anything invalidates them.
   */
  readonly #projected = new Map<number, Patch>();
  /**
   * How much was still loaded after the last trim. If that is over the limit, trimming again at once would free
   * nothing.
   */
  #needed = 0;

  constructor(
    private readonly replica: Replica,
    private readonly link: Link,
    private readonly host: LazyHost,
    /** How many objects stay loaded even if nothing needs them. */
    private readonly keep: number,
  ) {
    this.holdings = new Holdings(replica);
    this.#around = {
      call: (method, args) => link.call(method, { revision: host.revision, ...args } as never),
      loadWhole: (paths) => host.loadWhole(paths),
      isRestructured: () => host.isRestructured(),
      attach: (load, then) => (this.#projected.clear(), host.attach(load, then)),
    };
    this.sayLazy();
  }

  /**
   * Tells a new connection to send patches only on request. The count is wrong on purpose, so the server records no
   * keys.
   */
  sayLazy(): void {
    const { revision } = this.host;
    this.link
      .call('changes', { after: revision, revision, held: [], released: [], count: MOST_HELD + 1 })
      .catch(() => {});
  }

  /** Runs some work until it no longer needs unloaded parts, loading the missing part after each attempt. */
  async retry<T>(attempt: () => T | Promise<T>, signal?: AbortSignal): Promise<T> {
    let fetcher: Fetcher | undefined;
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        const want = error instanceof NotLoadedError ? this.holdings.wantOf(error) : undefined;
        if (want === undefined) throw error;
        signal?.throwIfAborted();
        const isFirst = fetcher === undefined;
        fetcher ??= this.#fetcher();
        // The missing part may belong to an object that was just dropped. In that case the next attempt reports what it
        // needs now.
        if (!(isFirst && (await this.#makeRoom()))) await fetcher.meet(want);
      }
    }
  }

  /** Loads the objects with some keys, which count as the newest from now on. */
  async load(keys: readonly string[]): Promise<void> {
    const { holdings } = this;
    for (const key of keys) {
      const state = holdings.stateWith(key) as State;
      if (holdings.objects.delete(state)) holdings.objects.add(state);
    }
    if (keys.every((key) => holdings.holds(key))) return;
    await this.#makeRoom();
    await this.fetch(keys);
  }

  /** Loads the objects with some keys, and drops nothing. */
  fetch(keys: readonly string[]): Promise<void> {
    return this.#fetcher().load(keys);
  }

  /** Opens a file, unless it is open, and loads none of its objects. */
  async open(path: string): Promise<void> {
    await this.fetch([keyOfFile(path)]);
    const file = this.holdings.files.get(this.holdings.stateWith(keyOfFile(path)) as State);
    if (file) file.isAskedFor = true;
  }

  /**
   * Loads everything that some open files are missing, as a plain load would. This includes the files that they use,
   * unless those were loaded with `lazy`.
   */
  async complete(paths: readonly string[]): Promise<void> {
    const { holdings } = this;
    const files = new Set(paths.flatMap((path) => holdings.stateWith(keyOfFile(path)) ?? []));
    for (const file of files) {
      const want = { kind: 'contents', state: file, withTargets: true } as const;
      if (holdings.lacks(want)) await this.#fetcher().meet(want);
      for (const used of holdings.filesUsedBy(file)) if (!holdings.files.get(used)?.isAskedFor) files.add(used);
      if (holdings.files.has(file)) holdings.lose(file, false);
    }
  }

  /** Drops all objects that are not needed, except for the newest. */
  trim(newest: number): Promise<void> {
    const { holdings, host } = this;
    return host.change(() => {
      const pending = new Set<State>();
      for (const { objects, changes } of host.pendingPatches) {
        const places = changes.flatMap((change) => [
          change,
          'from' in change && change.from,
          'to' in change && change.to,
        ]);
        const files = places.flatMap((each) => (each && 'file' in each ? keyOfFile(pathOfName(each.file)) : []));
        for (const key of [...objects.map((each) => each.key ?? ''), ...files]) {
          const state = holdings.stateWith(key);
          if (state !== undefined) pending.add(state);
        }
      }
      this.#projected.clear();
      drop(holdings, newest, host.pins, pending);
    });
  }

  /** The open files of a commit that are not lazy. */
  wholeFilesOf({ files }: LoggedCommit): string[] {
    return files.filter(
      (path) => this.replica.files.has(path) && !this.holdings.files.has(stateOf(this.replica.files.get(path)!)),
    );
  }

  /**
   * The patch of the next commit, and the part of it that concerns this session. It loads whatever is needed to apply
   * that part.
   */
  async effectOf(commit: LoggedCommit, last: number): Promise<{ patch: Patch; effect: Patch }> {
    const { holdings, host, link } = this;
    const wantsCreations = host.isOwn(commit) || this.wholeFilesOf(commit).length > 0;
    let whole = commit.patch;
    for (;;) {
      const filtered = whole || wantsCreations ? undefined : await this.#projectionOf(commit.revision, last);
      const patch = filtered ?? (whole ??= await link.call('patch', { revision: commit.revision }));
      const holder = { holds: (key: string) => holdings.holds(key), meanings: host.meanings, wantsCreations };
      const { patch: effect, lacking } = project(patch, holder);
      const missing = [...lacking, ...unknownDefinitionsIn(holdings, effect)];
      // This commit makes the session hold more than the server assumed when it reduced the following commits.
      if (filtered === undefined) this.#projected.clear();
      if (missing.length === 0) return { patch, effect };
      await this.fetch(missing);
      const lost = missing.find((key) => !holdings.holds(key));
      if (lost !== undefined) throw new Error(`No object has the key ${lost}. Run emfkit repo check.`);
    }
  }

  /** Undefined if the session holds too much for the server to keep track of. */
  async #projectionOf(revision: number, last: number): Promise<Patch | undefined> {
    const { untold, objects, files } = this.holdings;
    const count = objects.size + files.size;
    if (count > MOST_HELD) return undefined;
    for (let isAnew = untold.size > MOST_HELD; !this.#projected.has(revision); isAnew = true) {
      const keysWith = (isHeld: boolean): string[] => [...untold].flatMap(([key, is]) => (is === isHeld ? key : []));
      const all = (): string[] =>
        [...files.keys(), ...objects].flatMap(({ notifier }) => this.holdings.keyOf(notifier) ?? []);
      const held = isAnew ? [...new Set(all())] : keysWith(true);
      const told = { held, released: isAnew ? [] : keysWith(false), count: isAnew ? held.length : count };
      untold.clear();
      const patches = await this.link.call('changes', { after: revision - 1, revision: last, ...told });
      this.#projected.clear();
      patches?.forEach((patch, i) => this.#projected.set(revision + i, patch));
    }
    return this.#projected.get(revision);
  }

  /**
   * Commits add objects too. The threshold here is higher than for loads, so that what a read has just loaded usually
   * stays.
   */
  async makeRoomAfterCommit(): Promise<void> {
    if (this.#load > 2 * Math.max(this.keep, this.#needed)) await this.#makeRoom();
  }

  /** What the session holds, counted in loaded objects. */
  get #load(): number {
    const { objects, absent } = this.holdings;
    return objects.size + absent.size / 2;
  }

  /**
   * Drops objects if too many are loaded, and returns whether it did. What a read has loaded stays until a later read
   * loads more.
   */
  async #makeRoom(): Promise<boolean> {
    if (this.#load <= Math.max(this.keep, this.#needed * 1.25)) return false;
    await this.trim(Math.floor(this.keep / 2));
    this.#needed = this.#load;
    return true;
  }

  #fetcher(): Fetcher {
    return new Fetcher(this.holdings, this.#around);
  }
}
