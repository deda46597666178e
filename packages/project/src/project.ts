import type { URI } from '@emfkit/common-util';
import {
  type DynamicEObject,
  type EObject,
  type LoadOptions,
  type ModelDiagnostic,
  type Problem,
  type Resource,
  type ResourceSet,
  validate,
  type ValidateOptions,
} from '@emfkit/ecore';
import { checkOptions, fileKeyOf, type SetHooks, setHooks } from '@emfkit/ecore/internal';
import { giveIDsInNewFiles } from '@emfkit/ecore-xmi/internal';
import { dialectOf } from './dialect.js';
import { folderOf } from './finding/folders.js';
import { whyMissing, withoutEchoes } from './findings.js';
import type { ProjectFormats, Surroundings } from './reading/project-format.js';
import { Journal } from './saving/journal.js';
import { Saver } from './saving/saver.js';

/** How to save a project. */
export interface ProjectSaveOptions {
  /**
   * Saves even where the save would otherwise be refused. Values and objects that an edited metamodel has no place for
   * are dropped, references to what was deleted are removed, and files that have changed on disk are replaced.
   */
  readonly force?: boolean;
  /** Aborting leaves all files as they were. */
  readonly signal?: AbortSignal;
}

/** A folder of models, as an Eclipse-based tool wrote it. `openProject` makes one. */
export interface Project {
  /** The folder. Its URI ends in a slash. */
  readonly root: URI;
  /** The model files, metamodels included, as sorted paths from the folder. They are found by their content. */
  readonly files: readonly string[];
  /** The loaded files. Paths given to it are relative to the folder. */
  readonly models: ResourceSet;
  /** What could not be searched, and what is wrong with `emfkit.json`. The rest of the project is still open. */
  readonly problems: readonly Problem[];
  /** The Complete OCL documents that `emfkit.json` names. */
  readonly rules: readonly URI[];
  /**
   * Loads a file with its metamodels and the files that it refers to. Content that is not understood stays in the file,
   * and is reported in the resource's `errors` and `warnings`. Rejects with an `IOError` if the file cannot be read.
   */
  load(location: string | URL | URI, options?: Pick<LoadOptions, 'signal'>): Promise<Resource>;
  /**
   * Like the function `validate`, but without the findings that are only consequences of the resource's `errors` and
   * `warnings`.
   */
  validate(target: Resource | EObject, options?: ValidateOptions): ModelDiagnostic[];
  /**
   * Writes the files that have changed, and the files whose references or metamodels have changed, whether or not they
   * were loaded. Returns their resources. If one cannot be written without loss, it rejects with a `SaveError`, and no
   * file is changed.
   */
  save(options?: ProjectSaveOptions): Promise<Resource[]>;
  /** Stops tracking edits. The resources then save like those of a plain resource set. */
  dispose(): void;
}

/** A project whose folder has been searched. */
export class OpenedProject implements Project {
  readonly root: URI;
  files: readonly string[] = [];
  readonly journal: Journal;
  readonly #around: Surroundings;
  /** Exposed for editors, which ask what a save would do without saving. */
  readonly saver: Saver;
  readonly #stopGivingIDs: () => void;

  constructor(
    readonly models: ResourceSet,
    around: Surroundings,
    formats: ProjectFormats,
    readonly rules: readonly URI[],
  ) {
    const { catalog, dialects } = (this.#around = around);
    this.root = catalog.root;
    const namespaceOf = ({ contents }: Resource): string | null | undefined => contents.at(0)?.eClass().ePackage?.nsURI;
    this.journal = new Journal(
      models,
      (resource) => dialectOf(dialects, namespaceOf(resource))?.fragmentOf !== undefined,
    );
    this.saver = new Saver(models, around, formats, (uri) => this.load(uri));
    this.#stopGivingIDs = giveIDsInNewFiles(models);
    setHooks.set(models, {
      asSaved: (read, next) => this.journal.schedule(read, next),
      find: (uri) => this.#find(uri),
      whyMissing: (uri) => whyMissing(catalog, uri),
      save: async (resource, options) => void (await this.#saved(this.saver.save(options, resource))),
    });
  }

  /** What the search has found. */
  get catalog(): Surroundings['catalog'] {
    return this.#around.catalog;
  }

  get problems(): readonly Problem[] {
    return this.#around.catalog.problems;
  }

  async load(location: string | URL | URI, options: Pick<LoadOptions, 'signal'> = {}): Promise<Resource> {
    checkOptions('load', options, { signal: 'object' });
    const uri = this.models.uriMap.normalize(this.models.toURI(location));
    return this.journal.batch(() => this.models.load(uri, { ...options, lenient: true, locations: true }));
  }

  validate(target: Resource | EObject, options?: ValidateOptions): ModelDiagnostic[] {
    return withoutEchoes(validate(target, options), this.models, this.#around.catalog);
  }

  async save(options: ProjectSaveOptions = {}): Promise<Resource[]> {
    checkOptions('save', options, { force: 'boolean', signal: 'object' });
    if (!setHooks.has(this.models)) throw new TypeError('The project was disposed.');
    return this.#saved(this.saver.save(options));
  }

  dispose(): void {
    this.journal.dispose();
    this.#stopGivingIDs();
    setHooks.delete(this.models);
  }

  /** Leaves saving to whoever holds the resources: each then writes its own file, and no other. */
  leaveSaving(): void {
    this.journal.dispose();
    setHooks.set(this.models, { ...(setHooks.get(this.models) as SetHooks), save: undefined });
  }

  /**
   * Loads the files that refer to a loaded, editable file, directly or indirectly. It is for callers that save only
   * what is loaded.
   */
  async loadReferrers(isEditable: (resource: Resource) => boolean): Promise<void> {
    const { resources } = this.models;
    for (let seen = 0; seen < resources.length;) {
      const fresh = resources.toArray().slice(seen).filter(isEditable);
      seen = resources.length;
      if (fresh.length > 0) await this.saver.loadReferrers(fresh);
    }
  }

  /** The file that holds a resource: its own, or the jar that it is in. */
  storeOf({ uri }: Resource): URI {
    return this.#around.catalog.plugins.storeOf(this.models.uriMap.normalize(uri));
  }

  /** Fills `files`. */
  async findFiles(): Promise<void> {
    this.files = await this.#around.catalog.models();
  }

  async #saved(saving: Promise<Resource[]>): Promise<Resource[]> {
    const resources = await saving;
    if (resources.length > 0) await this.findFiles();
    return resources;
  }

  #find(uri: URI): DynamicEObject | null {
    const { models, journal } = this;
    const [file, fragment] = [uri.trimFragment(), uri.fragment ?? '/'];
    if (journal.isRewound) {
      for (const resource of journal.unsettled) {
        const former = journal.formerPlaceOf(resource);
        if (former && fileKeyOf(models, former) === fileKeyOf(models, file)) return resource.getEObject(fragment);
      }
    }
    if (file.lastSegment !== '' || fragment.startsWith('/')) return null;
    for (const resource of models.resources) {
      const found = folderOf(resource.uri).equals(file) ? resource.getEObject(fragment) : null;
      if (found !== null) return found;
    }
    return null;
  }
}
