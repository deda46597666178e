/** Durable transactions that each insert a row and update one shared row, with nothing of emfkit. */
import pg from 'pg';
import type { Measurement } from '../benchmark.js';
import type { Inputs } from '../inputs/inputs.js';
import { timeWriters, WRITERS } from './commits.js';
import { newDatabase, runSQL, type Store } from './stores.js';

const TABLES = `create table head (id integer primary key, revision integer); insert into head values (1, 0);
  create table log (revision integer primary key, entry text)`;
const UPDATE = 'update head set revision = revision + 1 where id = 1 returning revision';
const INSERT = 'insert into log values ($1, $2)';
/** About as long as the patch of one edit. */
const ENTRY = 'x'.repeat(200);

/** What both SQLite drivers can do. */
interface SQLite {
  exec(text: string): void;
  prepare(text: string): { all(...values: unknown[]): unknown[]; run(...values: unknown[]): unknown };
  close(): void;
}

export async function ofBareDatabase(inputs: Inputs, store: Store): Promise<Measurement> {
  return (store === 'pg' ? onPostgres : onSQLite)(inputs, await newDatabase(inputs, store));
}

async function onPostgres(inputs: Inputs, url: string): Promise<Measurement> {
  await runSQL(url, TABLES);
  const clients = Array.from({ length: WRITERS }, () => new pg.Client(url));
  await Promise.all(clients.map((client) => client.connect()));
  const writers = clients.map((client) => async () => {
    await client.query('begin');
    const { rows } = await client.query<{ revision: number }>({ name: 'update', text: UPDATE });
    await client.query({ name: 'insert', text: INSERT, values: [rows[0].revision, ENTRY] });
    await client.query('commit');
  });
  return timeWriters(inputs, writers).finally(() => Promise.all(clients.map((client) => client.end())));
}

/** SQLite has one writer at a time, so one connection that never waits for a lock is its best case. */
async function onSQLite(inputs: Inputs, path: string): Promise<Measurement> {
  const builtIn = process.getBuiltinModule('node:sqlite') as { DatabaseSync: new (path: string) => SQLite } | undefined;
  const database: SQLite = builtIn ? new builtIn.DatabaseSync(path) : new (await import('libsql')).default(path);
  database.exec(`pragma journal_mode = wal; pragma synchronous = full; ${TABLES}`);
  const [update, insert] = [UPDATE, INSERT.replace(/\$\d/g, '?')].map((text) => database.prepare(text));
  const write = (): void => {
    database.exec('begin immediate');
    insert.run((update.all()[0] as { revision: number }).revision, ENTRY);
    database.exec('commit');
  };
  return timeWriters(inputs, [write]).finally(() => database.close());
}
