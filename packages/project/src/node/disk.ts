import { closeSync, constants, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import type { URI } from '@emfkit/common-util';
import type { ReadOptions, URIHandler } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';

/** Up to this size, a synchronous read is quicker than waiting for Node's thread pool. */
const SMALL = 1_000_000;

/** The file system, made quick for the thousands of small reads that searching a project takes. */
export const disk: URIHandler = {
  ...fileSystem,
  read: async (uri, options = {}) => readSmall(uri, options) ?? fileSystem.read(uri, options),
};

/**
 * Returns nothing for a large file or on any error. The usual asynchronous read then handles it, or reports the error.
 */
function readSmall(uri: URI, { firstBytes, maxBytes = Infinity, signal }: ReadOptions): Uint8Array | undefined {
  signal?.throwIfAborted();
  let file: number | undefined;
  try {
    file = openSync(uri.toFilePath() ?? '', constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    const facts = fstatSync(file);
    if (!facts.isFile() || facts.size > maxBytes) return undefined;
    if (firstBytes === undefined) return facts.size > SMALL ? undefined : readFileSync(file);
    const bytes = new Uint8Array(Math.min(firstBytes, facts.size));
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, 0));
  } catch {
    return undefined;
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
