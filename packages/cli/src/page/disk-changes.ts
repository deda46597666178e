import { IOError, LoadError, type Resource } from '@emfkit/ecore';
import type { ModelEditor, Notice } from '@emfkit/edit-ui';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { type FileWatcher, type SyncEvent, WorkspaceSynchronizer } from '@emfkit/workspace';
import { describeError, fileNameOf } from './names.js';
import { Saving } from './saving.js';

/** Keeps the editor in step with its files: a clean model follows them, and a dirty one asks. */
export class DiskChanges {
  readonly workspace: WorkspaceSynchronizer;
  readonly saving: Saving;
  /** What takes down the notice about each file. */
  readonly #notices = new Map<Resource, () => void>();
  #lastError: unknown;

  constructor(
    private readonly domain: TransactionalEditingDomain,
    private readonly editor: ModelEditor,
    watcher: FileWatcher,
    lenient: boolean,
  ) {
    domain.onError = (error) => {
      // A file that cannot be loaded is told of with the event that follows.
      this.#lastError = error;
      if (!(error instanceof LoadError)) editor.say(describeError(error), 'error');
      if (!(error instanceof LoadError || error instanceof IOError)) console.error(error);
    };
    this.workspace = new WorkspaceSynchronizer(domain, {
      watcher,
      loadOptions: { lenient },
      delegate: {
        handleResourceChanged: (resource) => this.#putsOff(resource),
        handleResourceDeleted: () => true,
        confirmDiscard: ({ resource }) => this.#mayDiscard(resource),
      },
    });
    this.saving = new Saving(this.workspace, editor);
    this.workspace.observe((event) => this.#onEvent(event));
    domain.commandStack.observe(({ kind }) => {
      if (kind !== 'save') return;
      for (const [resource, dismiss] of this.#notices) if (!domain.isReadOnly(resource)) dismiss();
    });
  }

  /** A new metamodel means reading its models again, so it waits while they have edits. */
  async #putsOff(resource: Resource): Promise<boolean> {
    await this.editor.commit();
    return this.domain.isReadOnly(resource) && this.editor.isDirty;
  }

  async #mayDiscard({ uri }: Resource): Promise<boolean> {
    const answer = await this.editor.ask({
      title: `${fileNameOf(uri)} has changed on disk`,
      message: 'You have edits that are not saved. Reloading the file discards them.',
      answers: ['Reload', 'Keep my edits'],
    });
    return answer === 'Reload';
  }

  #onEvent({ change: { kind, resource }, outcome }: SyncEvent): void {
    const name = fileNameOf(resource.uri);
    const notify = (notice: Notice): void => void this.#notices.set(resource, this.editor.showNotice(notice));
    this.#notices.get(resource)?.();
    if (outcome === 'reloaded') {
      this.saving.fileMatches(resource);
      this.editor.say(`${name} has changed on disk, and was reloaded.`);
    } else if (outcome === 'failed') {
      notify({ message: `${name} cannot be reloaded. ${describeError(this.#lastError)}` });
    } else if (kind === 'deleted') {
      this.saving.fileDiffers(resource);
      const advice = this.domain.isReadOnly(resource) ? '' : ' Save to bring it back.';
      notify({ message: `${name} has been deleted or moved.${advice}` });
    } else if (outcome === 'handled') {
      const action = { label: 'Reload the page', run: () => location.reload() };
      notify({ message: `${name} has changed on disk. Save your edits, and reload the page to use it.`, action });
    } else {
      this.saving.fileDiffers(resource);
      const action = { label: 'Reload', run: () => void this.#reload(resource) };
      notify({ message: `${name} has changed on disk. You are editing the earlier version.`, action });
    }
  }

  async #reload(resource: Resource): Promise<void> {
    if (!(await this.#mayDiscard(resource))) return;
    const change = { kind: 'changed', resource } as const;
    try {
      await this.workspace.reload(resource);
      this.#onEvent({ change, outcome: 'reloaded' });
    } catch (error) {
      this.#lastError = error;
      this.#onEvent({ change, outcome: 'failed' });
    }
  }
}
