import { isEObject, type ModelNotifier, Resource } from '@emfkit/ecore';
import type { TransactionalEditingDomain } from '@emfkit/transaction';
import { type Label, type Marker, TreeViewer, type TreeViewerOptions } from '@emfkit/viewers';
import type { IconFactory } from '../look/item-icons.js';
import { itemLabel } from '../look/item-label.js';
import { adoptStyles } from '../look/mount.js';
import { Batch } from '../model/batch.js';
import { itemFor } from '../model/items.js';
import { ProblemFeed, type ProblemSource } from '../model/problems.js';
import { ChildEdits } from './child-edits.js';
import { dragging, renaming } from './tree-editing.js';

/** What a model tree shows, and with what. */
export interface ModelTreeOptions extends Pick<TreeViewerOptions<unknown>, 'folders' | 'autoExpandLevel'> {
  readonly domain: TransactionalEditingDomain;
  /** The root, which has no row. By default the domain's resource set. */
  readonly input?: ModelNotifier;
  /** Gives markers to the objects that have problems, and fainter ones to all above them. */
  readonly problems?: ProblemSource;
  readonly icon?: IconFactory;
  /** Hears why a drop was rolled back. By default the domain's `onError` does. */
  readonly onRefusal?: (reason: string) => void;
}

/** A tree of what the item providers say. It follows the model, and renames and drops with commands. */
export class ModelTree {
  /** For expansion, filters and events. Its elements are items, which `providers.unwrap` turns into objects. */
  readonly viewer: TreeViewer<unknown>;
  readonly #domain: TransactionalEditingDomain;
  readonly #problems: ProblemFeed;
  readonly #edits: ChildEdits;
  readonly #batch = new Batch(() => this.#catchUp());
  readonly #stops: (() => void)[];
  /** What each row said when it was last drawn. */
  readonly #drawn = new WeakMap<object, string>();
  #wasReloaded = false;

  constructor(parent: Element | ShadowRoot, options: ModelTreeOptions) {
    const { domain, input = domain.resourceSet, icon, folders, autoExpandLevel } = options;
    const { onRefusal = (reason) => domain.onError(new Error(reason)) } = options;
    const { providers } = (this.#domain = domain);
    this.#problems = ProblemFeed.of(options.problems);
    this.#edits = new ChildEdits(providers);
    this.#stops = [
      this.#problems.observe(this.#batch.request),
      providers.observe(domain.resourceSet, (notification) => {
        this.#wasReloaded ||= notification.change.property === 'isLoaded';
        this.#edits.note(notification);
        this.#batch.request();
      }),
    ];
    adoptStyles(parent.getRootNode() as Partial<DocumentOrShadowRoot>);
    this.viewer = new TreeViewer<unknown>(parent, {
      name: 'Model',
      input,
      folders,
      autoExpandLevel,
      content: {
        children: (item) => providers.children(item),
        hasChildren: (item) => providers.hasChildren(item),
        parent: (item) => providers.parent(item),
      },
      label: (item) => {
        if (typeof item === 'object' && item !== null) this.#drawn.set(item, this.#lookOf(item));
        return { ...itemLabel(providers, item, icon), ...this.#signsOf(item) };
      },
      editing: renaming(domain),
      dragAndDrop: dragging(domain, ({ affected }, failure) =>
        failure === null ? this.select(affected) : onRefusal(failure),
      ),
    });
  }

  /** The selected items, in the order of their rows. */
  get selection(): readonly unknown[] {
    this.#batch.flush();
    return this.viewer.selection;
  }

  /** Selects some items or objects, also those that an edit has only just added, and scrolls to the first. */
  select(items: readonly unknown[]): void {
    this.#batch.flush();
    void this.viewer.select(items.map((each) => itemFor(this.#domain.providers, each)));
  }

  /** Takes the tree out of the page, and stops following the model. */
  dispose(): void {
    for (const stop of this.#stops) stop();
    this.#batch.dispose();
    this.viewer.dispose();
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
    const inView = Array.from(viewer.element.querySelectorAll('[role=treeitem]'), (row) => viewer.pathAt(row)?.element);
    viewer.update(
      inView.filter((item) => item !== undefined && this.#drawn.get(item as object) !== this.#lookOf(item)),
    );
  }

  /** What has taken the place of an item whose resource was read again. */
  #successorOf(item: unknown): unknown {
    const { providers, resourceSet } = this.#domain;
    const object = providers.unwrap(item);
    const uri = isEObject(object) ? object.eProxyURI() : null;
    return uri === null ? item : itemFor(providers, resourceSet.getEObject(uri));
  }

  #lookOf(item: unknown): string {
    const { providers } = this.#domain;
    return JSON.stringify([providers.text(item), providers.image(item), providers.style(item), this.#signsOf(item)]);
  }

  #signsOf(item: unknown): Partial<Label> {
    const subject = this.#domain.providers.unwrap(item);
    const [own, worst] = [this.#problems.current.of(subject), this.#problems.current.worstWithin(subject)];
    const isOwn = own.at(0)?.severity === worst;
    const text = isOwn
      ? own
          .slice(0, 10)
          .map(({ message }) => message)
          .join('\n')
      : 'Has problems inside';
    const marker: Marker | undefined = worst && { severity: worst, text };
    return {
      ...(marker && { marker, className: isOwn ? undefined : 'eui-inherited' }),
      ...(subject instanceof Resource && { bold: true }),
      ...(subject instanceof Resource && this.#domain.isReadOnly(subject) && { bold: false, detail: 'read-only' }),
    };
  }
}
