import { RepositoryError } from '@emfkit/repository';
import { raw, rowsOf, type SQL, sql } from './sql.js';

/** Runs statements, each by itself or all in one transaction. Those that are started together run in that order. */
export interface Queries {
  /** Rejects with a `RepositoryError`: `unavailable` if the database has failed, or `invalid` if it refuses a value. */
  all<Row = never>(statement: SQL): Promise<Row[]>;
}

/** An SQLite file or a PostgreSQL database. */
export interface Database extends Queries {
  /** Its location for messages, without a password. */
  readonly name: string;
  /** Runs work in a transaction, which is durable once this resolves. */
  write<T>(work: (transaction: Queries) => Promise<T>): Promise<T>;
  /** Runs work that sees the database as it was at its start, whatever is written meanwhile. */
  snapshot<T>(work: (transaction: Queries) => Promise<T>): Promise<T>;
  /** Tells the other servers to check for changes now. A hint may be lost, so they also poll. */
  hint(): void;
  onHint(listener: () => void): void;
  close(): Promise<void>;
}

/** How many rows one statement writes. */
const BATCH = 20_000;

export async function insert(
  queries: Queries,
  table: string,
  columns: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): Promise<void> {
  const into = raw(`insert into ${table} (${columns.join(', ')})`);
  await inBatches(rows, (some) => queries.all(sql`${into} ${rowsOf(columns, some)}`));
}

export async function inBatches<T>(items: readonly T[], work: (some: T[]) => Promise<unknown>): Promise<void> {
  for (let start = 0; start < items.length; start += BATCH) await work(items.slice(start, start + BATCH));
}

export function failureOf(name: string, cause: unknown): RepositoryError {
  const { message, errors } = cause as Partial<AggregateError>;
  const why = message || (errors?.[0] as Error | undefined)?.message;
  return new RepositoryError('unavailable', `The database ${name} has failed: ${why}`, { cause });
}
