/** Bytes, stored under their SHA-256, in compressed pieces. */
import { createHash } from 'node:crypto';
import { promisify } from 'node:util';
import { deflateRaw, inflateRaw } from 'node:zlib';
import { RepositoryError } from '@emfkit/repository';
import type { Queries } from '../database/database.js';
import { sql } from '../database/sql.js';

const PIECE = 1 << 20;

export function digestOf(bytes: Uint8Array | string): string {
  return createHash('sha256').update(bytes).digest('hex');
}

export async function hasBlob(queries: Queries, digest: string): Promise<boolean> {
  return (await queries.all(sql`select 1 from emf_blobs where digest = ${digest} and piece = 0`)).length > 0;
}

/** Call it within a transaction, so that a blob is there as a whole or not at all. */
export async function storeBlob(transaction: Queries, digest: string, bytes: Uint8Array): Promise<void> {
  if (await hasBlob(transaction, digest)) return;
  for (let piece = 0; piece === 0 || piece * PIECE < bytes.length; piece++) {
    const packed = await promisify(deflateRaw)(bytes.subarray(piece * PIECE, (piece + 1) * PIECE), { level: 1 });
    await transaction.all(sql`insert into emf_blobs values (${digest}, ${piece}, ${packed}) on conflict do nothing`);
  }
}

export async function* piecesOf(queries: Queries, digest: string): AsyncGenerator<Uint8Array> {
  for (let piece = 0; ; piece++) {
    const [row] = await queries.all<{ bytes: Uint8Array | ArrayBuffer }>(
      sql`select bytes from emf_blobs where digest = ${digest} and piece = ${piece}`,
    );
    if (row === undefined && piece === 0)
      throw new RepositoryError('notFound', `The repository has no content with the digest ${digest}.`);
    if (row === undefined) return;
    const bytes = await promisify(inflateRaw)(new Uint8Array(row.bytes));
    yield bytes;
    if (bytes.length < PIECE) return;
  }
}

/** The bytes of a blob, or at least the given number of bytes from its start. */
export async function readBlob(queries: Queries, digest: string, firstBytes = Infinity): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  for await (const piece of piecesOf(queries, digest)) if (pieces.push(piece) * PIECE >= firstBytes) break;
  return Buffer.concat(pieces);
}
