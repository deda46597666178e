import { groupBy } from '@emfkit/ecore/internal';
import type { ModelEditor } from '@emfkit/edit-ui';
import {
  type Action,
  button,
  element,
  extensionOf,
  glyph,
  glyphButton,
  itemIcon,
  keysOf,
  type MenuEntry,
  showMenu,
} from '@emfkit/edit-ui/internal';
import { type Label, TreeViewer } from '@emfkit/viewers';
import { FileActions, folderIn, nameIn } from './file-actions.js';
import type { FileStore } from './file-store.js';
import type { OpenFiles } from './open-files.js';

const collator = new Intl.Collator(undefined, { numeric: true });

/** The files of a project by name, in their folders. A path that ends in a slash is a folder, and the empty one the top. */
export class FilePane {
  readonly element = element('section', { class: 'files', 'aria-label': 'Project' });
  readonly #viewer: TreeViewer<string>;
  readonly #actions: FileActions;
  readonly #rows = element('div', { class: 'files-rows' });
  readonly #start: HTMLElement;
  #children = new Map<string, string[]>();
  /** The file of the editor's selection, when that was last selected here. */
  #followed: string | null = null;
  #listed: string | null = null;

  constructor(
    editor: ModelEditor,
    private readonly store: FileStore,
    private readonly files: OpenFiles,
  ) {
    const bench = extensionOf(editor);
    const actions = (this.#actions = new FileActions(editor, store, files));
    const reason = (): string | null => store.readOnlyReason;
    const creating: Action[] = [
      {
        label: 'New metamodel…',
        glyph: 'add',
        keys: ['Alt+Shift+M'],
        scope: 'text',
        reason,
        run: () => actions.newMetamodel(this.#folder),
      },
      {
        label: 'New model…',
        glyph: 'add',
        keys: ['Alt+Shift+N'],
        scope: 'text',
        reason,
        run: () => actions.newModel(this.#folder),
      },
    ];
    const creations = (): MenuEntry[] =>
      creating.map(({ label, keys, run }) => ({ label, keys: keys?.[0], reason: reason(), run }));
    const add = glyphButton(
      'add',
      'New file',
      () => showMenu(bench.host, 'New file', creations(), add.getBoundingClientRect()),
      { 'aria-haspopup': 'menu' },
    );
    const begin = button({ class: 'eui-button eui-primary' }, () => void actions.newMetamodel(''), 'New metamodel');
    this.#start = element(
      'div',
      { class: 'files-start' },
      element('p', {}, 'There are no models yet. A metamodel says which classes they can have.'),
      reason() === null && begin,
    );
    this.element.append(
      element('div', { class: 'files-head' }, element('h2', {}, 'Files'), add),
      this.#start,
      this.#rows,
    );
    bench.addSidebar(this);
    bench.addActions([
      ...creating,
      { label: 'Open a file…', glyph: 'folder', keys: ['Mod+O'], scope: 'anywhere', run: () => actions.open() },
      { label: 'Go to the files', keys: ['Mod+Shift+E'], scope: 'anywhere', run: () => this.focus() },
      {
        label: 'Close the file',
        keys: ['Alt+Shift+W'],
        scope: 'tree',
        reason: () => (actions.selectedFile ? null : 'Nothing is selected.'),
        run: () => actions.selectedFile && files.close(actions.selectedFile),
      },
    ]);

    const destination = (path: string, target: string): string =>
      (isFolder(target) ? target : folderIn(target)) + nameIn(path);
    this.#viewer = new TreeViewer<string>(this.#rows, {
      name: 'Files',
      input: '',
      multiple: false,
      content: {
        children: (folder) => this.#children.get(folder) ?? [],
        hasChildren: isFolder,
        parent: (path) => (path === '' ? null : folderIn(path)),
      },
      label: (path) => this.#labelOf(path),
      dragAndDrop: {
        canDrop: ({ elements: [path], target, position }) =>
          path !== undefined &&
          reason() === null &&
          position === 'on' &&
          destination(path, target) !== path.replace(/\/$/, ''),
        drop: ({ elements: [path], target }) => void actions.move(path, destination(path, target)),
      },
    });
    this.#viewer.on('open', ({ element: path }) => this.#open(path));
    this.#viewer.on('contextMenu', ({ x, y }) =>
      showMenu(bench.host, 'File actions', [...this.#entries(), ...creations()], {
        left: x,
        right: x,
        top: y,
        bottom: y,
      }),
    );
    this.#rows.addEventListener('click', ({ target }) => {
      const path = this.#viewer.pathAt(target)?.element;
      if (path !== undefined && !isFolder(path)) void actions.open(path).then(() => this.focus());
    });
    this.#rows.addEventListener(
      'keydown',
      (event) => {
        const entry = this.#entries().find((each) => each !== 'separator' && each.keys === keysOf(event));
        if (entry === undefined || entry === 'separator') return;
        event.preventDefault();
        if (entry.reason) editor.say(entry.reason, 'error');
        else entry.run?.();
      },
      { capture: true },
    );
    store.observe(() => this.#update());
    editor.observe(() => this.#update());
    this.#update();
  }

  focus(): void {
    if (this.#rows.hidden) return this.#start.querySelector('button')?.focus();
    this.#viewer.focus();
  }

  /** Where a new file goes unless the user says otherwise. */
  get #folder(): string {
    const [path = ''] = this.#viewer.selection;
    return isFolder(path) ? path : folderIn(path);
  }

  #open(path: string): void {
    if (!isFolder(path)) void this.#actions.open(path);
    else if (this.#viewer.isExpanded(path)) this.#viewer.collapse(path);
    else void this.#viewer.expand(path);
  }

  #entries(): MenuEntry[] {
    const path = this.#viewer.selection.at(0);
    if (path === undefined) return [];
    const [resource, reason] = [this.store.resourceAt(path), this.store.readOnlyReason];
    return [
      resource && this.files.has(resource)
        ? { label: 'Close', run: () => this.files.close(resource) }
        : { label: 'Open', run: () => this.#open(path) },
      { label: 'Rename or move…', icon: glyph('rename'), keys: 'F2', reason, run: () => void this.#actions.move(path) },
      { label: 'Delete…', icon: glyph('delete'), keys: 'Delete', reason, run: () => void this.#actions.delete(path) },
      'separator',
    ];
  }

  #labelOf(path: string): Label {
    if (isFolder(path)) return { text: nameIn(path), icon: glyph('folder') };
    const resource = this.store.resourceAt(path);
    return {
      text: nameIn(path),
      icon: itemIcon({ name: /\.ecore$/i.test(path) ? 'EPackage' : 'Resource' }) ?? undefined,
      bold: resource !== null && this.files.has(resource),
      detail: this.store.isUnsaved(path) ? 'unsaved' : undefined,
      tooltip: path,
    };
  }

  #update(): void {
    const { paths } = this.store;
    if (this.#listed !== (this.#listed = paths.join('\n'))) {
      const all = new Set(paths);
      for (const path of all) if (folderIn(path) !== '') all.add(folderIn(path));
      const sorted = [...all].sort((a, b) => Number(isFolder(b)) - Number(isFolder(a)) || collator.compare(a, b));
      this.#children = groupBy(sorted, folderIn);
      [this.#start.hidden, this.#rows.hidden] = [paths.length > 0, paths.length === 0];
      void this.#viewer.refresh();
    }
    this.#viewer.updateLabels();
    const file = this.#actions.selectedFile;
    const path = file && this.store.pathOf(file);
    if (path !== this.#followed && path && paths.includes(path)) void this.#viewer.select([(this.#followed = path)]);
  }
}

function isFolder(path: string): boolean {
  return path === '' || path.endsWith('/');
}
