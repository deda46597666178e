/**
 * The rows store the model, and a checkpoint stores its text: the layout, the comments and all that no metamodel knows.
 * Each import, `PUT` and merge makes one. A later revision is written by editing the text of the last checkpoint before
 * it.
 */
import type { Queries } from '../database/database.js';
import { raw } from '../database/sql.js';
import { readBlob } from './blobs.js';
import type { View } from './view.js';

/** A file of a checkpoint. */
export interface Text {
  readonly digest: string;
  /**
   * For a model file: the digest of a list with a line for each object in order, which has its key, a tab and its
   * class.
   */
  readonly keys?: string;
  /** The files that it refers to, and those of its classes. */
  readonly uses?: readonly string[];
  /**
   * Whether adding another file could change how this one is read, for example because it has an unresolved reference.
   */
  readonly isOpen?: boolean;
}

/** All files of a revision, by path. */
export type Listing = ReadonlyMap<string, Text>;

export interface Checkpoint {
  readonly revision: number;
  /**
   * The texts are those of this revision plus the checkpoint's own commit. They do not include the commits in between.
   */
  readonly basis: number;
  readonly listing: Listing;
}

export async function lastCheckpointRow(
  queries: Queries,
  view: View,
): Promise<{ revision: number; basis: number; listing: string } | undefined> {
  const query = view.history('emf_checkpoints', 'revision, basis, listing', raw('true'), {
    by: 'revision desc',
    limit: 1,
  });
  return (await queries.all<{ revision: number; basis: number; listing: string }>(query)).at(0);
}

export async function lastCheckpoint(queries: Queries, view: View): Promise<Checkpoint> {
  const row = await lastCheckpointRow(queries, view);
  if (row === undefined) return { revision: 0, basis: 0, listing: new Map() };
  return { revision: row.revision, basis: row.basis, listing: await listingWith(queries, row.listing) };
}

export async function listingWith(queries: Queries, digest: string): Promise<Listing> {
  return new Map(JSON.parse(new TextDecoder().decode(await readBlob(queries, digest))) as [string, Text][]);
}

export function bytesOfListing(listing: Listing): Uint8Array {
  return Buffer.from(JSON.stringify([...listing].sort(([a], [b]) => (a < b ? -1 : 1))));
}

/** Some files, and all that use one of them, however indirectly. */
export function withUsers(listing: Listing, paths: Iterable<string>): Set<string> {
  const users = new Map<string, string[]>();
  for (const [path, { uses = [] }] of listing)
    for (const used of uses) if (!users.get(used)?.push(path)) users.set(used, [path]);
  const found = new Set(paths);
  for (const path of found) for (const user of users.get(path) ?? []) found.add(user);
  return found;
}
