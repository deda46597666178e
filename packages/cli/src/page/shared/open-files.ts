import { isEObject, Resource } from '@emfkit/ecore';
import type { ModelEditor } from '@emfkit/edit-ui';
import {
  button,
  counted,
  type Extension,
  extensionOf,
  fill,
  fileHosts,
  Progress,
  type Wanted,
  whenLoaded,
} from '@emfkit/edit-ui/internal';
import type { Checks } from './checks.js';
import type { FileStore } from './file-store.js';
import { describeError, listed } from './names.js';

/** Decides which files the tree shows, of the many that are loaded for their sake, and loads more when they are wanted. */
export class OpenFiles {
  readonly #bench: Extension;
  readonly #shown = new Set<Resource>();
  /** Whether the user has asked for the problems of all files. */
  #checksAll = false;
  #note = '';

  constructor(
    private readonly editor: ModelEditor,
    private readonly store: FileStore,
    private readonly checks: Checks,
  ) {
    const { domain, treeHooks } = (this.#bench = extensionOf(editor));
    treeHooks.onSelect = (items) => {
      const subjects = items.map((item) => domain.providers.unwrap(item));
      this.#show(
        subjects.flatMap((each) => (isEObject(each) ? (each.eResource() ?? []) : each instanceof Resource ? each : [])),
      );
    };
    const searched = new Set<Resource>();
    store.observe(() => searched.clear());
    fileHosts.set(domain, {
      loadReferrers: (resources) => {
        const due = resources.filter((each) => !searched.has(each));
        if (due.length === 0 || this.#unloaded('objects').length === 0) return undefined;
        for (const each of due) searched.add(each);
        return Progress.of(domain).show('Looking for references', () => store.loadReferrers(due));
      },
      prepare: async (wanted) => {
        const paths = this.#unloaded(wanted);
        if (paths.length > 0 && store.isCheap(paths)) await this.#load(paths);
      },
      more: (wanted) => {
        const [paths, others] = [this.#unloaded(wanted), wanted === 'classes' ? (store.otherMetamodels?.() ?? []) : []];
        const count = paths.length + others.length;
        return count === 0
          ? null
          : { label: `Also search ${counted(count, 'more file')}`, load: () => this.#load(paths, others) };
      },
    });
    editor.observe(() => this.#updateNote());
    store.observe(() => this.#updateNote());
    this.#filter();
  }

  has(resource: Resource): boolean {
    return this.#shown.has(resource) && resource.isLoaded && resource.resourceSet !== null;
  }

  /** Whether the problems of a file are listed. */
  isChecked(resource: Resource): boolean {
    return this.has(resource) || (this.#checksAll && this.store.pathOf(resource) !== null);
  }

  /** The paths of those that the tree shows. */
  get paths(): string[] {
    return [...this.#shown].flatMap((each) => (this.has(each) && this.store.pathOf(each)) || []);
  }

  /** Shows a file, and selects its first root. */
  async open(path: string): Promise<void> {
    const { domain, tree, treeHooks } = this.#bench;
    const resource =
      this.store.resourceAt(path) ?? (await Progress.of(domain).show(`Opening ${path}`, () => this.store.load(path)));
    await Progress.of(domain).ifLarge(`Opening ${path}`, async () => {
      const root = await whenLoaded(domain, () => resource.contents.at(0));
      tree.select([root ?? resource]);
      await treeHooks.selected;
      if (root !== undefined) void tree.viewer.expand(root);
    });
  }

  /** Takes a file out of the tree. Its edits stay. */
  close(resource: Resource): void {
    this.#shown.delete(resource);
    this.#filter();
  }

  #show(resources: readonly Resource[]): void {
    const { size } = this.#shown;
    for (const each of resources) this.#shown.add(each);
    if (this.#shown.size > size) this.#filter();
  }

  #filter(): void {
    this.#bench.tree.viewer.filters = [(item) => !(item instanceof Resource) || this.#shown.has(item)];
    this.checks.schedule();
    this.#bench.update();
  }

  #unloaded(wanted: Wanted): string[] {
    return this.store.paths.filter(
      (path) => this.store.resourceAt(path) === null && (wanted === 'objects' || /\.(ecore|xsd)$/i.test(path)),
    );
  }

  /** One that cannot be read does not keep the others from being loaded. */
  async #load(paths: readonly string[], others: readonly (() => Promise<unknown>)[] = []): Promise<void> {
    const jobs = [...paths.map((path) => () => this.store.load(path)), ...others];
    const failures: string[] = [];
    await Progress.of(this.#bench.domain).show('Loading', async (relabel) => {
      for (const [index, job] of jobs.entries()) {
        relabel(`Loading file ${index + 1} of ${jobs.length}`);
        await job().catch((error: unknown) =>
          failures.push(`${paths[index] ?? 'A metamodel'}: ${describeError(error)}`),
        );
      }
    });
    if (failures.length > 0) this.editor.showNotice({ message: `Not all files could be loaded.\n${listed(failures)}` });
  }

  #updateNote(): void {
    const { store, checks } = this;
    const count = store.paths.filter((path) => !checks.covers(store.resourceAt(path))).length;
    const note = [
      count > 0 && `Not checked: ${counted(count, 'file')} that ${count === 1 ? 'is' : 'are'} not open.`,
      checks.gaps,
    ]
      .filter(Boolean)
      .join(' ');
    if (note === this.#note) return;
    this.#note = note;
    const checkAll = async (): Promise<void> => {
      this.#checksAll = true;
      await this.#load(this.#unloaded('objects'));
      checks.schedule();
    };
    fill(
      this.#bench.problemsNote,
      note !== '' && note,
      count > 0 && button({ class: 'eui-link' }, () => void checkAll(), 'Check all files'),
    );
  }
}
