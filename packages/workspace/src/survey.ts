/** Turns file events, which are only hints, into what has really happened to resources. */
import type { URI } from '@emfkit/common-util';
import type { Resource } from '@emfkit/ecore';
import { type Disk, isCurrent, type Sighting } from './disk.js';
import type { FileEvent } from './file-watcher.js';
import { keyOf, keysAbove, locationOf, outermost } from './locations.js';
import { MoveDetector } from './move-detector.js';

/** What has happened to the file of a resource. */
export type FileChange =
  | {
      /**
       * The kind of change. A file counts as changed only if its bytes differ, and as deleted only if it was not found
       * elsewhere.
       */
      readonly kind: 'changed' | 'deleted';
      /** The loaded resource whose file it is. */
      readonly resource: Resource;
    }
  | {
      readonly kind: 'moved';
      readonly resource: Resource;
      /** Where the file is now. The resource still has its old URI. */
      readonly to: URI;
    };

/** A change, and the reading of the file that showed it. */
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

/** Checks files, and reports each new state of a file only once. */
export class Surveyor {
  /** For each resource, the last reading that gave a finding. */
  readonly #found = new WeakMap<Resource, Pick<Sighting, 'stamp' | 'uri'> & { readonly digest: string | undefined }>();
  /** The events that are not yet dealt with, among which a missing file may turn up. */
  readonly #recent = new Set<FileEvent>();

  constructor(
    private readonly disk: Disk,
    private readonly graceTime: number,
    private readonly report: (error: unknown) => void,
  ) {}

  note(event: FileEvent): void {
    this.#recent.add(event);
  }

  forget(events: readonly FileEvent[]): void {
    for (const event of events) this.#recent.delete(event);
  }

  async findingsFor(resources: readonly Resource[]): Promise<Finding[]> {
    let sightings = await this.#newsOf(resources);
    if (sightings.some(isInFlux)) {
      await new Promise((resolve) => setTimeout(resolve, this.graceTime));
      sightings = await this.#newsOf(sightings.map(({ resource }) => resource));
    }
    const moves = new MoveDetector(this.disk, this.#recent);
    const findings: Finding[] = [];
    for (const sighting of sightings) {
      const { resource, uri, stamp, content } = sighting;
      const to = content === null ? await moves.destinationOf(sighting) : null;
      const kind = content === null ? 'deleted' : 'changed';
      findings.push({ sighting, change: to === null ? { kind, resource } : { kind: 'moved', resource, to } });
      this.#found.set(resource, { uri, stamp, digest: content?.digest });
    }
    return findings;
  }

  /** A file that cannot be read is reported, and left out. */
  async lookAt(resources: readonly Resource[]): Promise<Sighting[]> {
    const sightings: Sighting[] = [];
    for (const resource of resources) {
      await this.disk.look(resource).then((sighting) => sightings.push(sighting), this.report);
    }
    return sightings;
  }

  async #newsOf(resources: readonly Resource[]): Promise<Sighting[]> {
    return (await this.lookAt(resources)).filter((sighting) => {
      const { resource, uri, stamp, content } = sighting;
      if (content?.digest === stamp?.digest) {
        this.#found.delete(resource);
        return false;
      }
      const last = this.#found.get(resource);
      return isCurrent(sighting) && !(last?.uri === uri && last.stamp === stamp && last.digest === content?.digest);
    });
  }
}

/** Whether a file looks as if its writer is not done. */
function isInFlux({ content }: Sighting): boolean {
  return content === null || content.bytes.length === 0;
}
