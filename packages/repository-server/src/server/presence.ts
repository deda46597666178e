import { randomUUID } from 'node:crypto';
import type { Peer } from '@emfkit/repository';
import type { Database } from '../database/database.js';
import { among, sql } from '../database/sql.js';
import { digestOf } from '../store/blobs.js';
import type { Lock } from '../store/locks.js';

/** A session, as its peers see it. */
export interface Member extends Omit<Peer, 'locks'> {
  readonly branch: number;
}

/** How long a server's lease on its sessions and locks lasts, and how often the server renews it, in milliseconds. */
const [LEASE, RENEWAL] = [10_000, 3000];
/** How long changes are gathered before they are written, in milliseconds. */
const PAUSE = 40;

/**
 * Who is on each branch, at any server. Each server keeps its own sessions in one row, which is also its lease on their
 * locks.
 */
export class Presence {
  readonly server = randomUUID();
  readonly #local = new Map<string, { member: Member; tell: (peers: string) => void; told: string }>();
  #remote: Member[] = [];
  #locks: (Lock & { branch: number })[] = [];
  /** The sessions that have ended, and may have left locks. */
  #gone: string[] = [];
  /** Everything that was last sent to this server's sessions, as one string for comparison. */
  #state = '';
  #isDirty = false;
  #isClosed = false;
  #renewedAt = 0;
  #timer: NodeJS.Timeout | null = null;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** `tell` gets the JSON of the session's peers whenever that changes. */
  join(member: Member, tell: (peers: string) => void): void {
    this.#local.set(member.id, { member, tell, told: digestOf('[]') });
    this.#changed();
  }

  update(id: string, fields: Pick<Member, 'selection' | 'data'>): void {
    const entry = this.#local.get(id);
    if (entry !== undefined) entry.member = { ...entry.member, ...fields };
    this.#changed();
  }

  leave(id: string): void {
    this.#local.delete(id);
    this.#gone.push(id);
    this.#changed();
    // Others may be waiting for its locks.
    if (!this.#isClosed && this.#locks.some(({ session }) => session === id)) this.sync().catch(this.onError);
  }

  /** Writes what has changed here, or renews the lease, and reads what has changed elsewhere. */
  sync(): Promise<void> {
    const result = this.#last.then(() => this.#sync());
    this.#last = result.catch(() => {});
    return result;
  }

  /** Syncs after a pause, in which more may change. */
  lookSoon(): void {
    const done = (): void => {
      this.#timer = null;
      if (this.#isDirty && !this.#isClosed) this.lookSoon();
    };
    if (!this.#isClosed)
      this.#timer ??= setTimeout(
        () => void this.sync().then(done, (error) => (this.onError(error), (this.#timer = null))),
        PAUSE,
      );
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    if (this.#timer !== null) clearTimeout(this.#timer);
    if (this.#isDirty) await this.sync().catch(this.onError);
    await this.#last;
  }

  #changed(): void {
    this.#isDirty = true;
    this.lookSoon();
  }

  async #sync(): Promise<void> {
    const { database } = this;
    if (this.#isDirty || (this.#local.size > 0 && Date.now() - this.#renewedAt > RENEWAL)) await this.#write();
    if (this.#local.size === 0) return;
    const alive = sql`from emf_servers where expires > ${new Date().toISOString()}`;
    const [servers, locks] = await Promise.all([
      database.all<{ sessions: string }>(sql`select sessions ${alive} and id <> ${this.server} order by id`),
      database.all<Lock & { branch: number }>(
        sql`select * from emf_locks where server in (select id ${alive}) order by key`,
      ),
    ]);
    this.#remote = servers.flatMap(({ sessions }) => JSON.parse(sessions) as Member[]);
    this.#locks = locks;
    this.#tellAll();
  }

  async #write(): Promise<void> {
    const { database, server } = this;
    const [gone, wasDirty, now] = [this.#gone.splice(0), this.#isDirty, Date.now()];
    const sessions = JSON.stringify([...this.#local.values()].map(({ member }) => member));
    const [expires, longAgo] = [now + LEASE, now - 10 * LEASE].map((time) => new Date(time).toISOString());
    this.#isDirty = false;
    try {
      await database.write(async (transaction) => {
        if (gone.length > 0) await transaction.all(sql`delete from emf_locks where ${among('session', gone)}`);
        await transaction.all(
          sql`delete from emf_locks where server in (select id from emf_servers where expires < ${longAgo})`,
        );
        await transaction.all(sql`delete from emf_servers where expires < ${longAgo}`);
        await transaction.all(sql`insert into emf_servers values (${server}, ${expires}, ${sessions})
          on conflict (id) do update set expires = excluded.expires, sessions = excluded.sessions`);
      });
    } catch (error) {
      this.#gone.push(...gone);
      this.#isDirty = true;
      throw error;
    }
    this.#renewedAt = now;
    if (wasDirty) database.hint();
  }

  #tellAll(): void {
    const locks = new Map<string, string[]>();
    for (const { session, key } of this.#locks) if (!locks.get(session)?.push(key)) locks.set(session, [key]);
    const all = [...[...this.#local.values()].map(({ member }) => member), ...this.#remote].map(
      ({ branch, ...peer }) => ({
        branch,
        id: peer.id,
        text: JSON.stringify({ ...peer, locks: locks.get(peer.id) ?? [] }),
      }),
    );
    const state = all.map(({ branch, text }) => branch + text).join();
    if (state === this.#state) return;
    this.#state = state;
    for (const entry of this.#local.values()) {
      const others = all.filter(({ branch, id }) => branch === entry.member.branch && id !== entry.member.id);
      const peers = `[${others.map(({ text }) => text).join()}]`;
      const digest = digestOf(peers);
      if (digest !== entry.told) entry.tell(peers);
      entry.told = digest;
    }
  }
}
