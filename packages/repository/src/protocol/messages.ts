/**
 * The messages that sessions and servers exchange over a WebSocket, as JSON. `docs/repository-formats.md` describes it.
 */
import type { Patch } from '@emfkit/ecore-change';
import type { Branch, Commit, MergeOutcome, Peer, Role } from './facts.js';
import type {
  Edge,
  Matches,
  Portion,
  PortionRequest,
  Search,
  SearchPage,
  Stretch,
  StretchRequest,
} from './portions.js';
import type { Refusal } from './repository-error.js';
import type { Piece } from './snapshot.js';

/** A server refuses a session that has a different version. */
export const PROTOCOL_VERSION = 1;
/** Where the WebSocket is, below the server's address. */
export const SESSION_PATH = 'session';
/**
 * The WebSocket subprotocol. A browser cannot set headers, so the token goes in a second subprotocol: `TOKEN_PREFIX`
 * and its bytes in hex.
 */
export const SUBPROTOCOL = 'emfkit';
/** What the subprotocol with the token starts with. */
export const TOKEN_PREFIX = 'token.';
/** How often a server sends a heartbeat, in milliseconds. Either side gives up after three silent periods. */
export const HEARTBEAT = 10_000;

/** What a server accepts in one message. */
export interface Allowance {
  readonly messageBytes: number;
  readonly commitChanges: number;
}

/** How much a patch counts against the limit `commitChanges`. The patch need not be well-formed. */
export function weightOf({ objects, changes }: Patch): number {
  return [objects, changes].reduce((sum, list) => sum + (Array.isArray(list) ? list.length : 0), 0);
}

/** A transaction that a client asks to have committed. */
export interface Proposal {
  /** Increases with each proposal of one client, so that the server can recognise one that is sent again. */
  readonly sequence: number;
  /** No commit up to this revision collides with it. */
  readonly base: number;
  readonly label: string;
  readonly patch: Patch;
}

/** The server's answer to a proposal. */
export type Verdict = { readonly revision: number } | { readonly refusal: Refusal };

/** A commit as it is sent to sessions. */
export interface LoggedCommit extends Commit {
  /** Identifies the client that proposed it. Null for a commit that the server made itself. */
  readonly writer: string | null;
  readonly sequence: number;
  /** The other files that have objects or classes which the patch names. */
  readonly uses: readonly string[];
  /** The model files that it created and deleted. */
  readonly created: readonly string[];
  readonly deleted: readonly string[];
  /** Left out if it is large, or if a lazy session did not make it. A session that needs it asks for it. */
  readonly patch?: Patch;
}

/** The SHA-256 of each of some files in hex, by path. */
export type Digests = Readonly<Record<string, string>>;

/** What a folder last imported or exported. */
export interface FolderBase {
  readonly branch: string;
  readonly revision: number;
  readonly files: Digests;
}

type Preference = { readonly prefer?: 'ours' | 'theirs'; readonly label?: string };
/** A branch to merge, or a commit to revert. */
export type Deed = { readonly branch: string } | { readonly revision: number };

/** The side that stands in each conflict, by its `id`. With it, a conflict that has no side is no refusal. */
export type Choices = Readonly<Record<string, 'ours' | 'theirs'>>;

/** A conflict of a merge or a revert, for a person to settle. */
export interface OpenConflict {
  /** It is the same in the next attempt, unless a side has changed what the conflict is about. */
  readonly id: string;
  /** As in `compare`, or `file` for a file that is no model. */
  readonly kind: string;
  readonly file: string;
  /** The object's key, its label and the feature's name. Each is empty if there is none. */
  readonly key: string;
  readonly object: string;
  readonly feature: string;
  /** The base's, ours and theirs, in words. Long texts and lists are cut short. */
  readonly values: readonly (string | readonly string[] | null)[];
  readonly message: string;
}

/** The answer to a merge or a revert. It has all `conflicts`, and nothing has changed, if `choices` lacks one of them. */
export type Settlement = MergeOutcome & { readonly conflicts?: readonly OpenConflict[] };

type Nothing = Record<string, never>;

/** What a session can ask, and the answers. All concern the session's branch. */
export interface Calls {
  head(args: Nothing): number;
  /** The model files, or with `all` the others too. */
  files(args: { revision: number; all?: boolean }): string[];
  read(args: { revision: number; file: string; after?: Piece['next'] }): Piece;
  /** The files that have some objects. */
  locate(args: { revision: number; keys: readonly string[] }): string[];
  objects(args: { revision: number } & PortionRequest): Portion;
  list(args: { revision: number } & StretchRequest): Stretch;
  /** The references to some objects, perhaps only those of one source. `next` is the `after` of the next page. */
  referrers(args: { revision: number; keys: readonly string[]; source?: string; after?: readonly string[] }): {
    edges: Edge[];
    next: readonly string[] | null;
  };
  find(args: { revision: number; search: Search } & SearchPage): Matches;
  /**
   * The patches of some commits that follow `after`, reduced to the objects that the session holds. The session reports
   * the keys that it has loaded and dropped since its last call, and how many it holds. The result is null if the
   * server's count differs, as on a new connection. The session must then send all its keys again.
   */
  changes(args: {
    after: number;
    revision: number;
    held: readonly string[];
    released: readonly string[];
    count: number;
  }): Patch[] | null;
  commit(args: { client: string; proposals: readonly Proposal[] }): { verdicts: Verdict[]; head: number };
  log(args: { before: number; limit: number; key?: string }): Commit[];
  patch(args: { revision: number }): Patch;
  lock(args: { keys: readonly string[] }): number;
  unlock(args: { keys: readonly string[] }): null;
  announce(args: { selection: readonly string[]; data?: unknown }): null;
  branches(args: Nothing): Branch[];
  branch(args: { name: string; revision: number }): Branch;
  merge(args: { branch: string; choices?: Choices } & Preference): Settlement;
  revert(args: { revision: number; choices?: Choices } & Preference): Settlement;
  /** Appends bytes in base 64 to a file of the next `import` on this connection. */
  upload(args: { file: string; bytes: string }): null;
  import(args: { files: Digests; base?: FolderBase; replace?: boolean } & Preference): MergeOutcome;
  tokens(args: Nothing): { name: string; role: Role; created: string }[];
  createToken(args: { name: string; role: Role }): string;
  revokeToken(args: { name: string }): null;
}

/** The name of a call. */
export type Method = keyof Calls;
/** What a call takes. */
export type ArgumentsOf<M extends Method> = Parameters<Calls[M]>[0];
/** What a call gives. */
export type ResultOf<M extends Method> = ReturnType<Calls[M]>;

/** A revision with the time of its commit. The time distinguishes it from the same number in another history. */
export interface Position {
  readonly revision: number;
  readonly time: string;
}

/** The first message of a session. */
export interface Hello {
  readonly type: 'hello';
  readonly version: number;
  /** A secret of the session, which it keeps across connections. */
  readonly client: string;
  readonly branch: string;
  /** Whether to send it commits and peers. */
  readonly follows: boolean;
  /** The last commit that the session has. Without it, the session starts at the latest revision. */
  readonly after?: Position;
}

/** The server's answer to a `Hello`. */
export interface Welcome {
  readonly type: 'welcome';
  /** The id of the repository, which stays the same when it is restored elsewhere. */
  readonly repository: string;
  readonly name: string;
  readonly role: Role;
  readonly writer: string;
  readonly head: Position;
  readonly limits: Allowance;
}

/** All that a server sends. */
export type ServerMessage =
  | Welcome
  | { readonly type: 'reply'; readonly id: number; readonly result?: unknown; readonly refusal?: Refusal }
  | { readonly type: 'commits'; readonly commits: readonly LoggedCommit[] }
  | { readonly type: 'peers'; readonly peers: readonly Peer[] }
  | { readonly type: 'heartbeat' }
  /** The last message. Unless the code is `unavailable`, connecting again would not help. */
  | { readonly type: 'bye'; readonly refusal: Refusal };
