import { URI } from '@emfkit/common-util';
import type { EObject, Resource } from '@emfkit/ecore';
import { fileStamps } from '@emfkit/ecore/internal';
import { FunctionCommand } from '@emfkit/edit';
import { below } from '@emfkit/project/internal';
import type { FileStore } from '../shared/file-store.js';
import { describeError, listed } from '../shared/names.js';
import type { Desk } from './desk.js';
import { moveRuleDocuments } from './rule-documents.js';

/** So many bytes of models load in about the time that a dialog takes to open. */
const CHEAP = 2_000_000;

/** The files of the folder. A new one is written by the next save, and a move or a deletion saves at once. */
export class FolderStore implements FileStore {
  readonly readOnlyReason = null;
  readonly #listeners: (() => void)[] = [];

  constructor(private readonly desk: Desk) {}

  get paths(): string[] {
    const { disk, project } = this.desk;
    const fresh = project.models.resources
      .filter((each) => each.isLoaded && !fileStamps.has(each))
      .map(({ uri }) => uri.toString());
    const { length } = disk.session.root;
    return [...new Set([...disk.models, ...fresh])]
      .filter((uri) => uri.startsWith(disk.session.root))
      .map((uri) => URI.decode(uri.slice(length)))
      .sort();
  }

  get caution(): string | undefined {
    return this.desk.editor.isDirty ? 'This also saves your edits.' : undefined;
  }

  pathOf({ uri }: Resource): string | null {
    return this.desk.project.catalog.pathOf(uri);
  }

  resourceAt(path: string): Resource | null {
    const resource = this.desk.project.models.getResource(this.#uriOf(path));
    return resource?.isLoaded ? resource : null;
  }

  isUnsaved(path: string): boolean {
    const resource = this.desk.editor.isDirty ? this.resourceAt(path) : null;
    return resource !== null && (resource.isModified || !fileStamps.has(resource));
  }

  isCheap(paths: readonly string[]): boolean {
    return (
      paths.length <= 50 &&
      paths.reduce((sum, path) => sum + (this.desk.disk.modelAt(this.#uriOf(path))?.size ?? 0), 0) <= CHEAP
    );
  }

  otherMetamodels(): (() => Promise<unknown>)[] {
    const { project } = this.desk;
    const { catalog, models } = project;
    const uris = catalog.namespaces.flatMap((namespace) => catalog.claimsOf(namespace).at(0)?.uri ?? []);
    const missing = uris.filter((uri) => catalog.pathOf(uri) === null && !models.getResource(uri)?.isLoaded);
    return [...new Set(missing.map(String))].map((uri) => () => project.load(uri));
  }

  async load(path: string): Promise<Resource> {
    return this.resourceAt(path) ?? this.desk.project.load(this.#uriOf(path));
  }

  loadReferrers(resources: readonly Resource[]): Promise<void> {
    return this.desk.project.saver.loadReferrers(resources);
  }

  async create(path: string, root: EObject): Promise<Resource> {
    const { domain, editor } = this.desk;
    const resource = await this.#unrecorded(() => {
      this.#vacate(path);
      const made = domain.resourceSet.createResource(this.#uriOf(path));
      made.contents.add(root);
      return made;
    });
    editor.markDirty();
    this.tell();
    return resource;
  }

  async move(moves: ReadonlyMap<Resource, string>, folder?: readonly [from: string, to: string]): Promise<void> {
    const { editor } = this.desk;
    if (editor.isDirty) await this.#saveOrFail();
    const paths = new Map(Array.from(moves, ([resource, path]) => [this.pathOf(resource) as string, path]));
    const formers = [...moves.keys()].map((resource) => [resource, resource.uri] as const);
    await this.#unrecorded(() => {
      for (const [resource, path] of moves) {
        this.#vacate(path);
        resource.uri = this.#uriOf(path);
      }
    });
    try {
      await this.desk.project.save();
    } catch (error) {
      await this.#unrecorded(() => formers.forEach(([resource, uri]) => (resource.uri = uri)));
      this.tell();
      throw error;
    }
    const failures = await moveRuleDocuments(this.desk, paths, folder).catch((error: unknown) => [
      describeError(error),
    ]);
    if (failures.length > 0)
      editor.showNotice({ message: `Not all OCL documents have followed.\n${listed(failures)}` });
    this.tell();
  }

  /** The references go first, so a failure leaves no file that refers to a missing one. */
  async delete(resources: readonly Resource[], unlink: () => void): Promise<void> {
    const { domain, project, disk, editor } = this.desk;
    const stored = resources.filter((each) => fileStamps.has(each));
    await domain.executeAsync(new FunctionCommand('Remove References', unlink));
    await this.#unrecorded(() => resources.forEach((each) => project.models.resources.remove(each)));
    try {
      if (editor.isDirty) await this.#saveOrFail();
      for (const { uri } of stored) {
        await disk.write(uri, null);
        await project.catalog.update(uri, null);
      }
    } catch (error) {
      const left = resources.filter((each) => !stored.includes(each) || disk.modelAt(each.uri) !== undefined);
      await this.#unrecorded(() => project.models.resources.addAll(left));
      throw error;
    } finally {
      this.tell();
    }
    for (const each of resources) project.journal.edited.delete(each);
    // Its steps would bring back references into a file that is gone.
    domain.commandStack.clear();
  }

  observe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Says that `paths` may differ. */
  tell(): void {
    for (const listener of this.#listeners) listener();
  }

  async #saveOrFail(): Promise<void> {
    if (!(await this.desk.editor.save())) throw new Error('Your edits have to be saved with it, and were not.');
  }

  /** A file that was deleted on disk leaves an empty resource, which would be in the way. */
  #vacate(path: string): void {
    const { models } = this.desk.project;
    const old = models.getResource(this.#uriOf(path));
    if (old !== null && !old.isLoaded) models.resources.remove(old);
  }

  #unrecorded<T>(edits: () => T): Promise<T> {
    return this.desk.domain.transactAsync((transaction) => transaction.run(edits), { noUndo: true });
  }

  #uriOf(path: string): URI {
    return below(this.desk.project.root, path);
  }
}
