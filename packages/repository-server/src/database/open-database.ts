import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { RepositoryError } from '@emfkit/repository';
import type { Database, Queries } from './database.js';
import { raw, type SQL, sql } from './sql.js';
import { SQLite, type SQLiteDriver } from './sqlite.js';
import { MIGRATIONS } from './tables.js';

/** Where a repository is kept. */
export interface Location {
  /** The path of an SQLite file, or a `postgres://` URL. */
  readonly database: string;
  /** By default the one that Node has, and else `libsql`. */
  readonly driver?: SQLiteDriver;
}

/** Opens a database as it is. `mustExist` keeps a misspelt path from making a file. */
export async function connectTo({ database, driver }: Location, mustExist = false): Promise<Database> {
  if (/^postgres(ql)?:\/\//.test(database)) return new (await import('./postgres.js')).Postgres(database);
  if (/^([a-z][a-z\d+.-]+:|:memory:$|$)/i.test(database))
    throw new RepositoryError(
      'invalid',
      'A database is the path of an SQLite file, or a URL that starts with postgres://.',
    );
  const needed = mustExist ? database : dirname(database);
  if (!existsSync(needed))
    throw new RepositoryError('notFound', `There is no ${mustExist ? 'database' : 'folder'} ${needed}.`);
  return SQLite.open(database, driver);
}

/** Opens a repository. Without `mustExist`, a missing repository is created and an older one is migrated. */
export async function openDatabase(
  location: Location,
  { mustExist = false, migrations = MIGRATIONS } = {},
): Promise<Database> {
  const database = await connectTo(location, mustExist);
  try {
    const version = await versionOf(database, database.name, migrations.length);
    if (version === 0 && mustExist)
      throw new RepositoryError('notFound', `The database ${database.name} has no repository.`);
    // A server of the older release may still be running on this database.
    if (version < migrations.length && mustExist)
      throw new RepositoryError(
        'version',
        `The database ${database.name} is of an earlier release. Use that, or serve it once to migrate it.`,
      );
    if (database instanceof SQLite) database.useWriteAheadLog();
    if (version < migrations.length)
      await database.write((transaction) => create(transaction, database.name, migrations));
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** The version of a database's tables, or 0 if it has none. Rejects if that is past `latest`. */
export async function versionOf(queries: Queries, name: string, latest = MIGRATIONS.length): Promise<number> {
  const present = raw(
    "select 1 from sqlite_master where name = 'emf_settings'",
    "select 1 from pg_tables where tablename = 'emf_settings' and schemaname = current_schema()",
  );
  if ((await queries.all(present)).length === 0) return 0;
  const version = Number(await settingOf(queries, 'version'));
  if (version <= latest) return version;
  throw new RepositoryError(
    'version',
    `The database ${name} has version ${version}, and this release reads up to ${latest}. Update emfkit.`,
  );
}

export async function settingOf(queries: Queries, name: 'version' | 'repository'): Promise<string> {
  return (await queries.all<{ value: string }>(sql`select value from emf_settings where name = ${name}`))[0]?.value;
}

/** Keeps other processes from changing the tables until the transaction ends. SQLite has one writer anyway. */
export async function lockTables(transaction: Queries): Promise<void> {
  await transaction.all(raw('select 1', 'select pg_advisory_xact_lock(4680)'));
}

export async function migrate(
  transaction: Queries,
  from: number,
  to: number,
  migrations: readonly (readonly SQL[])[] = MIGRATIONS,
): Promise<void> {
  for (const statement of migrations.slice(from, to).flat()) await transaction.all(statement);
  await transaction.all(sql`update emf_settings set value = ${String(to)} where name = 'version'`);
}

async function create(transaction: Queries, name: string, migrations: readonly (readonly SQL[])[]): Promise<void> {
  await lockTables(transaction);
  const version = await versionOf(transaction, name, migrations.length);
  if (version === 0) {
    await migrate(transaction, 0, 1, migrations);
    await transaction.all(sql`insert into emf_settings values ('version', '1'), ('repository', ${randomUUID()})`);
    await transaction.all(sql`insert into emf_branches values (1, 'main', 0, 0, 0, 0, 0)`);
  }
  await migrate(transaction, Math.max(version, 1), migrations.length, migrations);
}
