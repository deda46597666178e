import { IOError, type Resource, SaveError } from '@emfkit/ecore';
import { extensionOf, Progress } from '@emfkit/edit-ui/internal';
import { ConflictError } from '@emfkit/workspace';
import { type Change, changeOf } from '../shared/changes.js';
import { showComparison } from '../shared/comparison.js';
import { describeError, describeProblem, fileNameOf, isMetamodel, listed } from '../shared/names.js';
import { attempt, download } from '../shared/page.js';
import { type Desk, pathIn } from './desk.js';
import type { DiskChanges } from './disk-changes.js';
import type { Merging } from './merging.js';
import { adoptMetamodels, differencesOf, loadIfThere } from './versions.js';

/** Saves the project, shows what that would change, and talks to the user when it cannot be done. */
export class Saving {
  constructor(
    private readonly desk: Desk,
    private readonly changes: DiskChanges,
    private readonly merging: Merging,
  ) {
    const { domain, editor, project } = desk;
    domain.commandStack.observe(({ kind }) => {
      // A resource does not notice that undoing has brought it back to its file.
      if (kind !== 'save' && !editor.isDirty)
        for (const resource of project.models.resources) resource.isModified = false;
    });
  }

  /** Tells whether all is saved. If not, the user knows why. */
  async save(force = false, hasLooked = false): Promise<boolean> {
    const { project, domain, editor, disk } = this.desk;
    if (!(await this.merging.settle())) return false;
    try {
      for (const resource of this.changes.gone) disk.rebase(resource, null);
      extensionOf(editor).includeInSave();
      const written = await Progress.of(domain).show('Saving', () => project.save({ force }));
      this.changes.written(written);
      this.merging.forget();
      // What was put off while there were edits is read now.
      setTimeout(() => void this.changes.refresh());
      return true;
    } catch (error) {
      const codes = error instanceof SaveError ? error.problems.map(({ code }) => code) : [];
      if (error instanceof ConflictError || codes.includes('conflict') || codes.includes('exists')) {
        if (!hasLooked) await this.changes.refresh();
        return (hasLooked ? await this.#mayOverwrite(error) : true) && this.save(force, true);
      }
      const mayForce = !force && codes.some((code) => /^(lostContent|incomplete|dangling)/.test(code));
      const answer = await editor.ask({
        title: 'Nothing was saved',
        message: `${describeError(error)}\n\n${mayForce ? 'Saving anyway drops that.' : 'Your edits are still here.'}`,
        answers: mayForce
          ? ['Save anyway', 'Cancel']
          : error instanceof IOError
            ? ['Download my version', 'OK']
            : ['OK'],
      });
      if (answer === 'Download my version') this.#download();
      if (answer !== 'Save anyway') return false;
      await domain.transactAsync((transaction) => transaction.run(() => project.saver.acceptLosses()), {
        label: 'Drop What Cannot Be Saved',
      });
      return this.save(true, hasLooked);
    }
  }

  /** Shows what a save would change, and offers to make it. */
  async review(): Promise<void> {
    const { editor, domain } = this.desk;
    const { host, goTo } = extensionOf(editor);
    await attempt(editor, 'The changes cannot be shown', async () => {
      const { changes, message } = await Progress.of(domain).show('Comparing', () => this.#pending());
      const answers = changes.length > 0 ? (['Close', 'Save'] as const) : (['Close'] as const);
      const answer = await showComparison(host, {
        title: 'What a save would change',
        message,
        sides: ['Saved', 'Mine'],
        changes,
        answers,
        onOpen: goTo,
      });
      if (answer === 'Save') await editor.save();
    });
  }

  async #pending(): Promise<{ changes: Change[]; message: string | undefined }> {
    const { project, disk, domain } = this.desk;
    const { plans, problems } = await project.saver.preview();
    const edited = plans.map(({ resource }) => resource);
    const saved = await disk.openVersion(new Map(edited.map((each) => [each.uri.toString(), disk.baseOf(each)])));
    const befores = new Map<Resource, Resource | null>();
    for (const each of edited) befores.set(each, await loadIfThere(saved, each.uri));
    this.desk.origins.declare(Array.from(befores, ([ours, base]) => ({ ours, base })));

    const changesOf = (resource: Resource): Change[] => {
      const [file, before] = [pathIn(this.desk, resource.uri), befores.get(resource) ?? null];
      const whole = (text: string): Change => ({
        file,
        object: 'The file',
        property: '',
        values: ['', text],
        subject: resource,
      });
      const found = differencesOf(before, resource).map((each) => changeOf(domain.providers, file, each));
      if (before === null) return [whole('+ created'), ...found];
      return found.length > 0 ? found : [whole('Names and references follow other edits')];
    };
    const metamodels = edited.filter(isMetamodel);
    const changes = metamodels.flatMap(changesOf);
    const dropped = (await adoptMetamodels(saved, metamodels)).map(describeProblem);
    const notes = [
      problems.length > 0 && `It would be refused:\n${listed(problems.map(describeProblem))}`,
      dropped.length > 0 && `It drops data that the saved files have:\n${listed(dropped)}`,
    ];
    return {
      changes: [...changes, ...edited.filter((each) => !isMetamodel(each)).flatMap(changesOf)],
      message: notes.filter(Boolean).join('\n') || undefined,
    };
  }

  /** For files that are in the way although all that could be merged has been. If the user agrees, it lets them be replaced. */
  async #mayOverwrite(error: unknown): Promise<boolean> {
    const { editor, project, disk } = this.desk;
    const uris =
      error instanceof ConflictError ? [error.resource.uri] : (error as SaveError).problems.map(({ uri }) => uri);
    const answer = await editor.ask({
      title: `${uris.map((uri) => pathIn(this.desk, uri)).join(', ')} has changed on disk`,
      message: 'That cannot be merged with your edits. Saving would replace it with your version.',
      answers: ['Overwrite', 'Download my version', 'Cancel'],
    });
    if (answer === 'Download my version') this.#download();
    if (answer !== 'Overwrite') return false;
    for (const uri of uris) {
      const resource = project.models.getResource(uri);
      if (resource !== null) disk.rebase(resource, await disk.read(uri).catch(() => null));
    }
    return true;
  }

  #download(): void {
    const { project } = this.desk;
    for (const resource of project.models.resources.filter(
      (each) => project.journal.edited.has(each) || each.isModified || this.changes.gone.has(each),
    ))
      download(fileNameOf(resource.uri), resource.serialize({ force: true }));
  }
}
