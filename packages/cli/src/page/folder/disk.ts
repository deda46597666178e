import { URI } from '@emfkit/common-util';
import { type FolderEntry, IOError, type ReadOptions, type Resource, type URIHandler } from '@emfkit/ecore';
import { digestOf, fileStamps } from '@emfkit/ecore/internal';
import { asFolder, isBelow, type OpenedProject, searchProject } from '@emfkit/project/internal';
import type { ModelFile, Session } from '../../server/protocol.js';
import type { Connection } from './connection.js';

/** A file of more bytes than this takes long enough to need a sign of progress. */
export const LARGE_FILE = 500_000;

/** Other content for some files, by URI. Null stands for a file that is not there. */
export type Overlay = ReadonlyMap<string, Uint8Array | null>;

/** The files that the server offers, as projects: the one that is edited, and other versions of it. */
export class Disk {
  session!: Session;
  /** Is awaited once a large file has arrived, before its digest is taken and its reader goes on. */
  onLargeFile: () => Promise<void> = () => Promise.resolve();
  #models = new Map<string, ModelFile>();
  #listed = new Set<string>();
  /** For each file, by digest: what was last read or written, and what its resource has. */
  readonly #contents = new Map<string, Map<string, Uint8Array>>();
  /** The project that is edited. */
  #edited: OpenedProject | null = null;

  constructor(
    private readonly connection: Connection,
    session: Session,
  ) {
    this.take(session);
  }

  /** Follows a newer session. */
  take(session: Session): void {
    this.session = session;
    // Around one file, what was served once stays so, since it may be open here.
    const earlier = session.kind === 'folder' ? [] : this.#models;
    this.#models = new Map([...earlier, ...session.models.map((each) => [each.uri, each] as const)]);
    this.#listed = new Set([...this.#models.keys(), ...session.others, ...session.libraries]);
  }

  /** Whether the server offers a file only for reading. */
  isReadOnly(uri: URI): boolean {
    return (
      this.modelAt(uri)?.readOnly ?? (this.session.kind !== 'folder' || this.session.others.includes(uri.toString()))
    );
  }

  modelAt(uri: URI): ModelFile | undefined {
    return this.#models.get(uri.toString());
  }

  /** Opens the project that is to be edited. It sees `overlay` for as long as that has entries. */
  async openEdited(overlay: Overlay): Promise<OpenedProject> {
    return (this.#edited = await this.openVersion(overlay));
  }

  /** Opens the project with other content in some files. */
  openVersion(overlay: Overlay): Promise<OpenedProject> {
    const { root, plugins, maps, metamodels, timeZone, maxFileSize, xmi } = this.session;
    const handler: URIHandler = {
      canHandle: (uri) => uri.scheme === 'file',
      read: async (uri, options) => {
        const bytes = overlay.get(uri.toString());
        return bytes === undefined ? this.read(uri, options) : (bytes ?? missing(uri));
      },
      write: (uri, bytes) => this.write(uri, bytes),
      delete: (uri) => this.write(uri, null),
      list: (folder) =>
        Promise.resolve(entriesAmong(new Set([...this.#listed, ...overlay.keys()]), folder.toString(), overlay)),
    };
    const files = [...this.session.models.map(({ uri }) => uri), ...this.session.others].filter(
      (uri) => !uri.startsWith(root),
    );
    const parsed = (uris: readonly string[]): URI[] => uris.map((uri) => URI.parse(uri));
    return searchProject(
      root,
      { handler, plugins, maps, timeZone, maxFileSize },
      { xmi, metamodels: parsed(metamodels), files: parsed(files) },
    );
  }

  async read(uri: URI, { firstBytes }: ReadOptions = {}): Promise<Uint8Array> {
    if (!(await this.#mayBeServed(uri))) return missing(uri);
    const bytes = await this.connection.read(uri, firstBytes);
    if (bytes.length > LARGE_FILE) await this.onLargeFile();
    if (firstBytes === undefined) this.remember(uri, bytes);
    return bytes;
  }

  /** With null it deletes the file. */
  async write(uri: URI, bytes: Uint8Array | null): Promise<void> {
    await this.connection.write(uri, bytes);
    const text = uri.toString();
    if (bytes === null) return void this.#models.delete(text);
    this.remember(uri, bytes);
    this.#models.set(text, { uri: text, readOnly: false, size: bytes.length });
    this.#listed.add(text);
  }

  /** The models that the server has, by URI. */
  get models(): Iterable<string> {
    return this.#models.keys();
  }

  /** What the file of a resource had when that was loaded, saved or merged. Null if it has had no file. */
  baseOf(resource: Resource): Uint8Array | null {
    const stamp = fileStamps.get(resource);
    return this.#contents.get(String(stamp?.uri))?.get(stamp?.digest ?? '') ?? null;
  }

  /** Says that the edits of a resource start from these bytes, or with null from no file. */
  rebase(resource: Resource, bytes: Uint8Array | null): void {
    if (bytes === null) return void fileStamps.delete(resource);
    fileStamps.set(resource, { uri: resource.uri, digest: digestOf(bytes) });
    this.remember(resource.uri, bytes);
  }

  remember(uri: URI, bytes: Uint8Array): void {
    if (uri.fileExtension === 'jar') return;
    const resource = this.#edited?.models.getResource(uri);
    const held = resource && fileStamps.get(resource)?.digest;
    // The one before the last may be what a load is still parsing.
    const kept = [...(this.#contents.get(uri.toString()) ?? [])].filter(
      ([digest], at, all) => digest === held || (!held && at === all.length - 1),
    );
    this.#contents.set(uri.toString(), new Map([...kept, [digestOf(bytes), bytes]]));
  }

  /** Around one file, the server may have come to serve more since it was last asked. */
  async #mayBeServed(uri: URI): Promise<boolean> {
    const { kind, places } = this.session;
    const isOpen = (place: string): boolean =>
      isBelow(uri, asFolder(URI.parse(place))) &&
      !uri
        .toString()
        .slice(place.length - 1)
        .includes('/.');
    if (this.#listed.has(uri.toString()) || places.some(isOpen)) return true;
    if (kind === 'file' && this.#edited !== null) this.take(await this.connection.session());
    return this.#listed.has(uri.toString());
  }
}

function missing(uri: URI): never {
  throw new IOError('notFound', uri, 'There is no such file.');
}

function entriesAmong(uris: Iterable<string>, folder: string, overlay: Overlay): FolderEntry[] {
  const entries = new Map<string, FolderEntry>();
  for (const uri of uris) {
    if (!uri.startsWith(folder) || overlay.get(uri) === null) continue;
    const [name, ...below] = uri.slice(folder.length).split('/');
    entries.set(name, { name: URI.decode(name), kind: below.length > 0 ? 'folder' : 'file' });
  }
  return [...entries.values()];
}
