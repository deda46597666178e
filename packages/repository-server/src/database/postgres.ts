import { createHash, randomUUID } from 'node:crypto';
import { RepositoryError } from '@emfkit/repository';
import pg from 'pg';
import { type Database, failureOf, type Queries } from './database.js';
import { type SQL, Statement } from './sql.js';

const CHANNEL = 'emfkit';
/** Hints are sent at most this often, in milliseconds. */
const HINT_PAUSE = 5;
/** PostgreSQL caches query plans, and a plan that was made while a table was small must still work when it is large. */
const SETTINGS =
  'set enable_seqscan = off; set enable_bitmapscan = off; set enable_hashjoin = off; set enable_mergejoin = off; set jit = off';
/** The classes of errors that a value causes, and not the database: data, constraints and limits. */
const OF_VALUES = /^(22|23|54)/;

/** A pool of connections. Each sends its statements without waiting for the answers before them. */
export class Postgres implements Database {
  readonly name: string;
  readonly #config: pg.PoolConfig;
  readonly #pool: pg.Pool;
  readonly #id = randomUUID();
  readonly #names = new Map<string, string>();
  #listener: pg.Client | null = null;
  #relisten: NodeJS.Timeout | undefined;
  #hinting: 'no' | 'once' | 'again' = 'no';
  #isClosed = false;

  constructor(url: string) {
    this.name = url.replace(/\/\/.*@/, '//').replace(/\?.*/s, '');
    this.#config = {
      connectionString: url,
      application_name: 'emfkit',
      connectionTimeoutMillis: 10_000,
      keepAlive: true,
      pipeline: true,
    };
    this.#pool = new pg.Pool({ ...this.#config, max: 10 });
    // The statement that uses a broken connection fails, and that is where it is reported.
    this.#pool.on('error', () => {});
    this.#pool.on(
      'connect',
      (client) =>
        void client
          .on('error', () => {})
          .query(SETTINGS)
          .catch(() => {}),
    );
  }

  all<Row>(statement: SQL): Promise<Row[]> {
    return this.#query(this.#pool, statement);
  }

  write<T>(work: (transaction: Queries) => Promise<T>): Promise<T> {
    return this.#transaction('begin isolation level read committed', work);
  }

  snapshot<T>(work: (transaction: Queries) => Promise<T>): Promise<T> {
    return this.#transaction('begin isolation level repeatable read read only', work);
  }

  /** The hint is sent after the commit. Within the transaction, it would take a lock on the whole database. */
  hint(): void {
    if (this.#hinting !== 'no') return void (this.#hinting = 'again');
    this.#hinting = 'once';
    const send = async (): Promise<void> => {
      this.#hinting = 'once';
      if (!this.#isClosed) await this.#pool.query(`notify ${CHANNEL}, '${this.#id}'`).catch(() => {});
      setTimeout(() => (this.#hinting === 'again' ? void send() : (this.#hinting = 'no')), HINT_PAUSE).unref();
    };
    setTimeout(() => void send(), 1).unref();
  }

  onHint(listener: () => void): void {
    const client = (this.#listener = new pg.Client(this.#config));
    const again = (): void => {
      if (this.#listener !== client) return;
      this.#listener = null;
      void client.end().catch(() => {});
      this.#relisten = setTimeout(() => this.onHint(listener), 1000);
    };
    client.on('error', again).on('end', again);
    client.on('notification', ({ payload }) => payload === this.#id || listener());
    client
      .connect()
      .then(() => client.query(`listen ${CHANNEL}`))
      .catch(again);
  }

  async close(): Promise<void> {
    const listener = this.#listener;
    this.#isClosed = true;
    this.#listener = null;
    clearTimeout(this.#relisten);
    await Promise.all([this.#pool.end(), listener?.end().catch(() => {})]);
  }

  async #transaction<T>(begin: string, work: (transaction: Queries) => Promise<T>): Promise<T> {
    const client = await this.#pool.connect().catch((error: unknown) => Promise.reject(this.#failure(error)));
    const run = (text: string): Promise<pg.QueryResult> =>
      client.query(text).catch((error: unknown) => Promise.reject(this.#failure(error)));
    let isBroken = false;
    let isOver = false;
    // The statements that were sent behind a failed one fail too, and only the first says why.
    let first: Error | undefined;
    const all = <Row>(statement: SQL): Promise<Row[]> =>
      isOver
        ? Promise.reject(first ?? this.#failure(new Error('The transaction has ended.')))
        : this.#query<Row>(client, statement).catch((error: Error) => Promise.reject((first ??= error)));
    try {
      const [, result] = await Promise.all([run(begin), work({ all })]);
      // After a failed statement, PostgreSQL turns a commit into a rollback without reporting an error.
      if ((await run('commit')).command !== 'COMMIT')
        throw this.#failure(new Error('The transaction was rolled back.'));
      return result;
    } catch (error) {
      isOver = true;
      await run('rollback').catch(() => (isBroken = true));
      throw error;
    } finally {
      isOver = true;
      client.release(isBroken);
    }
  }

  async #query<Row>(client: pg.Pool | pg.PoolClient, statement: SQL): Promise<Row[]> {
    const { text, values } = statement.addTo(new Statement('postgres'));
    let name = this.#names.get(text);
    if (name === undefined) this.#names.set(text, (name = createHash('sha256').update(text).digest('base64url')));
    try {
      return (await client.query({ name, text, values })).rows as Row[];
    } catch (error) {
      throw this.#failure(error);
    }
  }

  #failure(error: unknown): RepositoryError {
    const { code = '', message } = error as pg.DatabaseError;
    if (!OF_VALUES.test(code)) return failureOf(this.name, error);
    return new RepositoryError('invalid', `The database cannot store it: ${message}`, { cause: error });
  }
}
