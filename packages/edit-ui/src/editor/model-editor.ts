import { checkOptions } from '@emfkit/ecore/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { element } from '../dom/elements.js';
import type { IconFactory } from '../look/item-icons.js';
import { mount } from '../look/mount.js';
import { Batch } from '../model/batch.js';
import { CANCELLED, messageOf } from '../model/commands.js';
import { counted, nameOf } from '../model/items.js';
import { ifLoaded, loaders } from '../model/loader.js';
import { ProblemFeed, type ProblemSource } from '../model/problems.js';
import { Progress } from '../model/progress.js';
import { type ConsoleLanguage, ConsolePanel } from '../panels/console-panel.js';
import type { PanelContext } from '../panels/panel-context.js';
import { ProblemsPanel } from '../panels/problems-panel.js';
import { ReferencesPanel } from '../panels/references-panel.js';
import { PropertySheet } from '../properties/property-sheet.js';
import { ModelTree, type ModelTreeOptions, type TreeHooks, treeHooks } from '../tree/model-tree.js';
import { ask, type Question } from '../widgets/dialog.js';
import { splitter } from '../widgets/splitter.js';
import { Tabs } from '../widgets/tabs.js';
import { Breadcrumbs } from './breadcrumbs.js';
import { Controls } from './controls.js';
import { extensions } from './extension.js';
import { Messages, type Notice } from './messages.js';
import { ViewActions } from './view-actions.js';
import type { Workbench } from './workbench.js';

/** What an editor edits, and what it offers beside that. */
export interface ModelEditorOptions extends Pick<ModelTreeOptions, 'folders'> {
  /** All its resources are shown. The first gives the title, and is expanded. */
  readonly domain: TransactionalEditingDomain;
  /** With it there is a problem list, and there are markers. */
  readonly problems?: ProblemSource;
  /** With it there is a console. */
  readonly console?: ConsoleLanguage;
  /**
   * With it there is a Save button, and leaving the page with unsaved edits warns. It must write every resource that can
   * be edited. If it rejects, the editor shows why. It resolves to false if it has not saved and has told the user itself.
   */
  readonly save?: () => PromiseLike<boolean | void>;
  /** Draws the images that the providers name. By default a class gets its initial, in a colour of its own. */
  readonly icon?: IconFactory;
  /** Where to listen for keys. By default in the editor; one that fills its page should take `window`. */
  readonly keyTarget?: EventTarget;
  /** Leaves undo, redo and the theme to the application around it, such as VS Code: it has no buttons or keys for them, and its panels start folded. */
  readonly hosted?: boolean;
}

/** Below this width in pixels the panes are stacked, and the panels start folded away. */
const NARROW = 640;

/** A tree, a property sheet and the actions on them: an editor for any model. It leaves the domain yours to dispose. */
export class ModelEditor {
  /** The editor, which fills its container. */
  readonly element: HTMLElement = element('div', { class: 'eui-editor', tabindex: -1 });
  /** Its tree, which has the selection. */
  readonly tree: ModelTree;
  /** Its property sheet. */
  readonly sheet: PropertySheet;
  readonly #options: ModelEditorOptions;
  readonly #problems: ProblemFeed;
  readonly #problemsPanel: ProblemsPanel | null;
  readonly #tabs: Tabs;
  readonly #controls: Controls;
  readonly #breadcrumbs: Breadcrumbs;
  readonly #messages = new Messages();
  readonly #batch = new Batch(() => this.#update());
  readonly #listeners = new Set<() => void>();
  readonly #life = new AbortController();
  readonly #stops: (() => void)[];
  /** Counts the changes of the history, to tell whether one came during a save. */
  #revision = 0;
  #savedRevision = 0;
  #isMarkedDirty = false;
  #title: string | null = null;
  #saving: Promise<boolean> = Promise.resolve(true);

  /** Appends an editor to `container`, which should have a height, and selects the first object. */
  constructor(container: Element | ShadowRoot, options: ModelEditorOptions) {
    checkOptions('ModelEditor', options, {
      console: 'any',
      domain: 'object',
      folders: 'any',
      hosted: 'boolean',
      icon: 'function',
      keyTarget: 'any',
      problems: 'any',
      save: 'function',
    });
    const { domain, problems, icon, folders, keyTarget = this.element } = (this.#options = options);
    const [treePane, sheetPane] = [element('div', { class: 'eui-pane' }), element('div', { class: 'eui-pane' })];
    const panes = element('div', { class: 'eui-panes' }, treePane, sheetPane);
    const body = element('div', { class: 'eui-body' }, panes);
    this.element.append(
      this.#messages.notices,
      element('div', { class: 'eui-middle' }, body),
      this.#messages.toast,
      Progress.of(domain).element,
    );
    mount(container, this.element);

    const refuse = (reason: string): void => this.say(reason, reason === CANCELLED ? 'info' : 'error');
    const goTo: PanelContext['goTo'] = (subject, focus) => view.goTo(subject, focus);
    this.tree = new ModelTree(treePane, { domain, problems, icon, folders, onRefusal: refuse });
    this.sheet = new PropertySheet(sheetPane, { domain, problems, icon, onOpen: goTo });
    const report: Workbench['report'] = (summary, details) => this.#messages.report(this.element, summary, details);
    const bench = { domain, icon, refuse, report, tree: this.tree, host: this.element };
    const view = new ViewActions(bench, this.sheet);
    const context = { domain, icon, goTo, selection: () => this.tree.selection };
    this.#problems = ProblemFeed.of(problems);
    const panels = {
      problems: (this.#problemsPanel = problems ? new ProblemsPanel(context, () => this.#problems.current.all) : null),
      references: new ReferencesPanel(context),
      console: options.console ? new ConsolePanel(context, options.console) : null,
    };
    const isOpen = problems !== undefined && !options.hosted && this.element.clientWidth >= NARROW;
    const tabs = (this.#tabs = new Tabs(
      'Panels',
      Object.values(panels).filter((each) => each !== null),
      isOpen,
    ));
    const save = options.save ? () => this.save() : null;
    this.#controls = new Controls(bench, {
      sheet: this.sheet,
      tabs,
      view,
      panels,
      save,
      hosted: options.hosted ?? false,
    });
    this.#breadcrumbs = new Breadcrumbs(domain.providers, goTo);

    treePane.after(splitter({ label: 'Width of the tree', container: panes, orientation: 'vertical', share: 52 }));
    body.append(
      splitter({ label: 'Height of the tree', container: body, orientation: 'horizontal', share: 72 }),
      tabs.element,
    );
    this.element.prepend(this.#controls.toolbar.element);
    body.parentElement?.after(this.#breadcrumbs.element);

    const hooks = treeHooks.get(this.tree) as TreeHooks;
    hooks.onDropped = (outcome, lost) =>
      outcome ? this.say(outcome) : report(`The copy lacks ${counted(lost.length, 'reference')}`, lost);
    extensions.set(this, {
      ...bench,
      goTo,
      treeHooks: hooks,
      status: this.#controls.toolbar.status,
      problemsNote: panels.problems?.note ?? element('p'),
      setTitle: (title) => void (this.#title = title),
      addSidebar: (pane) => {
        const container = body.parentElement as HTMLElement;
        body.before(
          pane.element,
          splitter({ label: 'Width of the files', container, orientation: 'vertical', share: 17 }),
        );
        this.#controls.addSidebar(pane);
      },
      addPanel: (panel, action) => this.#controls.addPanel(panel, action),
      addActions: (actions) => this.#controls.add(actions),
      includeInSave: () => void (this.#savedRevision = this.#revision),
      update: () => {
        this.tree.viewer.updateLabels();
        this.sheet.refresh();
        this.#batch.request();
      },
    });

    this.#stops = this.#listen(keyTarget);
    const root = ifLoaded(() => domain.resourceSet.resources.at(0)?.contents.at(0), undefined);
    if (root !== undefined) void this.tree.viewer.expand(root);
    this.tree.select(root === undefined ? [] : [root]);
    this.#update();
  }

  /** Whether the model has edits that are not saved. */
  get isDirty(): boolean {
    return this.#isMarkedDirty || this.#options.domain.commandStack.isDirty;
  }

  /** Makes it dirty until the next save, wherever the history stands, as when the file has been deleted. */
  markDirty(): void {
    this.#isMarkedDirty = true;
    this.#batch.request();
  }

  /** Calls `listener` when the model, the selection or `isDirty` may differ. Returns the function that stops it. */
  observe(listener: () => void): () => void {
    const entry = (): void => listener();
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** Puts text that is being typed into the model. Resolves to false if that refuses it. */
  async commit(): Promise<boolean> {
    await this.tree.viewer.commitEditing();
    return !this.tree.viewer.isEditing && (await this.sheet.commit());
  }

  /** Commits and saves, after any save that is under way. Resolves to whether that worked, and never rejects. */
  save(): Promise<boolean> {
    return (this.#saving = this.#saving.then(() => this.#save()));
  }

  /** Shows a message for some seconds. */
  say(message: string, severity: 'info' | 'error' = 'info'): void {
    this.#messages.say(message, severity);
  }

  /** Shows a notice until the user dismisses it. Returns the function that takes it down. */
  showNotice(notice: Notice): () => void {
    return this.#messages.show(notice);
  }

  /** Asks in a modal dialog. Resolves to the answer, or to null if the user closes it without one. */
  ask<const T extends string>(question: Question<T>): Promise<T | null> {
    return Progress.of(this.#options.domain).pause(ask(this.element, question));
  }

  /** Gives the tree the keyboard. */
  focus(): void {
    this.tree.focus();
  }

  /** Takes the editor out of the page, and stops following the model. */
  dispose(): void {
    for (const stop of this.#stops) stop();
    for (const part of [this.#batch, this.#tabs, this.sheet, this.tree]) part.dispose();
    this.#messages.hush();
    this.#life.abort();
    this.element.remove();
  }

  #listen(keyTarget: EventTarget): (() => void)[] {
    const { domain, save } = this.#options;
    const { signal } = this.#life;
    const { request } = this.#batch;
    const warn = (event: Event): void => {
      if (this.isDirty || this.sheet.hasDraft || this.tree.viewer.isEditing) event.preventDefault();
    };
    keyTarget.addEventListener('keydown', this.#controls.onKey as EventListener, { signal });
    if (save !== undefined) window.addEventListener('beforeunload', warn, { signal });
    return [
      this.tree.viewer.on('selection', ({ elements }) => {
        this.sheet.items = elements.filter((row) => !loaders.get(domain)?.isFolder(row));
        if (this.sheet.hasDraft) void this.#settleDraft();
        request();
      }),
      this.#problems.observe(request),
      domain.resourceSet.observe(request),
      domain.commandStack.observe(({ kind }) => {
        if (kind === 'save') this.#isMarkedDirty = false;
        else this.#revision++;
        request();
      }),
    ];
  }

  /** The sheet is about to show other items, and its own complaint goes with the field. */
  async #settleDraft(): Promise<void> {
    if (!(await this.sheet.commit())) this.say('The value that you typed does not fit, and was not kept.', 'error');
  }

  async #save(): Promise<boolean> {
    const { domain, save } = this.#options;
    if (save === undefined) return false;
    this.#messages.hush();
    if (!(await this.commit())) {
      this.say('Nothing was saved. Correct the value first, or press Escape to take it back.', 'error');
      return false;
    }
    this.#savedRevision = this.#revision;
    try {
      if ((await save()) === false) return false;
    } catch (error) {
      const message = `${messageOf(error)}\n\nYour edits are still here.`;
      await this.ask({ title: 'The model was not saved', message, answers: ['OK'] });
      return false;
    }
    if (this.#savedRevision === this.#revision) domain.commandStack.markSaved();
    else if (!this.isDirty) this.markDirty();
    this.say('Saved.');
    return true;
  }

  #update(): void {
    const { providers, resourceSet } = this.#options.domain;
    const { selection } = this.tree;
    this.sheet.items = selection;
    this.#controls.toolbar.update(
      this.#title ?? nameOf(providers, resourceSet.resources.at(0) ?? resourceSet),
      this.isDirty,
    );
    this.#breadcrumbs.update(selection);
    if (this.#problemsPanel !== null) this.#tabs.setCount(this.#problemsPanel, this.#problems.current.all.length);
    this.#tabs.update();
    for (const listener of [...this.#listeners]) listener();
  }
}
