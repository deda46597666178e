import { createHash } from 'node:crypto';
import { unwatchFile, watchFile } from 'node:fs';
import { rmdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { URI } from '@emfkit/common-util';
import { IOError } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { asFolder, isBelow } from '@emfkit/project/internal';
import type { FileEvent } from '@emfkit/workspace';
import { folderWatcher } from '@emfkit/workspace/node';
import { UsageError } from '../exit-status.js';
import { Refusal } from './guards.js';
import { couldBeSaved, looksLikeModel, TELLING_BYTES } from './model-content.js';
import { type FileNews, isRuleDocument, NO_VERSION, type Session } from './protocol.js';
import { Turns } from './turns.js';

/** The files around one file are few and known, so they are polled. That also sees through links, renames and network drives. */
const POLL_INTERVAL = 200;

/** A path through a hidden folder or through npm's, or to a hidden file. */
const HIDDEN = /(^|\/)(\.|node_modules\/)/;

/** The files of a session. Nothing else is read, written or watched. */
export class ServedFiles {
  /** Resolves once no change is missed. */
  readonly ready: Promise<unknown> = Promise.resolve();
  readonly #access = new Map<string, 'read' | 'write'>();
  readonly #listeners = new Set<(news: FileNews) => void>();
  readonly #stops: (() => unknown)[] = [];
  #session: Session;
  /** Whether a file has changed since the last survey, so that others may belong to the session now. */
  #isStale = false;
  /** Whether a page has written an OCL document. From then on, no import makes a further one outside the folder served. */
  #hasWrittenRules = false;
  readonly #turns = new Turns();

  /** `survey` gives the session as the files are now, or null if they cannot be loaded. */
  constructor(
    session: Session,
    private readonly survey: () => Promise<Session | null>,
  ) {
    this.#admit((this.#session = session));
    if (session.kind !== 'folder') return;
    const watcher = folderWatcher(URI.parse(session.root).toFilePath() ?? '');
    const watch = watcher.watch(
      (event) => void this.#onEvent(event),
      () => (this.#isStale = true),
    );
    this.#stops.push(() => watch.dispose());
    this.ready = watch.ready;
  }

  get maxFileSize(): number {
    return this.#session.maxFileSize;
  }

  /** The session as the files are now; as they last were, if they cannot be loaded. */
  session(): Promise<Session> {
    return this.#turns.take(async () => {
      if (!this.#isStale) return this.#session;
      this.#isStale = false;
      const session = await this.survey().catch((error: unknown) =>
        error instanceof UsageError ? null : Promise.reject(error),
      );
      if (session !== null) this.#admit((this.#session = session));
      return this.#session;
    });
  }

  /** With `firstBytes` it may give only those, and the version means nothing. */
  async read(text: string, firstBytes?: number): Promise<{ bytes: Uint8Array; version: string }> {
    const uri = URI.parse(text);
    const isKnown = this.#access.has(text);
    if (isKnown ? this.#leadsOut(uri) : !this.#session.places.some((place) => isWithin(uri, place)))
      throw new Refusal(403, 'The file does not belong to the project.');
    if (!isKnown && !(await isModel(uri))) throw new IOError('notFound', uri, 'There is no such model.');
    const bytes = await fileSystem.read(uri, { maxBytes: this.maxFileSize, firstBytes });
    return { bytes, version: versionOf(bytes) };
  }

  /** Refuses a file that may be neither replaced nor created. */
  checkWritable(text: string): void {
    const { kind, root } = this.#session;
    const access = this.#access.get(text);
    const isOpen = access === undefined || isRuleDocument(this.#session, text);
    const mayCreate = kind === 'folder' && isOpen && isWithin(URI.parse(text), root);
    if (!mayCreate && (access !== 'write' || this.#leadsOut(URI.parse(text))))
      throw new Refusal(403, 'The file is not open for writing.');
  }

  /** Replaces a file as a whole, or with null deletes it, if it is at the `expected` version. Returns the new one. */
  write(text: string, bytes: Uint8Array | null, expected: string): Promise<string> {
    return this.#turns.take(async () => {
      const uri = URI.parse(text);
      this.checkWritable(text);
      const isNew = !this.#access.has(text);
      const isRules = isRuleDocument(this.#session, text);
      if (bytes === null ? isNew || this.#session.kind !== 'folder' : isNew && !isRules && !couldBeSaved(bytes))
        throw new Refusal(403, 'Only the models and OCL documents of a folder are created and deleted.');
      const version = await fileSystem.read(uri, { maxBytes: this.maxFileSize }).then(versionOf, (error: unknown) => {
        if (error instanceof IOError && error.code === 'notFound') return NO_VERSION;
        throw error;
      });
      if (isNew && version !== NO_VERSION) throw new IOError('exists', uri, 'There is another file with this name.');
      if (version !== expected)
        throw new IOError('exists', uri, 'Something else has changed the file in the meantime.');
      this.#hasWrittenRules ||= isRules;
      await (bytes === null ? this.#delete(uri) : fileSystem.write(uri, bytes));
      this.#access.set(text, 'write');
      this.#isStale ||= version === NO_VERSION || bytes === null || this.#session.kind !== 'folder';
      return bytes === null ? NO_VERSION : versionOf(bytes);
    });
  }

  /** Calls `listener` for each file that changes. Returns the function that stops it. */
  observe(listener: (news: FileNews) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Lets a write end, and stops watching. */
  async dispose(): Promise<void> {
    await this.#turns.over;
    await Promise.all(this.#stops.splice(0).map((stop) => stop()));
  }

  /** As git does, it removes the folders that this leaves empty. */
  async #delete(uri: URI): Promise<void> {
    await fileSystem.delete?.(uri);
    const depth = uri.toString().slice(this.#session.root.length).split('/').length - 1;
    let folder = uri.toFilePath() ?? '';
    for (let level = 0; level < depth; level++) await rmdir((folder = dirname(folder))).catch(() => {});
  }

  /** Whether a link has taken the place of a file of the folder, or of a folder above it, and leads elsewhere. */
  #leadsOut(uri: URI): boolean {
    const { kind, root } = this.#session;
    return kind === 'folder' && isBelow(uri, URI.parse(root)) && !isBelow(real(uri), asFolder(real(URI.parse(root))));
  }

  /** A file stays served once it is, since a page may have it open. */
  #admit({ kind, root, models, others }: Session): void {
    for (const { uri, readOnly } of [...models, ...others.map((uri) => ({ uri, readOnly: true }))]) {
      const isWatched = kind === 'folder' && (uri.startsWith(root) || !/\.ocl$/i.test(uri));
      if (!this.#access.has(uri) && !isWatched) {
        if (this.#hasWrittenRules) continue;
        this.#poll(uri);
      }
      if (this.#access.get(uri) !== 'write') this.#access.set(uri, readOnly ? 'read' : 'write');
    }
  }

  #poll(uri: string): void {
    const path = URI.parse(uri).toFilePath() ?? '';
    const tell = (): void => {
      this.#isStale = true;
      this.#tell({ uri, isOfList: false });
    };
    watchFile(path, { interval: POLL_INTERVAL }, tell);
    this.#stops.push(() => unwatchFile(path, tell));
  }

  /** Files that are no models come and go all the time, and are not worth a search of the folder. */
  async #onEvent({ kind, uri }: FileEvent): Promise<void> {
    const text = uri.toString();
    const isKnown = this.#access.has(text);
    const inside = isKnown ? [] : [...this.#access.keys()].filter((each) => each.startsWith(asFolder(uri).toString()));
    const isSetting = /\/(emfkit\.json|\.gitignore)$/.test(text);
    const mayBeNew = !isKnown && kind !== 'deleted' && isWithin(uri, this.#session.root);
    const isNew = mayBeNew && (/\.(ocl|ecore|xmi)$/i.test(text) || (await isModel(uri)));
    const isOfList = isSetting || isNew || inside.length > 0 || (isKnown && kind !== 'changed');
    this.#isStale ||= isOfList;
    if (isKnown || isOfList) for (const each of [text, ...inside]) this.#tell({ uri: each, isOfList });
  }

  #tell(news: FileNews): void {
    for (const listener of this.#listeners) listener(news);
  }
}

/** Whether a file is in a place or is that place, both by its name and by where its links lead, and is not hidden there. */
function isWithin(uri: URI, place: string): boolean {
  const folder = asFolder(URI.parse(place));
  if (
    uri.scheme !== 'file' ||
    folder.scheme !== 'file' ||
    uri.toFilePath() === null ||
    /[?#\\]|%(2f|5c|00)/i.test(uri.toString())
  )
    return false;
  const isOpen = (file: URI, top: URI): boolean =>
    isBelow(file, top) && !HIDDEN.test(URI.decode(file.toString()).slice(URI.decode(top.toString()).length));
  return isOpen(uri, folder) && isOpen(real(uri), asFolder(real(URI.parse(place))));
}

function real(uri: URI): URI {
  return fileSystem.identify?.(uri) ?? uri;
}

function isModel(uri: URI): Promise<boolean> {
  return fileSystem.read(uri, { firstBytes: TELLING_BYTES }).then(looksLikeModel, () => false);
}

function versionOf(bytes: Uint8Array): string {
  return `"${createHash('sha256').update(bytes).digest('base64url')}"`;
}
