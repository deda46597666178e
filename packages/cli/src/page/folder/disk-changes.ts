import type { URI } from '@emfkit/common-util';
import { IOError, LoadError, type Resource } from '@emfkit/ecore';
import { fileStamps } from '@emfkit/ecore/internal';
import type { Notice } from '@emfkit/edit-ui';
import { Progress } from '@emfkit/edit-ui/internal';
import { type FileEvent, type SyncEvent, WorkspaceSynchronizer } from '@emfkit/workspace';
import { describeError, isMetamodel } from '../shared/names.js';
import { type Desk, pathIn } from './desk.js';
import { LARGE_FILE } from './disk.js';
import type { Merging } from './merging.js';

/** Keeps the editor in step with its files: a clean project is read again, and one with edits is merged. */
export class DiskChanges {
  readonly workspace: WorkspaceSynchronizer;
  /** The resources whose files are gone, and which a save brings back. */
  readonly gone = new Set<Resource>();
  /** Those whose changes on disk could not be merged. A save has to ask before it replaces them. */
  readonly unmerged = new Set<Resource>();
  /** Tells the synchronizer of a file. */
  tell: (uri: URI) => void = () => {};
  /** What takes down the notice about each file. */
  readonly #notices = new Map<Resource, () => void>();
  readonly #due = new Set<Resource>();
  #lastError: unknown;
  /** Whether the file that is reloaded next had errors before. Otherwise one with errors leaves the last good model. */
  #isLenient = false;

  constructor(
    private readonly desk: Desk,
    private readonly merging: Merging,
  ) {
    const { domain, editor, disk } = desk;
    disk.onLargeFile = () => Progress.of(domain).show('Reading', () => {});
    domain.onError = (error) => {
      // A file that cannot be loaded is told of with the event that follows.
      this.#lastError = error;
      if (!(error instanceof LoadError)) editor.say(describeError(error), 'error');
      if (!(error instanceof LoadError || error instanceof IOError)) console.error(error);
    };
    // A model that has gone from a folder is closed, unless something here still needs it.
    const keeps = (resource: Resource): boolean =>
      disk.session.kind !== 'folder' || editor.isDirty || isMetamodel(resource);
    const isLenient = (): boolean => this.#isLenient;
    this.workspace = new WorkspaceSynchronizer(domain, {
      watcher: {
        contains: (uri) => disk.modelAt(uri) !== undefined || uri.toString().startsWith(disk.session.root),
        watch: (onEvent: (event: FileEvent) => void) => {
          this.tell = (uri) => onEvent({ kind: 'changed', uri });
          return { ready: Promise.resolve(), dispose: () => {} };
        },
      },
      loadOptions: {
        get lenient() {
          return isLenient();
        },
      },
      delegate: {
        handleResourceChanged: (resource) => this.#handlesChange(resource),
        handleResourceDeleted: keeps,
        handleResourceMoved: keeps,
        confirmDiscard: () => !editor.isDirty,
      },
    });
    this.workspace.observe((event) => this.#onEvent(event));
  }

  /** Looks at all files now, and merges what has changed. */
  async refresh(): Promise<void> {
    await this.workspace.refresh();
    await this.#mergeDue();
  }

  /** Takes down what was said of some files that have been written. */
  written(resources: readonly Resource[]): void {
    for (const resource of resources) {
      this.#notices.get(resource)?.();
      this.gone.delete(resource);
      this.unmerged.delete(resource);
    }
  }

  async #handlesChange(resource: Resource): Promise<boolean> {
    const { editor, domain, disk } = this.desk;
    await editor.commit();
    if (editor.isDirty) return true;
    this.#isLenient = resource.errors.length > 0;
    // A reload happens next, in one step. This puts the sign up before it.
    if ((disk.modelAt(resource.uri)?.size ?? 0) > LARGE_FILE)
      await Progress.of(domain).showUntil('Reloading', this.#nextEvent());
    return false;
  }

  #nextEvent(): Promise<void> {
    return new Promise((resolve) => {
      const stop = this.workspace.observe(() => resolve(stop()));
      setTimeout(() => resolve(stop()), 10_000);
    });
  }

  #onEvent({ change: { kind, resource }, outcome }: SyncEvent): void {
    const { editor, domain, project, disk } = this.desk;
    const name = pathIn(this.desk, resource.uri);
    this.#notices.get(resource)?.();
    this.gone.delete(resource);
    if (outcome === 'reloaded') {
      this.unmerged.delete(resource);
      project.saver.forgetReferrers();
      void project.catalog.update(resource.uri, disk.baseOf(resource));
      editor.say(`${name} has changed on disk, and was reloaded.`);
    } else if (outcome === 'unloaded') {
      editor.say(`${name} has been deleted or moved.`);
    } else if (outcome === 'failed') {
      this.unmerged.add(resource);
      this.#notify(resource, {
        message: `${name} cannot be reloaded. ${describeError(this.#lastError)}`,
        action: { label: 'Open what can be read', run: () => location.reload() },
      });
    } else if (kind !== 'changed') {
      const isOwn = !domain.isReadOnly(resource);
      if (isOwn) this.gone.add(resource);
      if (isOwn) editor.markDirty();
      this.#notify(resource, {
        message: `${name} has been deleted or moved.${isOwn ? ' Save to bring it back.' : ''}`,
      });
    } else if (domain.isReadOnly(resource)) {
      this.#notify(resource, { message: `${name} has changed on disk. It is read again once you have saved.` });
    } else {
      // Files that change together are told of one after the other, and must be merged together.
      if (this.#due.add(resource).size === 1) setTimeout(() => void this.refresh());
    }
  }

  async #mergeDue(): Promise<void> {
    const due = [...this.#due].filter((each) => fileStamps.has(each));
    this.#due.clear();
    try {
      await this.merging.merge(due);
      for (const resource of due) this.unmerged.delete(resource);
    } catch (error) {
      for (const resource of due) this.unmerged.add(resource);
      const names = due.map(({ uri }) => pathIn(this.desk, uri)).join(', ');
      this.#notify(due[0], {
        message: `${names} changed on disk, and that cannot be merged with your edits. ${describeError(error)}`,
      });
    }
  }

  #notify(resource: Resource, notice: Notice): void {
    this.#notices.get(resource)?.();
    this.#notices.set(resource, this.desk.editor.showNotice(notice));
  }
}
