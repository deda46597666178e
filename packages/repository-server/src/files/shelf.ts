import type { Queries } from '../database/database.js';
import { digestOf, readBlob, storeBlob } from '../store/blobs.js';

/** A cache of the blobs that one job reads and creates, by digest. */
export class Shelf {
  /** The blobs that may not be in the database yet. */
  readonly fresh = new Map<string, Uint8Array>();
  readonly #read = new Map<string, Uint8Array>();

  constructor(private readonly queries: Queries) {}

  put(bytes: Uint8Array): string {
    const digest = digestOf(bytes);
    this.fresh.set(digest, bytes);
    return digest;
  }

  async get(digest: string, firstBytes?: number): Promise<Uint8Array> {
    const bytes =
      this.fresh.get(digest) ?? this.#read.get(digest) ?? (await readBlob(this.queries, digest, firstBytes));
    if (firstBytes === undefined) this.#read.set(digest, bytes);
    return bytes;
  }

  /** Stores those of the given blobs that are in `fresh`. */
  async store(transaction: Queries, digests: Iterable<string | undefined>): Promise<void> {
    for (const digest of new Set(digests)) {
      const bytes = this.fresh.get(digest ?? '');
      if (bytes !== undefined) await storeBlob(transaction, digest as string, bytes);
    }
  }
}
