import type {
  Delegate,
  DynamicEObject,
  EAttribute,
  EClass,
  EObject,
  EPackage,
  Resource,
  ResourceSet,
} from '@emfkit/ecore';
import type { Patch } from '@emfkit/ecore-change';
import type { Transaction, TransactionalEditingDomain, TransactionalEditingDomainOptions } from '@emfkit/transaction';
import type { Branch, Commit, MergeOutcome, Peer, Role } from '../protocol/facts.js';
import type { RepositoryError } from '../protocol/repository-error.js';
import type { EditStorage } from './kept-proposals.js';

/** The options of `connect`. */
export interface ConnectOptions extends Pick<TransactionalEditingDomainOptions, 'providers' | 'validators'> {
  /** The branch to work on. By default `main`. */
  readonly branch?: string;
  /** Opens a read-only view of the branch at this revision. */
  readonly revision?: number;
  /** The token to use instead of the one in the address. */
  readonly token?: string;
  /** Packages that models use in place of the repository's with the same namespaces, such as generated ones. */
  readonly packages?: Iterable<EPackage>;
  /** Delegates of your own. They come before those of a project, which include `ocl`. */
  readonly delegates?: readonly Delegate[];
  /**
   * Where to keep edits until the server has answered them, such as `localStorage`. The same user's next session sends
   * any that are left.
   */
  readonly storage?: EditStorage;
  /**
   * Called for each refused edit that no caller is waiting for. The error has the edit's patch. This becomes
   * `domain.onError`, and is `console.error` by default.
   */
  readonly onError?: (error: unknown) => void;
  /** How many steps can be undone. By default there is no limit. */
  readonly undoLimit?: number;
  /** How many lazily loaded objects stay in memory even if nothing needs them. By default 100,000. */
  readonly keep?: number;
  /** Aborts the attempt to connect. */
  readonly signal?: AbortSignal;
}

/** How to load a file. */
export interface LoadOptions {
  /**
   * Loads none of its objects until they are read. A file that defines a metamodel, or is loaded already, is still
   * loaded completely.
   */
  readonly lazy?: boolean;
}

/**
 * A condition on the value of a feature. An unset value counts as its default. A list matches if any of its values
 * does, and matches `ne` if none of them is equal.
 */
export interface Condition {
  /** Equal to this. Null finds a reference that has no target. */
  readonly eq?: unknown;
  /** Not equal to this. */
  readonly ne?: unknown;
  /** Less than this. Texts compare by their code points, and literals by their numbers. */
  readonly lt?: unknown;
  /** At most this. */
  readonly lte?: unknown;
  /** Greater than this. */
  readonly gt?: unknown;
  /** At least this. */
  readonly gte?: unknown;
  /** Equal to one of these values, of which there may be up to 1,000. */
  readonly in?: Iterable<unknown>;
}

/** Which objects of a branch to find. */
export interface FindQuery<T extends EObject = DynamicEObject> {
  /** The class of the objects to find. Instances of its subclasses are found too. */
  readonly type: EClass<T>;
  /** A pattern that their label must match, in the syntax of the viewers' `FilterPattern`. */
  readonly filter?: string;
  /** Their label must be exactly one of these, of which there may be up to 1,000. */
  readonly labels?: readonly string[];
  /** Conditions on saved attributes and references, by feature name. A plain value or an object is short for `eq`. */
  readonly where?: Readonly<Record<string, Condition | string | number | bigint | boolean | Date | EObject | null>>;
  /** Finds only the objects that this object contains at any depth, or that are in this file. */
  readonly within?: EObject | Resource;
  /**
   * The single-valued attribute to sort by, or its name. By default, the label. Texts sort case-insensitively, and ties
   * sort by key.
   */
  readonly sort?: EAttribute | string;
  /** Reverses the order. */
  readonly descending?: boolean;
}

/** A query, and which of its results to give. */
export interface FindOptions<T extends EObject = DynamicEObject> extends FindQuery<T> {
  /** How many results to skip. */
  readonly offset?: number;
  /** The most results to return. By default 100, and at most 1,000. */
  readonly limit?: number;
  /** With `false` there is no `total`, and the server can stop at the end of the page. */
  readonly count?: boolean;
  /** Stops the search. */
  readonly signal?: AbortSignal;
}

/** One page of the results of a query. */
export interface Found<T extends EObject = DynamicEObject> {
  /** The objects found. They are loaded, along with their containers. */
  readonly rows: T[];
  /** The number of results of the whole query. Undefined with `count: false`. */
  readonly total: number | undefined;
}

/** How to commit. */
export interface TransactOptions {
  /** Names the commit and its undo step. */
  readonly label?: string;
  /**
   * Stops waiting and retrying. An edit that has not been sent is reverted. One that has been sent may still be stored.
   */
  readonly signal?: AbortSignal;
}

/** How to merge or revert. */
export interface BranchMergeOptions {
  /** Names the commit. */
  readonly label?: string;
  /**
   * Resolves every conflict in favour of one side, where ours is the session's branch. Without it, any conflict refuses
   * the whole operation.
   */
  readonly prefer?: 'ours' | 'theirs';
}

/** Which commits to list. */
export interface LogOptions {
  /** Lists only the commits that created, changed, moved or deleted this object, or the one with this key. */
  readonly object?: EObject | string;
  /** Lists only the commits before this revision. By default, all up to the session's. */
  readonly before?: number;
  /** The most commits to return. By default 100, and at most 1,000. */
  readonly limit?: number;
}

/** Something that has happened to a session. */
export type SessionEvent =
  | {
      /**
       * `commit`: a commit was applied to the models; it may be the session's own. `status`, `peers`: that property of
       * the session has changed.
       */
      readonly kind: 'commit';
      /** The commit that was applied. */
      readonly commit: Commit;
    }
  | {
      readonly kind: 'status';
      /** Why the session is not `online`, or null if it is. */
      readonly reason: RepositoryError | null;
    }
  | { readonly kind: 'peers' };

/** A connection to one branch of a repository, with live copies of the files that were loaded. `connect` makes one. */
export interface Session {
  /** The name of its branch. */
  readonly branch: string;
  /** The revision of the last commit that the models include. This session's pending edits are applied on top of it. */
  readonly revision: number;
  /** The name and the role of the session's token. */
  readonly user: { readonly name: string; readonly role: Role };
  /**
   * The state of the connection. While the session is `offline`, you can go on editing. The edits wait until it has
   * reconnected.
   */
  readonly status: 'online' | 'offline' | 'closed';
  /** The paths of the branch's model files, sorted. */
  readonly files: readonly string[];
  /**
   * The loaded files. The URI of each is `repository:/` followed by its path. A resource that you create here becomes a
   * file.
   */
  readonly models: ResourceSet;
  /** The editing domain. Each of its transactions takes effect locally at once, and is committed in the background. */
  readonly domain: TransactionalEditingDomain;
  /** The other sessions on the branch. */
  readonly peers: readonly Peer[];

  /** Loads a file, with its metamodels and the files that it refers to. From then on, every commit is applied to it. */
  load(path: string, options?: LoadOptions): Promise<Resource>;
  /**
   * Runs a synchronous function. Whenever the function throws a `NotLoadedError`, this loads what is missing and runs
   * it again.
   */
  read<T>(read: () => T, options?: Pick<TransactOptions, 'signal'>): Promise<T>;
  /**
   * Searches the whole branch on the server, once the session's edits are stored. The files of the results are opened
   * lazily.
   */
  find<T extends EObject = DynamicEObject>(options: FindOptions<T>): Promise<Found<T>>;
  /**
   * Keeps some objects and their containers from being unloaded, until the returned function is called. It does not
   * load them.
   */
  pin(objects: EObject | Iterable<EObject>): () => void;
  /** Unloads, right now, all lazily loaded objects that are not observed, pinned or part of a pending edit. */
  trim(): Promise<void>;
  /**
   * Makes synchronous edits as one commit, and resolves once that is durable. If somebody else's commit conflicts with
   * it, `edits` runs again on the new state. It also runs again after any parts that it needed have been loaded. So
   * `edits` should change nothing but the model. The call waits through outages.
   */
  transact<T>(edits: (transaction: Transaction) => T, options?: TransactOptions): Promise<T>;
  /** Resolves once each edit so far is stored or refused, and all that was stored before the call is in the models. */
  synced(options?: Pick<TransactOptions, 'signal'>): Promise<void>;
  /** Calls `listener` for each event. Returns the function that stops it. */
  observe(listener: (event: SessionEvent) => void): () => void;

  /**
   * The key of an object, which is its name in all sessions, revisions and branches. Undefined until the object is
   * first committed.
   */
  keyOf(object: EObject): string | undefined;
  /** The object with a key, if it is loaded. */
  objectWith(key: string): DynamicEObject | null;
  /**
   * Keeps others from changing, moving or deleting some objects. It locks all of them, or else rejects. When it
   * resolves, the models have all earlier commits. The locks end when the returned function is called, or the
   * connection is lost.
   */
  lock(objects: EObject | Iterable<EObject>): Promise<() => Promise<void>>;
  /**
   * Tells the peers what this session has selected, and any `data` that survives JSON. It replaces the previous
   * announcement.
   */
  announce(presence: { readonly selection?: Iterable<EObject>; readonly data?: unknown }): void;

  /** Commits of the branch, the newest first. */
  log(options?: LogOptions): Promise<Commit[]>;
  /** What a commit changed. It names objects, classes and features by their keys. */
  patchOf(revision: number): Promise<Patch>;
  /** Makes a new commit that undoes an earlier one. */
  revert(revision: number, options?: BranchMergeOptions): Promise<MergeOutcome>;
  /** All branches of the repository. */
  branches(): Promise<Branch[]>;
  /** Starts a branch at the session's revision, once its edits are stored. The session stays on its current branch. */
  createBranch(name: string): Promise<Branch>;
  /** Merges what is new on another branch into this one, as one commit. */
  merge(branch: string, options?: BranchMergeOptions): Promise<MergeOutcome>;

  /** Waits for the pending edits, unless the session is offline, and then ends it. The models stay readable. */
  close(): Promise<void>;
}
