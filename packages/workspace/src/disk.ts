import type { URI } from '@emfkit/common-util';
import { IOError, type Resource, type ResourceSet } from '@emfkit/ecore';
import { digestOf, type FileStamp, fileStamps, readFile } from '@emfkit/ecore/internal';
import { ConflictError } from './conflict-error.js';

/** A file's content at one moment. */
export interface Content {
  readonly bytes: Uint8Array;
  readonly digest: string;
}

/** The state of a resource's file, together with what the resource knew about it at the same moment. */
export interface Sighting {
  readonly resource: Resource;
  readonly uri: URI;
  readonly stamp: FileStamp | undefined;
  /** Null if there is no file. */
  readonly content: Content | null;
}

/** Reads and writes one at a time, so that a file is never read in the middle of our own save. */
export class Disk {
  #last: Promise<unknown> = Promise.resolve();

  constructor(private readonly set: ResourceSet) {}

  async read(uri: URI): Promise<Content | null> {
    try {
      const bytes = await readFile(this.set, uri);
      return { bytes, digest: digestOf(bytes) };
    } catch (error) {
      if (error instanceof IOError && error.code === 'notFound') return null;
      throw error;
    }
  }

  look(resource: Resource): Promise<Sighting> {
    return this.#exclusively(() => this.#look(resource));
  }

  /** Rejects with a `ConflictError` if the write would replace what the resource has not seen. */
  write(resource: Resource, write: () => Promise<void>, overwrite: boolean): Promise<void> {
    return this.#exclusively(async () => {
      const conflict = overwrite ? null : conflictIn(await this.#look(resource));
      if (conflict !== null) throw new ConflictError(conflict, resource);
      await write();
    });
  }

  async #look(resource: Resource): Promise<Sighting> {
    const { uri } = resource;
    const stamp = fileStamps.get(resource);
    return { resource, uri, stamp, content: await this.read(uri) };
  }

  #exclusively<T>(action: () => Promise<T>): Promise<T> {
    const result = this.#last.then(action);
    this.#last = result.catch(() => {});
    return result;
  }
}

/** Whether the resource is still loaded, has the same URI, and has not been saved or loaded since. */
export function isCurrent({ resource, uri, stamp }: Sighting): boolean {
  return (
    resource.isLoaded && resource.resourceSet !== null && resource.uri === uri && fileStamps.get(resource) === stamp
  );
}

function conflictIn({ uri, stamp, content }: Sighting): ConflictError['code'] | null {
  if (content === null) return uri.equals(stamp?.uri) ? 'deleted' : null;
  if (content.digest === stamp?.digest) return null;
  return stamp === undefined ? 'created' : 'changed';
}
