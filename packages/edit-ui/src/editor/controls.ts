import { isInTextField, keysOf } from '../dom/keys.js';
import { messageOf } from '../model/commands.js';
import { whenLoaded } from '../model/loader.js';
import { Progress } from '../model/progress.js';
import type { PropertySheet } from '../properties/property-sheet.js';
import { type Anchor, type MenuEntry, showMenu } from '../widgets/menu.js';
import type { Panel, Tabs } from '../widgets/tabs.js';
import { type Action, menuItemOf } from './action.js';
import { creationAction } from './creation-actions.js';
import { EditActions } from './edit-actions.js';
import { showProgressOfGestures } from './long-gestures.js';
import { showKeys } from './keys-dialog.js';
import { Toolbar } from './toolbar.js';
import type { ViewActions } from './view-actions.js';
import type { Workbench } from './workbench.js';

const MANY_SELECTED = 1000;

/** The parts of an editor that its controls lead to. */
export interface Parts {
  readonly sheet: PropertySheet;
  readonly tabs: Tabs;
  readonly view: ViewActions;
  readonly panels: { readonly problems: Panel | null; readonly references: Panel; readonly console: Panel | null };
  readonly save: (() => unknown) | null;
  /** Whether undo, redo and the theme are left to the application around the editor. */
  readonly hosted: boolean;
}

/** Offers the actions of an editor in its toolbar, in the tree's menu, and on keys. */
export class Controls {
  readonly toolbar: Toolbar;
  readonly #actions: Action[];
  /** The groups of actions and the panes that were added later. */
  readonly #added: (readonly Action[])[] = [];
  readonly #sidebars: Pick<Panel, 'element' | 'focus'>[] = [];

  constructor(
    private readonly bench: Workbench,
    private readonly parts: Parts,
  ) {
    const { view, panels } = parts;
    const edit = new EditActions(bench);
    const create = [creationAction(bench, 'child'), creationAction(bench, 'sibling')];
    const save: Action[] = parts.save
      ? [{ label: 'Save', glyph: 'save', keys: ['Mod+S'], scope: 'anywhere', run: parts.save }]
      : [];
    const history = parts.hosted ? [] : [edit.undo, edit.redo];
    const theme = parts.hosted ? [] : [view.theme];
    const references = this.#showing(panels.references, {
      label: 'Who refers to this',
      glyph: 'references',
      keys: ['Mod+Shift+G'],
    });
    const menu = [
      create,
      [edit.rename, edit.duplicate, edit.moveUp, edit.moveDown],
      [edit.cut, edit.copy, edit.paste, edit.delete],
      history,
      [...references, view.expand, view.collapse],
    ];
    const help: Action = {
      label: 'Keyboard shortcuts',
      glyph: 'keyboard',
      keys: ['F1'],
      scope: 'anywhere',
      run: () => showKeys(bench.host, this.#actions),
    };
    const more: Action = {
      label: 'More actions',
      glyph: 'more',
      keys: ['F10'],
      scope: 'anywhere',
      entries: () => entriesOf([...menu, ...this.#added, [view.back, ...theme, help]]),
    };
    this.#actions = [
      ...save,
      ...menu.flat(),
      view.goToObject,
      view.back,
      view.properties,
      ...this.#showing(panels.problems, { label: 'Show the problems', keys: ['Mod+Shift+M'] }),
      ...this.#showing(panels.console, { label: 'Show the console', keys: ['Mod+E'] }),
      { label: 'Next pane', keys: ['F6'], scope: 'anywhere', run: () => this.#focusNextPane() },
      more,
      help,
    ];
    this.toolbar = new Toolbar(
      [
        [...save.map((action) => ({ action, look: 'labelled' as const })), ...history.map((action) => ({ action }))],
        [
          { action: create[0], look: 'labelled' },
          { action: create[1], look: 'optional' },
          { action: edit.delete, look: 'optional' },
        ],
        [
          { action: view.goToObject, look: 'search' },
          ...theme.map((action) => ({ action, look: 'optional' as const })),
          { action: more },
        ],
      ],
      (action, anchor) => void this.#invoke(action, anchor),
    );
    showProgressOfGestures(bench);
    bench.tree.viewer.on('open', ({ element }) => this.#open(element));
    bench.tree.viewer.on('contextMenu', ({ x, y }) => {
      const groups = [...menu, this.#added.flat().filter(({ scope }) => scope === 'tree')];
      void this.#asking(() =>
        showMenu(bench.host, 'Actions', entriesOf(groups), { left: x, right: x, top: y, bottom: y }),
      );
    });
  }

  add(actions: readonly Action[]): void {
    this.#added.push(actions);
    this.#actions.push(...actions);
  }

  addPanel(panel: Panel, action: Omit<Action, 'scope'>): () => void {
    const [showing] = this.#showing(panel, action);
    this.parts.tabs.add(panel);
    this.#actions.push(showing);
    return () => void showing.run?.();
  }

  addSidebar(pane: Pick<Panel, 'element' | 'focus'>): void {
    this.#sidebars.push(pane);
  }

  readonly onKey = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.isComposing) return;
    const { tree } = this.bench;
    const { sheet } = this.parts;
    const keys = keysOf(event);
    const path = event.composedPath();
    const isTyping = isInTextField(event) && (!path.includes(sheet.element) || sheet.hasDraft);
    if (keys === 'Escape') return tree.focus();
    const action = this.#actions.find((each) => each.keys?.includes(keys));
    if (action === undefined || (action.scope !== 'anywhere' && isTyping)) return;
    if (action.scope === 'tree' && !path.includes(tree.element)) return;
    if (action.runByBrowser && !tree.viewer.isEditing) return void action.runByBrowser();
    event.preventDefault();
    void this.#invoke(action, null);
  };

  /** Text that is being typed goes into the model first, since a click on the toolbar leaves the focus in it. */
  async #invoke(action: Action, anchor: Anchor | null): Promise<void> {
    const { host, tree, refuse } = this.bench;
    if (this.parts.sheet.hasDraft) await this.parts.sheet.commit();
    if (tree.viewer.isEditing) await tree.viewer.commitEditing();
    await this.#asking(() => {
      const reason = action.reason?.() ?? null;
      if (reason !== null) return refuse(reason);
      const entries = action.entries?.();
      if (entries) showMenu(host, action.label, entries, anchor ?? this.#selectedRow());
      else void action.run?.();
    });
  }

  /** Asking what can be done may need rows that are not loaded, and takes a while if very many are selected. */
  #asking(ask: () => void): Promise<void> {
    const { domain, tree, refuse } = this.bench;
    const work = (): Promise<void> => whenLoaded(domain, ask).catch((error: unknown) => refuse(messageOf(error)));
    return tree.selection.length > MANY_SELECTED ? Progress.of(domain).show('Looking at the selection', work) : work();
  }

  #selectedRow(): Anchor {
    const { element } = this.bench.tree.viewer;
    const row = element.querySelector('[aria-selected=true] .emf-label') ?? element;
    const { left, top, bottom } = row.getBoundingClientRect();
    return { left, right: left, top, bottom: row === element ? top : bottom + 4 };
  }

  /** A double click or Enter opens what has children, and otherwise leads to the properties. */
  #open(item: unknown): void {
    const { viewer } = this.bench.tree;
    if (!viewer.isExpandable(item)) this.parts.sheet.focus();
    else if (viewer.isExpanded(item)) viewer.collapse(item);
    else void Progress.of(this.bench.domain).ifLarge('Expanding', () => viewer.expand(item));
  }

  #showing(panel: Panel | null, action: Omit<Action, 'scope'>): Action[] {
    if (panel === null) return [];
    const run = (): void => {
      this.parts.tabs.show(panel);
      panel.focus();
    };
    return [{ ...action, scope: 'anywhere', run }];
  }

  #focusNextPane(): void {
    const { sheet, tabs } = this.parts;
    const panes = [this.bench.tree.viewer, sheet, tabs, ...this.#sidebars];
    const at = panes.findIndex(({ element }) => element.matches(':focus-within'));
    for (const pane of [...panes.slice(at + 1), ...panes]) {
      pane.focus();
      if (pane.element.matches(':focus-within')) return;
    }
  }
}

function entriesOf(groups: readonly (readonly Action[])[]): MenuEntry[] {
  return groups
    .flatMap((group): MenuEntry[] => (group.length > 0 ? ['separator', ...group.map(menuItemOf)] : []))
    .slice(1);
}
