import { isEObject, type ModelNotifier, Resource } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { type Label, TreeViewer, type TreeViewerOptions } from '@emfkit/viewers';
import { element } from '../dom/elements.js';
import { glyph } from '../look/glyphs.js';
import type { IconFactory } from '../look/item-icons.js';
import { itemLabel } from '../look/item-label.js';
import { addStyles, mount } from '../look/mount.js';
import { Batch } from '../model/batch.js';
import { messageOf } from '../model/commands.js';
import { itemFor, roleOf } from '../model/items.js';
import { type Loader, loaders } from '../model/loader.js';
import { ProblemFeed, type ProblemSource } from '../model/problems.js';
import { ChildEdits } from './child-edits.js';
import { dragging, renaming } from './tree-editing.js';

/** What a model tree shows, and with what. */
export interface ModelTreeOptions extends Pick<TreeViewerOptions<unknown>, 'folders' | 'autoExpandLevel'> {
  /** Its providers give the rows, and its stack takes the edits. It stays yours to dispose. */
  readonly domain: TransactionalEditingDomain;
  /** The root, which has no row. By default the domain's resource set. */
  readonly input?: ModelNotifier;
  /** Gives markers to the objects that have problems, and fainter ones to all above them. */
  readonly problems?: ProblemSource;
  /** Draws the images that the providers name. By default a class gets its initial, in a colour of its own. */
  readonly icon?: IconFactory;
  /** Hears why a drop was refused or rolled back. Without it, the domain's `onError` gets the error. */
  readonly onRefusal?: (reason: string) => void;
}

/** What the editor around a tree, and the program around that, add to it. */
export interface TreeHooks {
  onDropped?: (outcome: string | null, lost: readonly string[]) => void;
  /** Called before some items are selected, so that a filter can let their files through. */
  onSelect?: (items: readonly unknown[]) => void;
  /** In a model that is loaded in part, it resolves once the last `select` has taken effect. */
  selected?: Promise<void>;
  /** Changes the label of an object or a resource. */
  decorate?: (subject: unknown, label: Label) => Label;
}

/** The hooks of each tree. */
export const treeHooks = new WeakMap<ModelTree, TreeHooks>();

/** Does something once the last `select` has taken effect, which is at once unless rows have to be loaded. */
export function afterSelecting(tree: ModelTree, then: () => void): void {
  const selected = treeHooks.get(tree)?.selected;
  if (selected === undefined) then();
  else void selected.then(then);
}

/** In the tool tip of a marker. */
const MOST_MESSAGES = 10;

/** A tree of what the item providers say. It follows the model, and renames and drops with commands. */
export class ModelTree {
  /** For expansion, filters and events. Its elements are items, which `providers.unwrap` turns into objects. */
  readonly viewer: TreeViewer<unknown>;
  readonly #domain: TransactionalEditingDomain;
  readonly #problems: ProblemFeed;
  readonly #edits: ChildEdits;
  readonly #batch = new Batch(() => this.#catchUp());
  readonly #stops: (() => void)[];
  readonly #hooks: TreeHooks = {};
  #host: HTMLElement | null = null;
  readonly #loader: Loader | undefined;
  #selecting = 0;
  #wasReloaded = false;

  /** Appends a tree to `container`, which should have a height. Throws a `ViewerError` for an invalid option. */
  constructor(container: Element | ShadowRoot, options: ModelTreeOptions) {
    checkOptions('ModelTree', options, {
      autoExpandLevel: 'any',
      domain: 'object',
      folders: 'any',
      icon: 'function',
      input: 'any',
      onRefusal: 'function',
      problems: 'any',
    });
    const { domain, input = domain.resourceSet, icon, folders, autoExpandLevel, onRefusal } = options;
    const { providers } = (this.#domain = domain);
    this.#problems = ProblemFeed.of(options.problems);
    this.#edits = new ChildEdits(providers);
    this.#loader = loaders.get(domain);
    treeHooks.set(this, this.#hooks);
    addStyles(container);
    this.viewer = new TreeViewer<unknown>(container, {
      name: 'Model',
      input,
      folders,
      autoExpandLevel,
      content: this.#loader?.content ?? {
        children: (item) => providers.children(item),
        hasChildren: (item) => providers.hasChildren(item),
        parent: (item) => providers.parent(item),
      },
      label: (item) => {
        if (this.#loader?.isFolder(item)) return { text: String(item), icon: glyph('folder') };
        const label = this.#labelOf(item, icon);
        return this.#hooks.decorate?.(providers.unwrap(item), label) ?? label;
      },
      editing: renaming(domain),
      dragAndDrop: dragging(domain, {
        host: () => this.element.closest<HTMLElement>('.eui') ?? this.#dialogHost(),
        onDropped: (affected, outcome, lost) => {
          this.select(affected);
          this.#hooks.onDropped?.(outcome, lost);
        },
        onFailure: (error) => (onRefusal ? onRefusal(messageOf(error)) : domain.onError(error)),
      }),
    });
    this.#stops = [
      this.#problems.observe(this.#batch.request),
      providers.observe(domain.resourceSet, (notification) => {
        this.#wasReloaded ||= notification.change.property === 'isLoaded';
        if (notification.children) this.#problems.outdate();
        // A loader's rows follow the model by themselves.
        if (this.#loader === undefined) this.#edits.note(notification);
        this.#batch.request();
      }),
    ];
  }

  /** The tree, which fills its container. */
  get element(): HTMLElement {
    return this.viewer.element;
  }

  /** The selected items, in the order of their rows. */
  get selection(): readonly unknown[] {
    this.#batch.flush();
    const { selection } = this.viewer;
    const loader = this.#loader;
    return loader ? selection.filter((row) => !loader.isFolder(row)) : selection;
  }

  /** Selects some items or objects, also those that an edit has only just added, and scrolls to the first. */
  select(items: readonly unknown[]): void {
    this.#batch.flush();
    this.#hooks.onSelect?.(items);
    const rows = items.map((each) => itemFor(this.#domain.providers, each));
    if (this.#loader === undefined) void this.viewer.select(rows);
    else this.#hooks.selected = this.#selectInFolders(rows, this.#loader).catch(this.#domain.onError);
  }

  /** Gives the tree the keyboard. */
  focus(): void {
    this.viewer.focus();
  }

  /** Takes the tree out of the page, and stops following the model. */
  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#batch.dispose();
    this.viewer.dispose();
    this.#host?.remove();
  }

  /** A tree by itself has nothing around it that has our styles. */
  #dialogHost(): HTMLElement {
    if (this.#host === null)
      mount(this.element.parentNode as Element, (this.#host = element('div', { class: 'eui-layer' })));
    return this.#host;
  }

  async #selectInFolders(items: readonly unknown[], loader: Loader): Promise<void> {
    const turn = ++this.#selecting;
    const [paths] = await Promise.all([Promise.all(items.map((item) => loader.pathTo(item))), this.viewer.refresh()]);
    if (turn === this.#selecting) await this.viewer.select(paths);
  }

  #catchUp(): void {
    const { viewer } = this;
    const before = this.#wasReloaded ? { expansion: viewer.saveExpansion(), selection: viewer.selection } : null;
    this.#wasReloaded = false;
    this.#edits.applyTo(viewer);
    if (before !== null) {
      const successors = (items: readonly unknown[]): unknown[] => items.map((item) => this.#successorOf(item));
      void viewer.restoreExpansion(before.expansion.map((each) => ({ ...each, path: successors(each.path) })));
      void viewer.select(successors(before.selection), { reveal: false });
    }
    // A label may depend on anything, as that of a typed feature does on its type. So all in view are compared.
    viewer.updateLabels();
  }

  /** What has taken the place of an item whose resource was read again. */
  #successorOf(item: unknown): unknown {
    const { providers, resourceSet } = this.#domain;
    const object = providers.unwrap(item);
    const uri = isEObject(object) ? object.eProxyURI() : null;
    return uri === null ? item : itemFor(providers, resourceSet.getEObject(uri));
  }

  #labelOf(item: unknown, icon: IconFactory | undefined): Label {
    const { providers } = this.#domain;
    const subject = providers.unwrap(item);
    const label = { ...itemLabel(providers, item, icon), ...this.#markOf(subject) };
    if (subject instanceof Resource)
      return this.#domain.isReadOnly(subject) ? { ...label, detail: 'read-only' } : { ...label, bold: true };
    const role = roleOf(providers, item);
    return role === null ? label : { ...label, detail: `${label.detail ?? ''} in ${role}`.trim() };
  }

  #markOf(subject: unknown): Pick<Label, 'marker' | 'className'> {
    const { current } = this.#problems;
    const [own, severity] = [current.of(subject), current.worstWithin(subject)];
    if (severity === undefined) return {};
    if (own.at(0)?.severity !== severity)
      return { marker: { severity, text: 'Has problems inside' }, className: 'eui-inherited' };
    const messages = own.slice(0, MOST_MESSAGES).map(({ message }) => message);
    return { marker: { severity, text: messages.join('\n') } };
  }
}
