import type { Delegate, DynamicEObject, EObject, EPackage, Resource, ResourceSet } from '@emfkit/ecore';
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
  /** Gives up connecting. */
  readonly signal?: AbortSignal;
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
  load(path: string): Promise<Resource>;
  /**
   * Makes synchronous edits as one commit, and resolves once that is durable. If another's commit is in the way, it runs
   * `edits` again on the new state, so they should change nothing but the model. It waits through outages.
   */
  transact<T>(edits: (transaction: Transaction) => T, options?: TransactOptions): Promise<T>;
  /** Resolves once each edit so far is stored or refused, and all that was stored before the call is in the models. */
  synced(options?: Pick<TransactOptions, 'signal'>): Promise<void>;
  /** Calls `listener` for each event. Returns the function that stops it. */
  observe(listener: (event: SessionEvent) => void): () => void;

  /** The name that an object has in all sessions, revisions and branches. Undefined until it is first committed. */
  keyOf(object: EObject): string | undefined;
  /** The object with a key, if it is in a loaded file. */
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
