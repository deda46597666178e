import { createHash } from 'node:crypto';
import { unwatchFile, watchFile } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { URI } from '@emfkit/common-util';
import { IOError, type URIMap } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { UsageError } from '../exit-status.js';
import { uriOfPath } from '../models/paths.js';
import { createResourceSet } from '../models/resource-sets.js';
import { Terminal } from '../output/terminal.js';
import { NO_VERSION, type Session, type Whereabouts } from './protocol.js';
import { type SessionFlags, survey } from './survey.js';

/** The files are few and known, so they are polled. That also sees through links, renames and network drives. */
const POLL_INTERVAL = 200;

const nowhere = { write: (): void => {} };

/** The files that were opened, and those that they refer to. Nothing else is read, written or watched. */
export class ServedFiles {
  readonly #uriMap: URIMap;
  readonly #access = new Map<string, Whereabouts['access']>();
  readonly #listeners = new Set<(uri: string) => void>();
  readonly #stops: (() => void)[] = [];
  #session: Session;
  /** Whether a file has changed since the last survey, and so may refer to others now. */
  #isStale = false;
  #lastJob: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly path: string,
    private readonly flags: SessionFlags,
    session: Session,
  ) {
    this.#uriMap = createResourceSet(flags, dirname(resolve(path)), [uriOfPath(path)]).uriMap;
    this.#session = session;
    this.#admit(session);
  }

  get maxFileSize(): number {
    return this.#session.maxFileSize;
  }

  /** The session as the files are now; as they last were, if they cannot be loaded. */
  async session(): Promise<Session> {
    await this.#catchUp();
    return this.#session;
  }

  /** What may be done with the file at a URI that is mapped already. */
  accessTo(uri: string): Whereabouts['access'] {
    return this.#access.get(uri) ?? 'none';
  }

  async locate(uris: readonly string[]): Promise<Whereabouts[]> {
    const places = uris.map((uri) => this.#placeOf(uri));
    if (places.some((uri) => uri.startsWith('file:') && !this.#access.has(uri))) await this.#catchUp();
    return places.map((uri) => ({ uri, access: this.accessTo(uri) }));
  }

  async read(uri: string): Promise<{ bytes: Uint8Array; version: string }> {
    const bytes = await fileSystem.read(URI.parse(uri), { maxBytes: this.maxFileSize });
    return { bytes, version: versionOf(bytes) };
  }

  /** Replaces a file as a whole, if it is at the `expected` version, and returns the new one. */
  write(uri: string, bytes: Uint8Array, expected: string): Promise<string> {
    return this.#inTurn(async () => {
      const { version } = await this.read(uri).catch((error: unknown) => {
        if (error instanceof IOError && error.code === 'notFound') return { version: NO_VERSION };
        throw error;
      });
      if (version !== expected)
        throw new IOError('exists', URI.parse(uri), 'Something else has changed the file in the meantime.');
      await fileSystem.write(URI.parse(uri), bytes);
      this.#isStale = true;
      return versionOf(bytes);
    });
  }

  /** Calls `listener` with the URI of each file that changes. Returns the function that stops it. */
  observe(listener: (uri: string) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Lets a write end, and stops watching. */
  async dispose(): Promise<void> {
    await this.#lastJob;
    for (const stop of this.#stops.splice(0)) stop();
  }

  #catchUp(): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#isStale) return;
      this.#isStale = false;
      try {
        const { session } = await survey(this.path, this.flags, new Terminal(nowhere, nowhere, {}));
        if (session !== null) this.#admit((this.#session = session));
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
      }
    });
  }

  /** A file stays served once it is, since a page may have it open. */
  #admit({ models, documents, project }: Session): void {
    for (const { uri, readOnly } of [
      ...models,
      ...[...documents, ...(project?.others ?? [])].map((uri) => ({ uri, readOnly: true })),
    ]) {
      const place = this.#placeOf(uri);
      if (!this.#access.has(place)) this.#watch(place);
      if (this.accessTo(place) !== 'write') this.#access.set(place, readOnly ? 'read' : 'write');
    }
  }

  #watch(uri: string): void {
    const path = URI.parse(uri).toFilePath() ?? '';
    const tell = (): void => {
      this.#isStale = true;
      for (const listener of this.#listeners) listener(uri);
    };
    watchFile(path, { interval: POLL_INTERVAL }, tell);
    this.#stops.push(() => unwatchFile(path, tell));
  }

  #placeOf(uri: string): string {
    return this.#uriMap.normalize(URI.parse(uri)).toString();
  }

  #inTurn<T>(job: () => Promise<T>): Promise<T> {
    const result = this.#lastJob.then(job);
    this.#lastJob = result.catch(() => {});
    return result;
  }
}

function versionOf(bytes: Uint8Array): string {
  return `"${createHash('sha256').update(bytes).digest('base64url')}"`;
}
