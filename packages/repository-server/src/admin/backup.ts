/** A backup is gzipped lines of JSON: a header, then each table with its rows, and last their number. */
import { createWriteStream } from 'node:fs';
import { open, rename, rm, stat } from 'node:fs/promises';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { RepositoryError } from '@emfkit/repository';
import type { Database, Queries } from '../database/database.js';
import { type Location, openDatabase } from '../database/open-database.js';
import { joined, type Parameter, raw, sql } from '../database/sql.js';
import { LASTING, MIGRATIONS } from '../database/tables.js';

/** The version of the backup format. `tables` in the header is the version of the database. */
export const VERSION = 1;
export const FORMAT = 'emfkit backup';

type Row = Record<string, Parameter | ArrayBuffer>;

/** The rows of a table in the order of its key, some at a time. */
export async function* pagesOf(queries: Queries, table: string): AsyncGenerator<Row[]> {
  const [key, rest] = LASTING[table];
  // The rows of these tables may be large.
  const limit = table === 'emf_blobs' ? 8 : table === 'emf_commits' ? 100 : 5000;
  for (let after = raw('true'); ;) {
    const rows = await queries.all<Row>(
      sql`select ${raw(`${key}, ${rest} from ${table}`)} where ${after} order by ${raw(key)} limit ${limit}`,
    );
    if (rows.length > 0) yield rows;
    if (rows.length < limit) return;
    after = sql`(${raw(key)}) > (${joined(
      key.split(', ').map((column) => sql`${rows[limit - 1][column] as Parameter}`),
      ', ',
    )})`;
    // SQLite answers synchronously, so yield to let a running server handle its requests.
    await new Promise(setImmediate);
  }
}

/** Writes the repository as it is now, while others go on committing. */
export function writeBackup(database: Database, output: Writable): Promise<void> {
  return database.snapshot((queries) => pipeline(linesOf(queries), createGzip({ level: 3 }), output));
}

async function* linesOf(queries: Queries): AsyncGenerator<string> {
  const line = (value: unknown): string => `${JSON.stringify(value)}\n`;
  const plain = (value: Row[string]): unknown =>
    typeof value === 'object' ? Buffer.from(new Uint8Array(value)).toString('base64') : value;
  let count = 0;
  yield line({ format: FORMAT, version: VERSION, tables: MIGRATIONS.length });
  for (const [table, parts] of Object.entries(LASTING)) {
    const columns = parts.join(', ').split(', ');
    yield line({ table, columns });
    for await (const rows of pagesOf(queries, table)) {
      count += rows.length;
      const lines = rows.map((row) => line(columns.map((column) => plain(row[column]))));
      yield* table === 'emf_commits' ? lines : [lines.join('')];
    }
  }
  yield line({ rows: count });
}

/**
 * Writes a backup of a repository to a file, atomically. The repository may be served meanwhile. An existing file is
 * replaced only if it is a backup.
 */
export function backup(database: string, file: string): Promise<void> {
  return backupFrom({ database }, file);
}

export async function backupFrom(location: Location, file: string): Promise<void> {
  const database = await openDatabase(location, { mustExist: true });
  try {
    await replacing(file, (output) => writeBackup(database, output));
  } finally {
    await database.close();
  }
}

/**
 * Has `write` fill a temporary file, and then renames it to `file`. A backup has all models, so only its owner may read
 * it.
 */
export async function replacing(file: string, write: (output: Writable) => Promise<void>): Promise<void> {
  if (!(await isReplaceable(file)))
    throw new RepositoryError('exists', `${file} exists, and is no backup. Name another file.`);
  const partial = `${file}.${process.pid}.partial`;
  try {
    await write(createWriteStream(partial, { mode: 0o600, flush: true }));
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Whether a file is missing, empty or gzipped. A typo must not overwrite the database itself with a backup. */
export async function isReplaceable(file: string): Promise<boolean> {
  const facts = await stat(file).catch(() => null);
  if (facts === null || !facts.isFile()) return facts === null;
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(2), 0, 2).finally(() => handle.close());
  return bytesRead === 0 || (buffer[0] === 0x1f && buffer[1] === 0x8b);
}
