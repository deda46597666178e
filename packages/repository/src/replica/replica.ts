import { type Delegate, type EPackage, Resource, ResourceSet, type ResourceSetOptions } from '@emfkit/ecore';
import type { PatchOptions } from '@emfkit/ecore-change';
import { isEcoreClass } from '@emfkit/ecore-change/internal';
import {
  CONTENTS,
  END,
  insertValues,
  isAbsent,
  RESOURCES,
  runEdit,
  type State,
  stateOf,
  withLoaded,
} from '@emfkit/ecore/internal/storage';
import { BUILT_IN_DIALECTS, projectDelegates } from '@emfkit/project/internal';
import { RepositoryError } from '../protocol/repository-error.js';
import {
  eachKeyIn,
  FILE,
  keyOfFile,
  type Piece,
  readPiece,
  ROOTS,
  type StoredObject,
  targetOf,
} from '../protocol/snapshot.js';
import { Builder, type Outside } from './builder.js';
import { Keys } from './keys.js';
import { ROOT, uriOfPath } from '../protocol/paths.js';

/** One revision of a branch, on a server or in its database. */
export interface Source {
  read(file: string, after?: Piece['next']): Promise<Piece>;
  /** The files that have some objects. */
  locate(keys: readonly string[]): Promise<string[]>;
  /**
   * For a lazy session: is given objects of open files that stay unloaded, and returns the classes that it needs for
   * them.
   */
  leaveOut?(keys: readonly string[]): Promise<string[]>;
}

/** The objects of some files, by path and key. */
export type Fetched = Map<string, Map<string, StoredObject>>;

/** How many keys one call of `locate` has at most. */
export const KEYS_AT_ONCE = 10_000;

/** The options that give a repository's classes the same code as those of a project. */
export function modelOptions(delegates: readonly Delegate[] = []): ResourceSetOptions {
  return { delegates: projectDelegates(BUILT_IN_DIALECTS, delegates) };
}

/**
 * Live copies of some files of a repository. Each file is loaded with all files that it refers to, so there are no
 * proxies.
 */
export class Replica {
  readonly keys: Keys;
  /** The files that are loaded, by path. */
  readonly files = new Map<string, Resource>();
  readonly patchOptions: PatchOptions;
  /** Receives the errors that observers throw when they are notified of a commit. */
  onError: (error: unknown) => void = console.error;
  /** Called for each absent object that has now been loaded as part of a whole file. */
  onArrival: (state: State) => void = () => {};

  constructor(
    readonly models: ResourceSet = new ResourceSet(modelOptions()),
    private readonly generated: readonly EPackage[] = [],
  ) {
    this.keys = new Keys(models);
    this.patchOptions = { base: ROOT, keys: this.keys };
  }

  /** Reads those of the given files, and of the files that they need, that are not loaded yet. */
  async fetch(source: Source, paths: Iterable<string>): Promise<Fetched> {
    const fetched: Fetched = new Map();
    const [missing, leftOut] = [new Set<string>(), new Set<string>()];
    const isKnown = (key: string): boolean => this.keys.has(key) || [...fetched.values()].some((each) => each.has(key));
    for (let wanted = [...paths]; ;) {
      const fresh = [...new Set(wanted)].filter((path) => !this.files.has(path) && !fetched.has(path));
      if (fresh.length === 0 && missing.size === 0) return fetched;
      if (fresh.length === 0) {
        const some = [...missing].slice(0, KEYS_AT_ONCE);
        if (source.leaveOut === undefined || some.some((key) => leftOut.has(key)))
          throw new RepositoryError('invalid', `No object has the key ${some[0]}. Run emfkit repo check.`);
        for (const key of some) if (missing.delete(key)) leftOut.add(key);
        for (const key of await source.leaveOut(some)) if (!isKnown(key)) missing.add(key);
      }
      for (const path of fresh) {
        const objects = await readFile(source, path);
        fetched.set(path, objects);
        for (const key of missing) if (objects.has(key)) missing.delete(key);
        const outside = new Set<string>();
        for (const object of objects.values()) eachKeyIn(object, (key) => objects.has(key) || outside.add(key));
        for (const key of outside) if (!isKnown(key) && !leftOut.has(key)) missing.add(key);
      }
      wanted = missing.size === 0 ? [] : await source.locate([...missing].slice(0, KEYS_AT_ONCE));
    }
  }

  /** Adds what `fetch` has read to the resource set. Like any load, this does not count as an edit. */
  attach(fetched: Fetched, outside?: Outside): void {
    const objects = [...fetched.values()].flatMap((each) => [...each.values()]).filter((each) => each.class !== FILE);
    const builder = new Builder(this.models, this.keys, objects, outside);
    const attach = (path: string): void => {
      const roots = fetched.get(path)?.get(keyOfFile(path))?.values[ROOTS] ?? [];
      const notifiers = roots.map((root) => (builder.stateOf(targetOf(root) as string) as State).notifier);
      const resource = stateOf(this.open(path));
      if (roots.length > 0) runEdit((edit) => insertValues(edit, resource, CONTENTS, END, notifiers), 'load');
    };
    const packages = builder.buildMetamodels(this.generated);
    // A class gets its code from its resource set, so it must be there before it has instances.
    const isMetamodel = (file: Map<string, StoredObject>): boolean =>
      [...file.values()].every((each) => each.class === FILE || isEcoreClass(each.class));
    const [metamodels, models] = [true, false].map((is) => [...fetched].filter(([, file]) => isMetamodel(file) === is));
    for (const [path] of metamodels) attach(path);
    for (const each of packages) if (each.eResource() === null && each.nsURI !== null) this.models.packages.add(each);
    try {
      for (const state of builder.createModels()) if (isAbsent(state)) this.onArrival(state);
      withLoaded(stateOf(this.models), () => builder.buildModels());
    } catch (cause) {
      if (this.generated.length === 0 || !(cause instanceof Error)) throw cause;
      throw new RepositoryError(
        'invalid',
        `${cause.message} Generate the packages again from the repository's metamodel.`,
        { cause },
      );
    }
    for (const [path] of models) attach(path);
  }

  /** The resource of a file, which is made if there is none. It counts as loaded from now on. */
  open(path: string): Resource {
    const uri = uriOfPath(path);
    const resource = this.models.getResource(uri) ?? this.files.get(path) ?? new Resource(uri);
    this.files.set(path, resource);
    if (resource.resourceSet === null)
      runEdit((edit) => insertValues(edit, stateOf(this.models), RESOURCES, END, [resource]), 'load');
    return resource;
  }
}

async function readFile(source: Source, path: string): Promise<Map<string, StoredObject>> {
  const objects = new Map<string, StoredObject>();
  // The server reads the next piece while this one is parsed.
  for (let piece: Piece | null = await source.read(path); piece !== null;) {
    const next: Promise<Piece> | null = piece.next && source.read(path, piece.next);
    readPiece(piece, objects);
    piece = await next;
  }
  return objects;
}
