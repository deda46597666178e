import { type FolderEntry, formatProblem, IOError, type Resource, SaveError, type URIHandler } from '@emfkit/ecore';
import { applyPatch } from '@emfkit/ecore-change';
import { contentOf, isPatched, listDifference } from '@emfkit/ecore-change/internal';
import {
  type Layout,
  objectStateOf,
  resourceOf,
  type State,
  stateOf,
  targetFrom,
} from '@emfkit/ecore/internal/storage';
import { objectKeys } from '@emfkit/compare/internal';
import { type OpenedProject, searchProject } from '@emfkit/project/internal';
import { RepositoryError } from '@emfkit/repository';
import { Keys, pathOfURI, ROOT, uriOfPath } from '@emfkit/repository/internal';
import type { Listing, Text } from '../store/checkpoints.js';
import { PLUGINS } from '../store/paths.js';
import { compareByKey, type KeyedFiles, objectsIn } from './by-key.js';
import type { Shelf } from './shelf.js';

/** The errors of a file of which nothing, or only the start, could be read. */
const FATAL = /^(malformed|encoding|limitExceeded)/;

/** The texts of one listing, opened as a project that keeps their layout. Its objects have their keys. */
export class Folder implements KeyedFiles {
  /** The model files that are loaded. */
  readonly files = new Map<string, Resource>();
  /** For each file that could not be read, the reason. */
  readonly unreadable = new Map<string, string>();
  readonly keys: Keys;

  static async open(listing: Listing, shelf: Shelf): Promise<Folder> {
    // The plug-in files that an import has added are always used, whatever the project's `.gitignore` and the maps of
    // its `emfkit.json` say.
    const plugins = [...listing.keys()].some((path) => path.startsWith(PLUGINS)) ? [uriOfPath(PLUGINS)] : [];
    const project = await searchProject(ROOT, { handler: handlerOf(listing, shelf), plugins, maxFileSize: 2 ** 31 });
    for (const [source, target] of project.catalog.mappings)
      if (target.startsWith(ROOT.toString() + PLUGINS)) project.models.uriMap.set(source, target);
    project.leaveSaving();
    return new Folder(listing, shelf, project);
  }

  private constructor(
    readonly listing: Listing,
    private readonly shelf: Shelf,
    private readonly project: OpenedProject,
  ) {
    this.keys = new Keys(project.models);
  }

  /** The paths of the files that are models, or look like models. */
  async models(): Promise<Set<string>> {
    await this.project.findFiles();
    return new Set([...this.project.files, ...[...this.listing].flatMap(([path, { keys }]) => (keys ? path : []))]);
  }

  /** Loads those of some files that it has, and all that they need. */
  async load(paths: Iterable<string>): Promise<void> {
    for (const path of [...paths].sort()) {
      if (!this.listing.has(path) || this.files.has(path) || this.unreadable.has(path)) continue;
      await this.project.load(uriOfPath(path)).catch((error: unknown) => {
        if (!(error instanceof IOError)) throw error;
        this.unreadable.set(path, error.message);
      });
    }
    for (const resource of this.project.models.resources.toArray()) {
      const path = pathOfURI(resource.uri) ?? '';
      if (!this.listing.has(path) || this.files.has(path) || !resource.isLoaded) continue;
      const fatal = resource.errors.find(({ code }) => FATAL.test(code) || resource.contents.length === 0);
      if (fatal === undefined) await this.#adopt(path, resource);
      else this.unreadable.set(path, formatProblem(fatal).replace(ROOT.toString(), ''));
    }
  }

  /** The resource of a file, which is empty if there is none. */
  resourceAt(path: string): Resource {
    if (!this.files.has(path)) this.#add(path, this.project.models.createResource(uriOfPath(path)));
    return this.files.get(path) as Resource;
  }

  /** Edits the loaded files, or some of them, until they equal the given files. */
  become(target: KeyedFiles, only?: readonly string[]): void {
    const [own, theirs] = [this, target].map(({ files, keys }) => ({
      keys,
      files: only ? new Map([...files].filter(([path]) => only.includes(path))) : files,
    }));
    const { models } = this.project;
    applyPatch(models, compareByKey(own, theirs, own), { base: ROOT, keys: this.keys });
    for (const path of own.files.keys()) if (!theirs.files.has(path)) this.files.delete(path);
    for (const path of theirs.files.keys()) this.#add(path, models.getResource(uriOfPath(path)) as Resource);
  }

  /** Writes a loaded file as it is now. */
  write(path: string): Text {
    try {
      return this.describe(path, this.shelf.put((this.files.get(path) as Resource).serialize()));
    } catch (cause) {
      if (!(cause instanceof SaveError)) throw cause;
      const reasons = cause.problems.slice(0, 3).map(({ message }) => message);
      throw new RepositoryError('invalid', `${path} cannot be written: ${reasons.join('; ')}`, { files: [path] });
    }
  }

  /** What a checkpoint says of a loaded file whose text has a digest. */
  describe(path: string, digest: string): Text {
    const resource = this.files.get(path) as Resource;
    const home = stateOf(resource);
    const states = objectsIn(resource);
    const layouts = new Set<Layout>();
    const used = new Set<State | null>();
    let isOpen = resource.errors.length > 0;
    for (const state of states) {
      layouts.add(state.layout);
      if (state.ownResource !== null && state.container !== null) used.add(resourceOf(state.container));
      for (const slot of state.layout.slots) {
        for (const item of slot.codec === null && isPatched(slot) ? (contentOf(state, slot) ?? []) : []) {
          const value = objectStateOf(slot.isFeatureMap ? (item as { value: unknown }).value : item);
          const target = value?.isProxy ? objectStateOf(targetFrom(home, value)) : value;
          isOpen ||= value !== undefined && target === undefined;
          if (target !== undefined && target.container !== state) used.add(resourceOf(target));
          else if (target?.ownResource) used.add(target.ownResource);
        }
      }
    }
    for (const { eClass } of layouts)
      for (const each of [eClass, ...eClass.eSuperTypes]) used.add(resourceOf(stateOf(each)));
    const uses = [...this.files].flatMap(([other, each]) =>
      each !== resource && used.has(stateOf(each)) ? other : [],
    );
    const lines = states.map(
      ({ object, layout }) => `${this.keys.keyOf(object)}\t${JSON.stringify(layout.eClass.name)}`,
    );
    return {
      digest,
      keys: this.shelf.put(Buffer.from(lines.join('\n'))),
      uses: uses.sort(),
      ...(isOpen && { isOpen }),
    };
  }

  #add(path: string, resource: Resource): void {
    this.files.set(path, resource);
    objectKeys.set(resource, (object) => this.keys.knownKeyOf(object));
  }

  /**
   * Gives the objects their stored keys. A text usually has the same objects as before. If more of it is understood
   * now, the classes show which is which.
   */
  async #adopt(path: string, resource: Resource): Promise<void> {
    this.#add(path, resource);
    const { keys } = this.listing.get(path) as Text;
    const text = keys === undefined ? '' : new TextDecoder().decode(await this.shelf.get(keys));
    if (text === '') return;
    const lines = text.split('\n').map((line) => line.split('\t'));
    const states = objectsIn(resource);
    const { left, entered } = listDifference(
      { length: lines.length, at: (i) => lines[i][1] },
      { length: states.length, at: (i) => JSON.stringify(states[i].layout.eClass.name) },
    );
    const [gone, fresh] = [new Set(left), new Set(entered)];
    const known = lines.filter((_, i) => !gone.has(i));
    states
      .filter((_, i) => !fresh.has(i))
      .forEach(
        ({ object }, i) => this.keys.objectWith(known[i][0]) === undefined && this.keys.assign(object, known[i][0]),
      );
  }
}

/**
 * A handler that reads only the texts of a listing, so that no model can make the server read its own disk, or the
 * network.
 */
function handlerOf(listing: Listing, shelf: Shelf): URIHandler {
  const folders = new Map<string, Map<string, FolderEntry>>([['', new Map()]]);
  for (const path of listing.keys()) {
    path.split('/').forEach((name, i, names) => {
      const folder = names.slice(0, i).join('/');
      const entry: FolderEntry = { name, kind: i === names.length - 1 ? 'file' : 'folder' };
      folders.set(folder, (folders.get(folder) ?? new Map<string, FolderEntry>()).set(name, entry));
    });
  }
  return {
    canHandle: (uri) => uri.scheme === ROOT.scheme,
    locate: (path) => uriOfPath(path.replace(/^\/+/, '')),
    read(uri, { firstBytes } = {}) {
      const text = listing.get(pathOfURI(uri) ?? '');
      return text
        ? shelf.get(text.digest, firstBytes)
        : Promise.reject(new IOError('notFound', uri, 'There is no such file.'));
    },
    list(uri) {
      const entries = folders.get((pathOfURI(uri) ?? '').replace(/\/$/, ''));
      return entries
        ? Promise.resolve([...entries.values()])
        : Promise.reject(new IOError('notFound', uri, 'There is no such folder.'));
    },
    write: (uri) => Promise.reject(new IOError('denied', uri, 'A checkpoint cannot be changed.')),
  };
}
