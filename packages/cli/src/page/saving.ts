import { IOError, type Resource, SaveError } from '@emfkit/ecore';
import { digestOf } from '@emfkit/ecore/internal';
import type { ModelEditor } from '@emfkit/edit-ui';
import { ConflictError, type WorkspaceSynchronizer } from '@emfkit/workspace';
import { describeError, fileNameOf } from './names.js';

/** Writes the files that differ from the model, and talks to the user when one cannot be written. */
export class Saving {
  /** The resources whose files are known to differ, wherever the history stands. */
  readonly #outOfStep = new Set<Resource>();
  /** What each resource would have been written as when it last matched its file. */
  readonly #baselines = new WeakMap<Resource, string | null>();
  #isSaving = false;

  constructor(
    private readonly workspace: WorkspaceSynchronizer,
    private readonly editor: ModelEditor,
  ) {
    const { commandStack } = workspace.domain;
    for (const resource of this.#writable) this.#takeBaseline(resource);
    commandStack.observe(() => {
      // A resource does not notice that undoing has brought it back to its file.
      if (this.#isSaving || editor.isDirty) return;
      for (const resource of this.#writable) resource.isModified = false;
    });
  }

  /** Notes that a file is no longer what the history calls saved. */
  fileDiffers(resource: Resource): void {
    if (!this.#writable.includes(resource)) return;
    this.#outOfStep.add(resource);
    this.editor.markDirty();
  }

  /** Notes that a resource has been read from its file, or written to it. */
  fileMatches(resource: Resource): void {
    this.#outOfStep.delete(resource);
    this.#takeBaseline(resource);
    if (this.#outOfStep.size === 0 && !this.#writable.some(({ isModified }) => isModified))
      this.workspace.domain.commandStack.markSaved();
  }

  /** Tells whether all is saved. If not, the user knows why. */
  async saveAll(): Promise<boolean> {
    const due = this.#writable.filter((resource) => this.#isDue(resource));
    this.#isSaving = true;
    try {
      for (const resource of due) resource.isModified = true;
      for (const [index, resource] of due.entries()) {
        if (await this.#save(resource, {})) this.fileMatches(resource);
        else {
          for (const written of due.slice(0, index)) this.fileDiffers(written);
          return false;
        }
      }
      return true;
    } finally {
      this.#isSaving = false;
    }
  }

  get #writable(): Resource[] {
    const { domain } = this.workspace;
    return domain.resourceSet.resources.filter((resource) => resource.isLoaded && !domain.isReadOnly(resource));
  }

  /** A file that was not edited must still be written if what it refers to has been renamed or moved. */
  #isDue(resource: Resource): boolean {
    if (resource.isModified || this.#outOfStep.has(resource)) return true;
    return this.#writable.length > 1 && contentOf(resource) !== this.#baselines.get(resource);
  }

  #takeBaseline(resource: Resource): void {
    if (this.#writable.length < 2) return;
    for (const each of this.#writable)
      if (each === resource || !this.#baselines.has(each)) this.#baselines.set(each, contentOf(each));
  }

  async #save(resource: Resource, options: { overwrite?: boolean; force?: boolean }): Promise<boolean> {
    const { editor, workspace } = this;
    const name = fileNameOf(resource.uri);
    try {
      await workspace.save(resource, options);
      return true;
    } catch (error) {
      if (error instanceof ConflictError) {
        if (error.code === 'deleted') return this.#save(resource, { ...options, overwrite: true });
        const answer = await editor.ask({
          title: `${name} has changed on disk`,
          message: 'Saving would replace those changes with your version.',
          answers: ['Overwrite', 'Download my version', 'Cancel'],
        });
        if (answer === 'Download my version') download(resource);
        return answer === 'Overwrite' && this.#save(resource, { ...options, overwrite: true });
      }
      if (error instanceof SaveError && error.problems[0].code === 'incomplete') {
        const answer = await editor.ask({
          title: `Part of ${name} could not be read`,
          message: `Saving would lose that part.\n\n${describeError(new SaveError(error.problems.slice(1)))}`,
          answers: ['Save anyway', 'Cancel'],
        });
        return answer === 'Save anyway' && this.#save(resource, { ...options, force: true });
      }
      const answer = await editor.ask({
        title: `${name} was not saved`,
        message: `${describeError(error)}\n\nYour edits are still here.`,
        answers: error instanceof IOError ? ['Download my version', 'OK'] : ['OK'],
      });
      if (answer === 'Download my version') download(resource);
      return false;
    }
  }
}

/** Null for a resource that cannot be written. */
function contentOf(resource: Resource): string | null {
  try {
    return digestOf(resource.serialize());
  } catch (error) {
    if (error instanceof SaveError) return null;
    throw error;
  }
}

function download(resource: Resource): void {
  const href = URL.createObjectURL(new Blob([resource.serialize({ force: true })]));
  Object.assign(document.createElement('a'), { href, download: fileNameOf(resource.uri) }).click();
  URL.revokeObjectURL(href);
}
