import { Committer } from '../commits/committer.js';
import type { Surroundings } from '../commits/round.js';
import type { Database } from '../database/database.js';
import { type Log, textOfCommit } from '../store/log.js';
import type { View } from '../store/view.js';

/** Where a session's commits are sent. */
export interface Outlet {
  readonly isOpen: boolean;
  /** Whether the patch is sent along with a commit. A lazy session asks for the part that concerns it instead. */
  takesPatchOf(writer: string): boolean;
  /** Returns a promise if the session is behind. Nothing more may be sent to it until that resolves. */
  send(text: string): Promise<void> | undefined;
  fail(error: unknown): void;
}

/**
 * One branch on this server. It sends each session the commits that follow its revision. A slow one is only further
 * back in the log, so nothing piles up for it.
 */
export class Feed {
  readonly committer: Committer;
  /** The latest revision that this server knows of. */
  view: View;
  /** The revision that each session has been sent. */
  readonly #followers = new Map<Outlet, { revision: number; isSending: boolean }>();

  constructor(
    private readonly database: Database,
    private readonly log: Log,
    view: View,
    beforeCommit: Surroundings['beforeCommit'],
  ) {
    this.view = view;
    this.committer = new Committer(database, view, { log, beforeCommit }, (rows) => {
      this.advance(rows[rows.length - 1].revision);
      database.hint();
    });
  }

  follow(outlet: Outlet, revision: number): void {
    this.#followers.set(outlet, { revision, isSending: false });
    void this.#send(outlet);
  }

  unfollow(outlet: Outlet): void {
    this.#followers.delete(outlet);
  }

  /** Notes that the branch has come at least this far. */
  advance(revision: number): void {
    if (revision <= this.view.revision) return;
    this.view = this.view.at(revision);
    for (const outlet of this.#followers.keys()) void this.#send(outlet);
  }

  async #send(outlet: Outlet): Promise<void> {
    const follower = this.#followers.get(outlet);
    if (follower === undefined || follower.isSending) return;
    follower.isSending = true;
    try {
      while (follower.revision < this.view.revision && outlet.isOpen) {
        const rows = await this.log.after(this.database, this.view, follower.revision);
        follower.revision = rows[rows.length - 1].revision;
        const texts = rows.map((row) => textOfCommit(row, outlet.takesPatchOf(row.writer)));
        await outlet.send(`{"type":"commits","commits":[${texts.join()}]}`);
      }
    } catch (error) {
      outlet.fail(error);
    }
    follower.isSending = false;
  }
}
