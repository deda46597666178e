import { URI } from '@emfkit/common-util';
import { SaveError } from '@emfkit/ecore';
import { element, extensionOf, Progress, setText } from '@emfkit/edit-ui/internal';
import type { OpenedProject } from '@emfkit/project/internal';
import { Turns } from '../../server/turns.js';
import { describeError } from '../shared/names.js';
import type { Desk } from './desk.js';
import type { Disk } from './disk.js';
import { type DraftFile, writeDraft } from './draft-format.js';

/** The least pause in the editing, in milliseconds, after which the edits are written down. */
const PAUSE = 150;

/** Loads the files of a draft, which the project sees in place of those on disk, and marks them as edited. */
export async function restoreDraft(files: readonly DraftFile[], project: OpenedProject, disk: Disk): Promise<void> {
  for (const { uri } of files) await project.load(uri);
  for (const { uri, base } of files) {
    const resource = await project.load(URI.parse(uri));
    disk.rebase(resource, base);
    project.journal.edited.add(resource);
    resource.isModified = true;
  }
}

/** Has the server keep the unsaved edits, so that they outlast this tab and the command. */
export class Drafts {
  readonly #turns = new Turns();
  readonly #state = element('span', { class: 'draft-state', role: 'status' });
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** How long the last one took to make. */
  #cost = 0;
  #isKept: boolean;
  #isStopped = false;

  /** `baseOf` gives what a resource is to be merged from. `settled` resolves once the models are fit to be written down. */
  constructor(
    private readonly desk: Desk,
    private readonly sources: { baseOf: Disk['baseOf']; settled: () => Promise<unknown> },
    isKept: boolean,
  ) {
    this.#isKept = isKept;
    extensionOf(desk.editor).status.append(this.#state);
    desk.domain.commandStack.observe(() => this.schedule());
    const hurry = (): void => void (this.#timer !== undefined && this.#keep());
    window.addEventListener('beforeunload', hurry);
    document.addEventListener('visibilitychange', hurry);
  }

  schedule(): void {
    clearTimeout(this.#timer);
    this.#show('', '');
    this.#timer = setTimeout(
      () => void this.#keep(),
      this.desk.editor.isDirty ? Math.min(PAUSE + 4 * this.#cost, 3000) : 0,
    );
  }

  /** Removes the draft, and keeps no more. */
  discard(): Promise<void> {
    this.#isStopped = true;
    return this.#turns.take(() => this.desk.connection.keepDraft(null));
  }

  #keep(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    return this.#turns.take(async () => {
      const { editor, domain, connection } = this.desk;
      if (this.#isStopped || (!editor.isDirty && !this.#isKept)) return;
      try {
        await this.sources.settled();
        const files = editor.isDirty
          ? await Progress.of(domain).ifLarge('Keeping your edits', () => this.#files())
          : [];
        await connection.keepDraft(files.length > 0 ? writeDraft(files) : null);
        this.#isKept = files.length > 0;
        if (this.#timer === undefined && this.#isKept)
          this.#show('Edits are kept', 'They come back if you close this tab or restart the command.');
      } catch (error) {
        if (editor.isDirty) this.#show('The last edits are not kept', describeError(error));
      }
    });
  }

  async #files(): Promise<DraftFile[]> {
    const start = performance.now();
    const { plans, problems } = await this.desk.project.saver.preview();
    this.#cost = performance.now() - start;
    if (problems.length > 0) throw new SaveError(problems);
    return plans.map(({ resource, uri, bytes }) => ({
      uri: uri.toString(),
      base: this.sources.baseOf(resource),
      content: bytes,
    }));
  }

  #show(text: string, explanation: string): void {
    setText(this.#state, text);
    this.#state.title = explanation;
  }
}
