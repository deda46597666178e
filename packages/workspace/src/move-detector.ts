import type { URI } from '@emfkit/common-util';
import type { Disk, Sighting } from './disk.js';
import type { FileEvent } from './file-watcher.js';
import { afterMove, keyOf, keysAbove, locationOf } from './locations.js';

/** Distinguishes moves from deletions: by what the watcher says, or else by finding the same bytes in a new file. */
export class MoveDetector {
  readonly #digests = new Map<URI, string | undefined>();
  readonly #claimed = new Set<string>();

  constructor(
    private readonly disk: Disk,
    private readonly events: Iterable<FileEvent>,
  ) {}

  async destinationOf({ resource, stamp }: Sighting): Promise<URI | null> {
    const file = locationOf(resource);
    const destination = (await this.#told(file)) ?? (await this.#found(file, stamp?.digest));
    if (destination === null) return null;
    const key = keyOf(destination);
    this.#claimed.add(key);
    return resource.resourceSet?.resources.find(({ uri }) => keyOf(uri) === key)?.uri ?? destination;
  }

  async #told(file: URI): Promise<URI | null> {
    let place = file;
    for (const event of this.events) {
      if (event.kind === 'moved' && keysAbove(keyOf(place)).includes(keyOf(event.uri))) {
        place = afterMove(place, event.uri, event.to);
      }
    }
    return place !== file && (await this.#digestOf(place)) !== undefined ? place : null;
  }

  async #found(file: URI, digest: string | undefined): Promise<URI | null> {
    const created = [...this.events].filter(({ kind, uri }) => kind === 'created' && !this.#claimed.has(keyOf(uri)));
    for (const { uri } of created.sort((a, b) => likeness(b.uri, file) - likeness(a.uri, file))) {
      if (digest !== undefined && (await this.#digestOf(uri)) === digest) return uri;
    }
    return null;
  }

  /** Anything that cannot be read, such as a folder, cannot be the new location of a model. */
  async #digestOf(uri: URI): Promise<string | undefined> {
    if (!this.#digests.has(uri)) this.#digests.set(uri, (await this.disk.read(uri).catch(() => null))?.digest);
    return this.#digests.get(uri);
  }
}

/** The number of trailing segments that two URIs have in common. */
function likeness(a: URI, b: URI): number {
  const [first, second] = [a, b].map((uri) => keyOf(uri).split('/').reverse());
  const differing = first.findIndex((segment, index) => segment !== second[index]);
  return differing < 0 ? first.length : differing;
}
