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

/** How to open a session. */
export interface ConnectOptions extends Pick<TransactionalEditingDomainOptions, 'providers' | 'validators'> {
  /** By default `main`. */
  readonly branch?: string;
  /** Gives a read-only view of the branch as it was then. */
  readonly revision?: number;
  /** Takes the place of the one in the address. */
  readonly token?: string;
  /** Packages that models use in place of the repository's with the same namespaces, such as generated ones. */
  readonly packages?: Iterable<EPackage>;
  /** Delegates of your own. They come before those of a project, which include `ocl`. */
  readonly delegates?: readonly Delegate[];
  /** Keeps the edits that have no answer yet, such as `localStorage`. The next session of that user sends them. */
  readonly storage?: EditStorage;
  /** Gets each refusal that nobody waits for, with its patch. It becomes `domain.onError`; by default `console.error`. */
  readonly onError?: (error: unknown) => void;
  /** How many steps can be undone. By default there is no limit. */
  readonly undoLimit?: number;
  /** How many lazily loaded objects stay in memory though nothing needs them. By default 100,000. */
  readonly keep?: number;
  /** Gives up connecting. */
  readonly signal?: AbortSignal;
}

/** How to load a file. */
export interface LoadOptions {
  /** Loads none of its objects until they are read. A file that defines a metamodel, or is loaded already, stays whole. */
  readonly lazy?: boolean;
}

/** What a value must be. An unset value counts as its default. A list passes if one of its values does, and `ne` if none is equal. */
export interface Condition {
  /** Equal to this. Null finds a reference that leads nowhere. */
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
  /** Equal to one of these, of which there may be 1,000. */
  readonly in?: Iterable<unknown>;
}

/** Which objects of a branch to find. */
export interface FindQuery<T extends EObject = DynamicEObject> {
  /** Their class, or a supertype of that. */
  readonly type: EClass<T>;
  /** What their label must match, as a `FilterPattern` of the viewers reads it. */
  readonly filter?: string;
  /** Their label must be exactly one of these, of which there may be 1,000. */
  readonly labels?: readonly string[];
  /** A condition for each of some saved attributes and references, by name. A value or an object stands for `eq`. */
  readonly where?: Readonly<Record<string, Condition | string | number | bigint | boolean | Date | EObject | null>>;
  /** Finds only what an object contains at any depth, or what a file has. */
  readonly within?: EObject | Resource;
  /** The single attribute to sort by, or its name; by default the label. Texts sort whatever their case, and ties by key. */
  readonly sort?: EAttribute | string;
  /** Reverses the order. */
  readonly descending?: boolean;
}

/** A query, and which of its results to give. */
export interface FindOptions<T extends EObject = DynamicEObject> extends FindQuery<T> {
  /** How many to skip. */
  readonly offset?: number;
  /** By default 100, and at most 1,000. */
  readonly limit?: number;
  /** With `false` there is no `total`, and the server can stop at the end of the page. */
  readonly count?: boolean;
  /** Stops the search. */
  readonly signal?: AbortSignal;
}

/** One page of the results of a query. */
export interface Found<T extends EObject = DynamicEObject> {
  /** They are loaded, with their containers. */
  readonly rows: T[];
  /** How many the whole query has. Undefined with `count: false`. */
  readonly total: number | undefined;
}

/** How to commit. */
export interface TransactOptions {
  /** Names the commit and its undo step. */
  readonly label?: string;
  /** Stops waiting and trying. An edit that was not yet sent is taken back; one that was sent may still be stored. */
  readonly signal?: AbortSignal;
}

/** How to merge or revert. */
export interface BranchMergeOptions {
  /** Names the commit. */
  readonly label?: string;
  /** Settles every conflict for one side, where ours is the session's branch. Without it, a conflict refuses the whole. */
  readonly prefer?: 'ours' | 'theirs';
}

/** Which commits to list. */
export interface LogOptions {
  /** Only those that created, changed, moved or deleted this object, or the one with this key. */
  readonly object?: EObject | string;
  /** Only those before this revision. By default, all up to the session's. */
  readonly before?: number;
  /** By default 100, and at most 1,000. */
  readonly limit?: number;
}

/** Something that has happened to a session. */
export type SessionEvent =
  | {
      /** `commit`: the models have followed one, which may be the session's own. `status`, `peers`: that has changed. */
      readonly kind: 'commit';
      /** The one that was followed. */
      readonly commit: Commit;
    }
  | {
      readonly kind: 'status';
      /** Why it is not `online`, or null if it is. */
      readonly reason: RepositoryError | null;
    }
  | { readonly kind: 'peers' };

/** A connection to one branch of a repository, with live copies of the files that were loaded. `connect` makes one. */
export interface Session {
  /** The name of its branch. */
  readonly branch: string;
  /** The last commit that the models have. Edits of this session that are still on their way come on top. */
  readonly revision: number;
  /** What its token is called, and what that allows. */
  readonly user: { readonly name: string; readonly role: Role };
  /** While it is `offline`, edits go on and wait, and it tries to connect again. */
  readonly status: 'online' | 'offline' | 'closed';
  /** The paths of the branch's model files, sorted. */
  readonly files: readonly string[];
  /** What is loaded. The URIs are `repository:/` and the path. A resource that is created here becomes a file. */
  readonly models: ResourceSet;
  /** Each of its transactions shows at once, and is committed in the background. */
  readonly domain: TransactionalEditingDomain;
  /** The other sessions on the branch. */
  readonly peers: readonly Peer[];

  /** Loads a file, with its metamodels and the files that it refers to. It follows all commits from then on. */
  load(path: string, options?: LoadOptions): Promise<Resource>;
  /** Runs a synchronous function. Each time that throws a `NotLoadedError`, it loads what is missing and runs it again. */
  read<T>(read: () => T, options?: Pick<TransactOptions, 'signal'>): Promise<T>;
  /** Searches the whole branch on the server, once the session's edits are stored. It opens the files of its rows lazily. */
  find<T extends EObject = DynamicEObject>(options: FindOptions<T>): Promise<Found<T>>;
  /** Keeps some objects and their containers loaded, once they are, until the function that it gives is called. */
  pin(objects: EObject | Iterable<EObject>): () => void;
  /** Drops all lazily loaded objects now that are not observed, pinned or part of a pending edit. */
  trim(): Promise<void>;
  /**
   * Makes synchronous edits as one commit, and resolves once that is durable. If another's commit is in the way, it runs
   * `edits` again on the new state, and so it does after loading what they lack. They should change nothing but
   * the model. It waits through outages.
   */
  transact<T>(edits: (transaction: Transaction) => T, options?: TransactOptions): Promise<T>;
  /** Resolves once each edit so far is stored or refused, and all that was stored before the call is in the models. */
  synced(options?: Pick<TransactOptions, 'signal'>): Promise<void>;
  /** Calls `listener` for each event. Returns the function that stops it. */
  observe(listener: (event: SessionEvent) => void): () => void;

  /** The name that an object has in all sessions, revisions and branches. Undefined until it is first committed. */
  keyOf(object: EObject): string | undefined;
  /** The object with a key, if it is loaded. */
  objectWith(key: string): DynamicEObject | null;
  /**
   * Keeps others from changing, moving or deleting some objects: all of them, or else it rejects. The locks end when the
   * function that it gives is called, or the connection is lost. By then the models have all earlier commits.
   */
  lock(objects: EObject | Iterable<EObject>): Promise<() => Promise<void>>;
  /** Tells the peers what this session has selected, and any `data` that survives JSON. It replaces what was told before. */
  announce(presence: { readonly selection?: Iterable<EObject>; readonly data?: unknown }): void;

  /** Commits of the branch, the newest first. */
  log(options?: LogOptions): Promise<Commit[]>;
  /** What a commit changed. It names objects, classes and features by their keys. */
  patchOf(revision: number): Promise<Patch>;
  /** Takes a commit back, as a new one. */
  revert(revision: number, options?: BranchMergeOptions): Promise<MergeOutcome>;
  /** All branches of the repository. */
  branches(): Promise<Branch[]>;
  /** Starts a branch at the session's revision, once its edits are stored. The session stays on its own. */
  createBranch(name: string): Promise<Branch>;
  /** Brings what is new on another branch into this one, as one commit. */
  merge(branch: string, options?: BranchMergeOptions): Promise<MergeOutcome>;

  /** Waits for the edits that are on their way, unless it is offline, and ends the session. The models stay readable. */
  close(): Promise<void>;
}
