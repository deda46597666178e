import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { RepositoryError } from '@emfkit/repository';
import { insert, type Queries } from '../database/database.js';
import { connectTo, type Location, lockTables, migrate, versionOf } from '../database/open-database.js';
import { raw, sql } from '../database/sql.js';
import { SQLite } from '../database/sqlite.js';
import { LASTING, MIGRATIONS } from '../database/tables.js';
import { FORMAT, VERSION } from './backup.js';

/**
 * Restores a backup into an SQLite or PostgreSQL database that has no repository yet. It restores everything or
 * nothing.
 */
export function restore(file: string, database: string): Promise<void> {
  return restoreTo(file, { database });
}

export async function restoreTo(file: string, location: Location): Promise<void> {
  const lines = valuesIn(file);
  const header = (await lines.next()).value as { format?: string; version?: number; tables?: number } | undefined;
  if (header?.format !== FORMAT) throw damaged(file, 'it has no header');
  if (header.version! > VERSION || header.tables! > MIGRATIONS.length)
    throw new RepositoryError('version', `${file} is a backup of a later release. Update emfkit.`);
  if (header.version !== VERSION || !Number.isInteger(header.tables)) throw damaged(file, 'its header has no version');
  const database = await connectTo(location);
  try {
    await database.write(async (transaction) => {
      await lockTables(transaction);
      if ((await versionOf(transaction, database.name)) > 0) await dropIfUnused(transaction, database.name);
      await migrate(transaction, 0, header.tables!);
      await readRows(transaction, lines, file);
      await migrate(transaction, header.tables!, MIGRATIONS.length);
      await transaction.all(raw('select 1', `analyze ${Object.keys(LASTING).join(', ')}`));
    });
    if (database instanceof SQLite) database.useWriteAheadLog();
  } finally {
    await lines.return(undefined);
    await database.close();
  }
}

/** Starting a server on the new database creates an empty repository there, which is safe to drop. */
async function dropIfUnused(transaction: Queries, name: string): Promise<void> {
  const used = await transaction.all(
    sql`select 1 from emf_branches where head > 0 or id > 1 union all select 1 from emf_tokens`,
  );
  if (used.length > 0)
    throw new RepositoryError('exists', `The database ${name} has a repository already. Restore into an empty one.`);
  for (const table of [...Object.keys(LASTING), 'emf_servers', 'emf_locks'])
    await transaction.all(raw(`drop table ${table}`));
}

async function readRows(transaction: Queries, lines: AsyncIterable<unknown>, file: string): Promise<void> {
  let [table, columns, count, size] = ['', [] as string[], 0, 0];
  let rows: (string | number)[][] = [];
  const flush = async (): Promise<void> => {
    if (table !== 'emf_blobs') await insert(transaction, table, columns, rows);
    else
      for (const [digest, piece, bytes] of rows)
        await transaction.all(
          sql`insert into emf_blobs values (${digest}, ${piece}, ${Buffer.from(bytes as string, 'base64')})`,
        );
    [rows, size] = [[], 0];
  };
  let total: unknown;
  for await (const line of lines) {
    if (Array.isArray(line)) {
      if (
        line.length !== columns.length ||
        !line.every((value) => typeof value === 'string' || Number.isInteger(value))
      )
        throw damaged(file, `row ${count + 1} does not fit its table`);
      count++;
      size += (line as unknown[]).reduce((sum: number, value) => sum + String(value).length, 0);
      if (rows.push(line as (string | number)[]) === 10_000 || size > 4_000_000) await flush();
      continue;
    }
    await flush();
    const next = (line ?? {}) as { table?: string; columns?: string[]; rows?: number };
    total = next.rows;
    if (total !== undefined) continue;
    // These names become part of a statement.
    const isName = (name: unknown): boolean => typeof name === 'string' && /^[a-z_]{1,30}$/.test(name);
    if (
      !next.table?.startsWith?.('emf_') ||
      !Array.isArray(next.columns) ||
      ![next.table, ...next.columns].every(isName)
    )
      throw damaged(file, 'it names no table');
    [table, columns] = [next.table, next.columns];
  }
  if (total !== count) throw damaged(file, 'it is cut short');
}

async function* valuesIn(file: string): AsyncGenerator<unknown, undefined> {
  const [source, text] = [createReadStream(file), createGunzip()];
  let failure: NodeJS.ErrnoException | undefined;
  const lines = createInterface({ input: text, crlfDelay: Infinity }).on('error', () => {});
  pipeline(source, text).catch((error: Error) => ((failure = error), lines.close()));
  try {
    for await (const line of lines) if (line.trim() !== '') yield JSON.parse(line);
  } catch (error) {
    failure ??= error as Error;
  } finally {
    source.destroy();
  }
  if (failure?.code === 'ENOENT') throw new RepositoryError('notFound', `There is no file ${file}.`);
  if (failure?.message === 'incorrect header check') throw damaged(file, 'it is not gzipped');
  if (failure !== undefined) throw damaged(file, failure.message);
}

function damaged(file: string, reason: string): RepositoryError {
  return new RepositoryError('invalid', `${file} is no backup of a repository, or is damaged: ${reason}.`);
}
