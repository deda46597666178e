import type { Conflict, MergeFile } from '@emfkit/compare';
import { IOError, LoadError, type Problem, type Resource } from '@emfkit/ecore';
import { digestOf, fileStamps } from '@emfkit/ecore/internal';
import { FunctionCommand } from '@emfkit/edit';
import { counted, extensionOf, Progress } from '@emfkit/edit-ui/internal';
import type { OpenedProject } from '@emfkit/project/internal';
import { Turns } from '../../server/turns.js';
import { type Change, type Clash, clashOf } from '../shared/changes.js';
import { showComparison } from '../shared/comparison.js';
import { describeProblem, isMetamodel, listed } from '../shared/names.js';
import { type Desk, pathIn } from './desk.js';
import type { LossGuard } from './loss-guard.js';
import { SequelCommand } from './sequel-command.js';
import { adoptMetamodels, loadIfThere, type Merged, mergeVersions } from './versions.js';

/** The last merge, for as long as the user may want to see it. */
interface Outcome {
  readonly names: string;
  readonly changes: readonly Change[];
  readonly clashes: readonly Clash[];
  readonly lost: readonly Problem[];
}

/** Merges what has changed on disk into a project with unsaved edits. */
export class Merging {
  /** Hears when a merge or a settlement has changed what the edits start from. */
  onRebased: () => void = () => {};
  readonly #turns = new Turns();
  /** What the edits started from before a merge whose conflicts are not all settled. */
  readonly #earlierBases = new Map<Resource, Uint8Array | null>();
  #outcome: Outcome | null = null;
  #dismiss = (): void => {};
  #showing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly desk: Desk,
    private readonly guard: LossGuard,
  ) {}

  get hasConflicts(): boolean {
    return this.#outcome?.clashes.some(({ settled }) => settled === null) ?? false;
  }

  /** What a resource is to be merged from. A conflict that is not settled is found again that way, also after a restart. */
  baseOf(resource: Resource): Uint8Array | null {
    return this.#earlierBases.has(resource)
      ? (this.#earlierBases.get(resource) as Uint8Array)
      : this.desk.disk.baseOf(resource);
  }

  /** Merges the files that differ among some. Rejects, with nothing changed, if they cannot be merged. */
  merge(resources: readonly Resource[]): Promise<void> {
    return this.#turns.take(async () => {
      await this.#showing;
      const contents = new Map<Resource, Uint8Array>();
      for (const resource of resources) {
        const bytes = await this.desk.disk
          .read(resource.uri)
          .catch((error: unknown) =>
            error instanceof IOError && error.code === 'notFound' ? null : Promise.reject(error),
          );
        if (bytes !== null && digestOf(bytes) !== fileStamps.get(resource)?.digest) contents.set(resource, bytes);
      }
      if (contents.size === 0) return;
      await Progress.of(this.desk.domain).show('Merging the changes on disk', () => this.#merge(contents));
      if (this.hasConflicts) void this.show();
    });
  }

  /** Resolves once no merge is under way, and the user has seen to the conflicts. Tells whether all are settled. */
  async settle(): Promise<boolean> {
    await this.#turns.over;
    if (this.hasConflicts) await this.show();
    return !this.hasConflicts;
  }

  /** Shows the last merge. */
  show(): Promise<unknown> {
    const { editor } = this.desk;
    const { host, goTo } = extensionOf(editor);
    if (this.#outcome === null || host.querySelector('.comparison-clashes')) return this.#showing;
    const { names, changes, clashes, lost } = this.#outcome;
    const losses =
      lost.length > 0
        ? `\nYour metamodel has no place for some of what is on disk:\n${listed(lost.map(describeProblem))}`
        : '';
    return (this.#showing = showComparison(host, {
      title: `${names} changed on disk`,
      message: `Those changes were merged with your edits. Nothing is written until you save.${losses}`,
      sides: ['Before', 'Mine', 'On disk'],
      changes,
      clashes,
      answers: clashes.length > 0 ? ['Later', 'Done'] : ['Close'],
      onOpen: goTo,
    }).then(() => this.#notify()));
  }

  /** Forgets the last merge, once its result is saved or discarded. */
  forget(): void {
    this.#dismiss();
    this.#outcome = null;
    this.#earlierBases.clear();
  }

  async #merge(contents: ReadonlyMap<Resource, Uint8Array>): Promise<void> {
    const { disk, project, domain, editor } = this.desk;
    await editor.commit();
    const bases = new Map(
      project.models.resources
        .filter((each) => each.isLoaded && !domain.isReadOnly(each))
        .map((each) => [each, this.baseOf(each)]),
    );
    const overlayOf = (bytes: Iterable<readonly [Resource, Uint8Array | null]>): Map<string, Uint8Array | null> =>
      new Map([...bytes].map(([{ uri }, each]) => [uri.toString(), each]));
    const onDisk = [...bases.keys()].map((each) => [each, contents.get(each) ?? disk.baseOf(each)] as const);
    const [base, theirs] = [await disk.openVersion(overlayOf(bases)), await disk.openVersion(overlayOf(onDisk))];

    // The edited files take part too, since a reference by path means something else in each version.
    const files = new Map<Resource, MergeFile>();
    for (let size = -1; size < files.size;) {
      size = files.size;
      const { plans } = await project.saver.preview();
      const edited = [
        ...plans.map(({ resource }) => resource),
        ...project.journal.edited,
        ...this.#earlierBases.keys(),
      ];
      for (const ours of [...contents.keys(), ...edited].filter((each) => each.isLoaded && !domain.isReadOnly(each))) {
        if (!files.has(ours))
          files.set(ours, {
            ours,
            base: await loadIfThere(base, ours.uri),
            theirs: await loadIfThere(theirs, ours.uri),
          });
      }
    }
    for (const resource of contents.keys()) {
      const { errors, contents: roots } = files.get(resource)?.theirs as Resource;
      if (roots.length === 0 && errors.length > 0) throw new LoadError(errors);
    }

    const { merged, lost } = await this.guard.during(() => this.#apply([...files.values()], base, theirs));
    // Files that are not loaded were written to fit what is on disk, which the models now have.
    project.journal.restart();
    const clashes = merged.conflicts.map((conflict) =>
      clashOf(domain.providers, pathIn(this.desk, conflict.resource.uri), conflict, (side) =>
        this.#settle(conflict, side),
      ),
    );
    if (clashes.length === 0) this.#earlierBases.clear();
    for (const [resource, bytes] of contents) {
      if (clashes.length > 0) this.#earlierBases.set(resource, bases.get(resource) ?? null);
      disk.rebase(resource, bytes);
      await project.catalog.update(resource.uri, bytes);
    }
    editor.markDirty();
    const names = contents.size === 1 ? pathIn(this.desk, [...contents.keys()][0].uri) : counted(contents.size, 'file');
    this.#outcome = { names, changes: merged.changes, clashes, lost };
    this.#notify();
    this.onRebased();
  }

  /** Metamodels are merged first, and the models of both other versions then follow the result. */
  async #apply(
    files: readonly MergeFile[],
    base: OpenedProject,
    theirs: OpenedProject,
  ): Promise<{ merged: Merged; lost: Problem[] }> {
    const { domain } = this.desk;
    const run = (some: readonly MergeFile[]): Merged =>
      mergeVersions(domain.providers, some, (uri) => pathIn(this.desk, uri));
    const [metamodels, models] = [true, false].map((wanted) =>
      files.filter(({ ours }) => isMetamodel(ours) === wanted),
    );
    this.desk.origins.declare(files);
    let first!: Merged;
    let second!: Merged;
    const opening = new FunctionCommand('Merge from Disk', () => void (first = run(metamodels)));
    await domain.executeAsync(opening);
    try {
      const edited = models.length === 0 ? [] : metamodels.map(({ ours }) => ours);
      await adoptMetamodels(base, edited);
      const lost = await adoptMetamodels(theirs, edited);
      await domain.executeAsync(new SequelCommand(opening, () => void (second = run(models))));
      return {
        merged: {
          changes: [...first.changes, ...second.changes],
          conflicts: [...first.conflicts, ...second.conflicts],
        },
        lost,
      };
    } catch (error) {
      if (domain.commandStack.undoCommand === opening) await domain.commandStack.undoAsync();
      throw error;
    }
  }

  async #settle(conflict: Conflict, side: 'ours' | 'theirs'): Promise<void> {
    const { domain } = this.desk;
    const command = new FunctionCommand('Settle Conflict', () => conflict.settle(side));
    await this.guard.during(() => Progress.of(domain).ifLarge(command.label, () => domain.executeAsync(command)));
    if (this.hasConflicts) return;
    this.#earlierBases.clear();
    this.onRebased();
  }

  #notify(): void {
    this.#dismiss();
    if (this.#outcome === null) return;
    const { names, clashes, lost } = this.#outcome;
    const open = clashes.filter(({ settled }) => settled === null).length;
    const more = [
      open > 0 && `${counted(open, 'conflict waits', 'conflicts wait')} for you.`,
      lost.length > 0 && 'Your metamodel has no place for some of that.',
    ];
    const message = [`${names} changed on disk. That was merged with your edits.`, ...more].filter(Boolean).join(' ');
    this.#dismiss = this.desk.editor.showNotice({
      message,
      action: { label: open > 0 ? 'Settle' : 'Show', run: () => void this.show() },
    });
  }
}
