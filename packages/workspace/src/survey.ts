/** Turns file events, which are only hints, into what has really happened to resources. */
import type { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';
import type { Disk, Sighting } from './disk.js';
import type { FileEvent } from './file-watcher.js';
import { afterMove, keyOf, keysAbove, locationOf, outermost } from './locations.js';

/** What has happened to the file of a resource. */
export type FileChange =
  | { readonly kind: 'changed' | 'deleted'; readonly resource: Resource }
  | { readonly kind: 'moved'; readonly resource: Resource; readonly to: URI };

/** A change, and the look at the file that showed it. */
export interface Finding {
  readonly change: FileChange;
  readonly sighting: Sighting;
}

/** The resources whose files some events may concern. */
export function concerned(resources: readonly Resource[], events: readonly FileEvent[]): Resource[] {
  const keys = new Set(
    events.flatMap((event) => (event.kind === 'moved' ? [event.uri, event.to] : [event.uri])).map(keyOf),
  );
  return resources.filter((resource) => keysAbove(keyOf(outermost(locationOf(resource)))).some((key) => keys.has(key)));
}

/** Whether a file looks as if its writer is not done. */
export function isInFlux({ content }: Sighting): boolean {
  return content === null || content.bytes.length === 0;
}

/** Tells moves from deletions: by what the watcher says, or else by finding the same bytes in a new file. */
export class MoveDetector {
  readonly #digests = new Map<URI, string | undefined>();
  readonly #claimed = new Set<string>();

  constructor(
    private readonly disk: Disk,
    private readonly events: readonly FileEvent[],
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
    const created = this.events.filter(({ kind, uri }) => kind === 'created' && !this.#claimed.has(keyOf(uri)));
    for (const { uri } of created.sort((a, b) => likeness(b.uri, file) - likeness(a.uri, file))) {
      if (digest !== undefined && (await this.#digestOf(uri)) === digest) return uri;
    }
    return null;
  }

  /** What cannot be read, such as a folder, is not where a model went. */
  async #digestOf(uri: URI): Promise<string | undefined> {
    if (!this.#digests.has(uri)) this.#digests.set(uri, (await this.disk.read(uri).catch(() => null))?.digest);
    return this.#digests.get(uri);
  }
}

/** In how many segments two URIs end alike. */
function likeness(a: URI, b: URI): number {
  const [first, second] = [a, b].map((uri) => keyOf(uri).split('/').reverse());
  const differing = first.findIndex((segment, index) => segment !== second[index]);
  return differing < 0 ? first.length : differing;
}
