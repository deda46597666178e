/** The public types that describe a repository's roles, history and users. */

/** What a token allows. Each role includes the rights of those before it. */
export type Role = 'read' | 'write' | 'admin';

/** One entry in the history of a branch. */
export interface Commit {
  /** Its position in the branch, counted from 1. A branch shares the revisions up to its start with its parent. */
  readonly revision: number;
  /** The name of the token that made it. */
  readonly author: string;
  /** When the server stored it, in ISO 8601 and UTC. */
  readonly time: string;
  /** The label of its transaction. */
  readonly label: string;
  /** The paths of the files that it changed. */
  readonly files: readonly string[];
}

/** A line of history. */
export interface Branch {
  /** Its name. The first is `main`. */
  readonly name: string;
  /** The revision of its last commit. */
  readonly revision: number;
  /** Where it was branched off. Null for `main`. */
  readonly start: { readonly branch: string; readonly revision: number } | null;
}

/** Another session on the same branch. */
export interface Peer {
  /** Distinguishes two sessions of the same user. It lasts as long as the connection. */
  readonly id: string;
  /** The name of its token. */
  readonly name: string;
  /** The keys of the objects that it has selected. `session.objectWith` finds those that are loaded. */
  readonly selection: readonly string[];
  /** The keys of the objects that it has locked. */
  readonly locks: readonly string[];
  /** The `data` that it has passed to `announce`. Treat it as untrusted input. */
  readonly data: unknown;
}

/** What a merge, a revert or an import has done. */
export interface MergeOutcome {
  /** The revision of the branch afterwards. */
  readonly revision: number;
  /** The paths of the files that changed. If there are none, no commit was needed. */
  readonly files: readonly string[];
  /** The conflicts that `prefer` has resolved, and anything that could not be read, one line each. */
  readonly notes: readonly string[];
}
