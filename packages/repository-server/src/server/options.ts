import type { IncomingMessage, Server } from 'node:http';
import type { CommitRequest } from '../commits/round.js';
import type { User } from '../store/tokens.js';

/** One line of a server's log. It never has a token. */
export interface LogEntry {
  /** When it happened, in ISO 8601 and UTC. */
  readonly time: string;
  /** `error` is for what an operator has to look at. */
  readonly level: 'info' | 'warn' | 'error';
  /** What has happened, in a word or two. */
  readonly event: string;
  /** The details. */
  readonly [field: string]: unknown;
}

/** The limits on what a server accepts. */
export interface Limits {
  /** The bytes of one message from a session, and so of one commit. By default 32 million. */
  readonly messageBytes: number;
  /** The objects and changes of one commit from a session, together. By default 500,000. */
  readonly commitChanges: number;
  /** The bytes of one import, or of one file that is `PUT`. By default 500 million. */
  readonly importBytes: number;
  /** The time for one search, or one read of a lazy session. By default 30,000. */
  readonly readMilliseconds: number;
}

/** How to serve a repository. */
export interface ServeOptions {
  /** The path of an SQLite file, which is made if there is none, or a `postgres://` URL. By default `models.db`. */
  readonly database?: string;
  /** By default 4680. 0 picks a free one. */
  readonly port?: number;
  /** The address to listen on. By default 127.0.0.1. Any other address needs a proxy for TLS. */
  readonly host?: string;
  /**
   * An HTTP server of your own to answer on, instead of `port` and `host`. Requests outside `path` still go to its own
   * listeners.
   */
  readonly server?: Server;
  /** Where the repository is on the server, such as `/models`. By default `/`. */
  readonly path?: string;
  /** The administrator's token. By default a new one, for this run. */
  readonly token?: string;
  /**
   * The host names by which clients may reach the server, in addition to `localhost` and IP addresses. A request for
   * any other name is refused.
   */
  readonly allowedHosts?: readonly string[];
  /** The origins of the pages that may use the server, in addition to its own, such as `https://app.example.org`. */
  readonly allowedOrigins?: readonly string[];
  /** Overrides some of the default limits. */
  readonly limits?: Partial<Limits>;
  /**
   * Your own login. It is called for each request whose token the repository does not know. `token` is empty if the
   * request has none.
   */
  readonly authenticate?: (
    token: string,
    request: IncomingMessage,
  ) => User | null | undefined | Promise<User | null | undefined>;
  /**
   * Called before each commit is stored. Throw to refuse the commit; its author gets the message. The branch waits for
   * this hook, for at most 10 seconds.
   */
  readonly beforeCommit?: (commit: CommitRequest) => void | Promise<void>;
  /** Called with each line of the log. By default nothing is logged. */
  readonly log?: (entry: LogEntry) => void;
}

export const DEFAULT_LIMITS: Limits = {
  messageBytes: 32_000_000,
  commitChanges: 500_000,
  importBytes: 500_000_000,
  readMilliseconds: 30_000,
};
