import type { Queries } from '../database/database.js';
import { digestOf, readBlob, storeBlob } from '../store/blobs.js';

/** The bytes that one piece of work reads and makes, by their digests. */
export class Shelf {
  /** Those that the database may lack. */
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

  /** Stores those of some that are fresh. */
  async store(transaction: Queries, digests: Iterable<string | undefined>): Promise<void> {
    for (const digest of new Set(digests)) {
      const bytes = this.fresh.get(digest ?? '');
      if (bytes !== undefined) await storeBlob(transaction, digest as string, bytes);
    }
  }
}
