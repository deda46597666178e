import { setTimeout as sleep } from 'node:timers/promises';
import { RepositoryError } from '@emfkit/repository';
import { type Database, failureOf, type Queries } from './database.js';
import { type SQL, Statement } from './sql.js';

/** `node:sqlite`, which Node has from 22.13, or the package `libsql`. */
export type SQLiteDriver = 'node' | 'libsql';

/** What both drivers can do. */
interface Handle {
  exec(text: string): void;
  prepare(text: string): { all(...values: unknown[]): unknown[] };
  close(): void;
}

type Opener = (path: string) => Connection;

/** How long a write waits for a write of another process, such as an import, in milliseconds. */
const PATIENCE = 600_000;
const BUSY = 5;

class Connection implements Queries {
  readonly #statements = new Map<string, ReturnType<Handle['prepare']>>();

  constructor(
    readonly handle: Handle,
    private readonly path: string,
    /** `libsql` takes its parameters as one array. Given one by one, a lone buffer would be taken for named ones. */
    private readonly takesArray: boolean,
  ) {}

  // eslint-disable-next-line @typescript-eslint/require-await -- a failure must be a rejection
  async all<Row>(query: SQL): Promise<Row[]> {
    const { text, values } = query.addTo(new Statement('sqlite'));
    try {
      let statement = this.#statements.get(text);
      if (statement === undefined) this.#statements.set(text, (statement = this.handle.prepare(text)));
      return (this.takesArray ? statement.all(values) : statement.all(...values)) as Row[];
    } catch (error) {
      this.#statements.delete(text);
      throw failureOf(this.path, error);
    }
  }

  /** Commits an open transaction if `work` succeeds, and otherwise rolls it back. */
  async complete<T>(work: (transaction: Queries) => Promise<T>): Promise<T> {
    try {
      const result = await work(this);
      this.run('commit');
      return result;
    } catch (error) {
      try {
        this.handle.exec('rollback');
      } catch {
        // After some failures, such as a full disk, SQLite has rolled back by itself.
      }
      throw error;
    }
  }

  run(text: string): void {
    try {
      this.handle.exec(text);
    } catch (error) {
      throw failureOf(this.path, error);
    }
  }
}

/** A file with one connection for writing and one for reading, so that no reader sees half a transaction. */
export class SQLite implements Database {
  readonly #reader: Connection;
  readonly #writer: Connection;
  #lastWrite: Promise<unknown> = Promise.resolve();

  static async open(path: string, driver?: SQLiteDriver): Promise<SQLite> {
    const open = await openerOf(driver);
    try {
      return new SQLite(path, open);
    } catch (error) {
      throw error instanceof RepositoryError ? error : failureOf(path, error);
    }
  }

  private constructor(
    readonly name: string,
    private readonly open: Opener,
  ) {
    this.#reader = this.#openReader();
    this.#writer = open(name);
    this.#writer.run('pragma busy_timeout = 5000; pragma synchronous = full; pragma cache_size = -65536');
    // Waiting inside SQLite would block the whole process, so `write` does the waiting itself.
    this.#writer.run('pragma busy_timeout = 0');
  }

  /**
   * Lets readers and a writer work at once. It changes the file, so it is called only once the file is known to be a
   * repository.
   */
  useWriteAheadLog(): void {
    this.#reader.run('pragma journal_mode = wal');
  }

  all<Row>(statement: SQL): Promise<Row[]> {
    return this.#reader.all(statement);
  }

  write<T>(work: (transaction: Queries) => Promise<T>): Promise<T> {
    const result = this.#lastWrite.then(async () => {
      await this.#begin();
      return this.#writer.complete(work);
    });
    this.#lastWrite = result.catch(() => {});
    return result;
  }

  async snapshot<T>(work: (transaction: Queries) => Promise<T>): Promise<T> {
    const connection = this.#openReader();
    try {
      connection.run('begin');
      return await connection.complete(work);
    } finally {
      connection.handle.close();
    }
  }

  hint(): void {}

  onHint(): void {}

  async close(): Promise<void> {
    await this.#lastWrite;
    try {
      // `libsql` keeps the file open until its statements are collected, and so would leave the log beside it.
      this.#writer.handle.exec('pragma wal_checkpoint(truncate)');
    } catch {
      // The next to open the file reads the log.
    }
    for (const { handle } of [this.#reader, this.#writer]) handle.close();
  }

  #openReader(): Connection {
    const connection = this.open(this.name);
    // A search looks up rows all over the file, and memory-mapping the file makes that twice as fast.
    connection.run('pragma busy_timeout = 5000; pragma cache_size = -16384; pragma mmap_size = 1000000000');
    return connection;
  }

  async #begin(): Promise<void> {
    for (let waited = 0, wait = 1; ; waited += wait, wait = Math.min(wait * 2, 20)) {
      try {
        return this.#writer.handle.exec('begin immediate');
      } catch (error) {
        const { errcode, rawCode } = error as { errcode?: number; rawCode?: number };
        if (((errcode ?? rawCode ?? 0) & 0xff) !== BUSY || waited > PATIENCE) throw failureOf(this.name, error);
      }
      await sleep(wait);
    }
  }
}

async function openerOf(driver?: SQLiteDriver): Promise<Opener> {
  const builtIn = driver === 'libsql' ? undefined : builtInDriver();
  if (builtIn !== undefined) return (path) => new Connection(new builtIn.DatabaseSync(path), path, false);
  try {
    if (driver === 'node') throw new Error('This Node has no node:sqlite.');
    const { default: Libsql } = await import('libsql');
    return (path) => new Connection(new Libsql(path), path, true);
  } catch (cause) {
    const message = 'SQLite needs Node 22.13 or later, or else the package libsql. Install that, or use PostgreSQL.';
    throw new RepositoryError('unavailable', message, { cause });
  }
}

/** Loading the driver prints a warning that it is experimental, which is suppressed since users cannot act on it. */
function builtInDriver(): { DatabaseSync: new (path: string) => Handle } | undefined {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only put back
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return process.getBuiltinModule('node:sqlite') as never;
  } finally {
    process.emitWarning = emitWarning;
  }
}
