import { arrangementFor, type Rules } from './arranger.js';
import { Children } from './children.js';
import type { ContentProvider } from './content.js';
import type { Task } from './task.js';
import { settle, subtree, TreeNode, unsettle } from './tree-node.js';
import { TreePath, type TreeTarget } from './tree-path.js';

/** The options and callbacks of a `NodeStore`. */
export interface NodeStoreOptions<T> {
  readonly content: ContentProvider<T>;
  readonly key: (element: T) => unknown;
  /** Something may look different now. */
  readonly onChange: () => void;
  /** The children of a node failed to load. */
  readonly onFailure: (node: TreeNode<T>, error: unknown) => void;
  /** A rule threw, or `hasChildren` did. */
  readonly onError: (error: unknown) => void;
}

/** The nodes of the elements that the tree has met, and the edits of them. */
export class NodeStore<T> {
  root: TreeNode<T>;
  /** Whether nodes were added, removed or moved in this batch. */
  isEdited = false;
  /** The nodes that were removed in this batch, parents first. */
  removed: TreeNode<T>[] = [];

  readonly #nodes = new Map<unknown, TreeNode<T>[]>();
  #rules: Rules<T>;
  #batch = 0;
  #round = 0;

  constructor(
    readonly options: NodeStoreOptions<T>,
    input: T,
    rules: Rules<T>,
  ) {
    this.#rules = rules;
    this.root = this.#createRoot(input);
  }

  get rules(): Rules<T> {
    return this.#rules;
  }

  set rules(rules: Rules<T>) {
    this.#rules = rules;
    for (const node of subtree(this.root)) {
      node.children?.unplaceAll();
      if (node.children) this.#edited(node);
    }
  }

  /** Forgets all nodes, and starts over with an input whose children are not loaded yet. */
  reset(input: T): void {
    this.#nodes.clear();
    this.#release(this.root);
    this.removed = [];
    this.root = this.#createRoot(input);
    this.#edited(this.root);
  }

  /** The known nodes of an element, or the one at a path. */
  find(target: TreeTarget<T>): readonly TreeNode<T>[] {
    if (!(target instanceof TreePath)) return this.withKey(this.options.key(target));
    let node: TreeNode<T> | undefined = this.root;
    for (const segment of target.segments) node &&= this.childOf(node, this.options.key(segment));
    return node ? [node] : [];
  }

  withKey(key: unknown): readonly TreeNode<T>[] {
    return this.#nodes.get(key) ?? [];
  }

  childOf(parent: TreeNode<T>, key: unknown): TreeNode<T> | undefined {
    return this.withKey(key).find((node) => node.parent === parent);
  }

  /** The node that this batch made for the element of a removed one, which means that the element has moved. */
  successorOf(removed: TreeNode<T>): TreeNode<T> | undefined {
    return this.withKey(removed.key).find((node) => node.batch === this.#batch);
  }

  /** Asks for the children of a node, unless they are there or on their way. */
  load(node: TreeNode<T>): void {
    if (!node.request && (!node.children || node.status)) this.reload(node);
  }

  /** Asks for the children of a node, and drops the answer to any earlier request. */
  reload(node: TreeNode<T>): void {
    if (node.isRemoved) return;
    node.request?.controller.abort();
    node.request = undefined;
    const controller = new AbortController();
    const { signal } = controller;
    const adopt = (elements: Iterable<T>): void => void (signal.aborted || this.#adopt(node, [...elements]));
    const fail = (error: unknown): void => void (signal.aborted || this.#fail(node, error));
    try {
      const answer = this.options.content.children(node.element, {
        get path() {
          return node.path;
        },
        signal,
      });
      if (typeof answer !== 'object' || !('then' in answer)) return adopt(answer);
      const done = new Promise<void>((resolve) => {
        signal.addEventListener('abort', () => resolve());
        Promise.resolve(answer).then(adopt).catch(fail).then(resolve, this.options.onError);
      });
      node.request = { controller, done };
      node.status = node.children?.listed.size ? undefined : { kind: 'status', owner: node };
      this.touch(node);
    } catch (error) {
      fail(error);
    }
  }

  /** Waits until a node has no pending request. */
  *arrival(node: TreeNode<T>): Task {
    while (node.request) yield node.request.done;
  }

  /** Whether a node has children to show, or is said to. The tree must be settled. */
  isExpandable(node: TreeNode<T>): boolean {
    if (!node.children && !node.status && !this.options.content.hasChildren) this.load(node);
    if (node.status) return true;
    this.arrange(node);
    if (node.children) return node.children.shown.size > 0;
    if (node.guess?.round !== this.#round) {
      node.guess = { round: this.#round, hasChildren: this.#guess(node) };
    }
    return node.guess.hasChildren;
  }

  /** Puts elements among the children of a node, starting at an index of the model. One that is there already moves. */
  insert(parent: TreeNode<T>, index: number, elements: readonly T[]): void {
    const { children } = parent;
    if (children) {
      const byKey = new Map(elements.map((element) => [this.options.key(element), element]));
      const nodes = Array.from(byKey, ([key, element]) => this.#takeChild(parent, key, element));
      let at = index < 0 ? children.listed.size : Math.min(index, children.listed.size);
      for (const node of nodes) children.insert(at++, node);
    }
    this.childrenChanged(parent);
  }

  remove(node: TreeNode<T>): void {
    if (!node.parent || node.isRemoved) return;
    node.parent.children!.remove(node);
    this.#release(node);
    this.childrenChanged(node.parent);
  }

  /** Notes an edit of a node's children. An answer that is on its way may predate it, and so is asked for again. */
  childrenChanged(parent: TreeNode<T>): void {
    parent.guess = undefined;
    if (parent.request) this.reload(parent);
    this.#edited(parent);
  }

  /** Has `hasChildren` asked again for all nodes, after an edit whose parent is unknown. */
  doubtGuesses(): void {
    this.#round++;
    this.options.onChange();
  }

  /** Has a node labelled, filtered and sorted again, with an element that may be another object with its key. */
  update(node: TreeNode<T>, element: T): void {
    const { filters, compare, folders } = this.#rules;
    const canMove = filters.length > 0 || compare !== undefined || typeof folders === 'function';
    this.#renew(node, element);
    if (canMove && node.parent) {
      node.parent.children!.unplace(node);
      this.#edited(node.parent);
    }
    this.options.onChange();
  }

  /** Asks again for the children of nodes, and if `isDeep` for all known children below them, level by level. */
  *refresh(nodes: readonly TreeNode<T>[], isDeep: boolean): Task {
    for (const node of nodes) this.update(node, node.element);
    while (nodes.length > 0) {
      const loaded = nodes.filter((node) => node.children ?? node.status);
      for (const node of loaded) this.reload(node);
      for (const node of loaded) yield* this.arrival(node);
      nodes = isDeep ? loaded.flatMap((node) => node.children?.listed.values() ?? []) : [];
    }
  }

  /** Notes that the rows below a node may have changed. */
  touch(node: TreeNode<T>): void {
    unsettle(node);
    this.options.onChange();
  }

  /** Filters, sorts and groups the children of one node. */
  arrange(node: TreeNode<T>): void {
    node.children?.arrange(() => arrangementFor(node, this.#rules, this.options.onError));
  }

  settle(): void {
    settle(this.root, (node) => this.arrange(node));
  }

  endBatch(): void {
    this.#batch++;
    this.removed = [];
    this.isEdited = false;
  }

  /** This is called in the middle of drawing, which must not be cut short by a provider that throws. */
  #guess({ element, path }: TreeNode<T>): boolean {
    try {
      return this.options.content.hasChildren?.(element, path) ?? false;
    } catch (error) {
      this.options.onError(error);
      return false;
    }
  }

  #createRoot(input: T): TreeNode<T> {
    const root = this.#create(input, this.options.key(input), undefined);
    root.isExpanded = true;
    return root;
  }

  #create(element: T, key: unknown, parent: TreeNode<T> | undefined): TreeNode<T> {
    const node = new TreeNode(element, key, parent, this.#batch);
    if (!this.#nodes.get(key)?.push(node)) this.#nodes.set(key, [node]);
    return node;
  }

  #renew(node: TreeNode<T>, element: T): TreeNode<T> {
    this.isEdited ||= node.element !== element;
    node.element = element;
    node.guess = undefined;
    node.version++;
    return node;
  }

  /** A node for a child, which is in no list: a new one, or the one that it had. */
  #takeChild(parent: TreeNode<T>, key: unknown, element: T): TreeNode<T> {
    const known = this.childOf(parent, key);
    if (known) parent.children!.remove(known);
    return known ? this.#renew(known, element) : this.#create(element, key, parent);
  }

  /** Gives a node these children. Those that it had already keep their nodes, and so their state. */
  #adopt(parent: TreeNode<T>, elements: readonly T[]): void {
    const keys = elements.map((element) => this.options.key(element));
    const spare = new Map<unknown, TreeNode<T>[]>();
    parent.children ??= new Children(parent);
    for (const node of parent.children.listed.values().reverse()) {
      if (!spare.get(node.key)?.push(node)) spare.set(node.key, [node]);
    }
    const nodes = elements.map((element, index) => {
      const known = spare.get(keys[index])?.pop();
      return known ? this.#renew(known, element) : this.#create(element, keys[index], parent);
    });
    for (const left of spare.values()) for (const node of left) this.#release(node);
    parent.children.replaceAll(nodes);
    parent.request = parent.status = undefined;
    this.#edited(parent);
  }

  #fail(node: TreeNode<T>, error: unknown): void {
    node.request = undefined;
    node.status = { kind: 'status', owner: node, failure: { error } };
    this.touch(node);
    this.options.onFailure(node, error);
  }

  #release(top: TreeNode<T>): void {
    for (const node of subtree(top)) {
      node.isRemoved = true;
      node.request?.controller.abort();
      node.request = undefined;
      this.removed.push(node);
      const others = this.withKey(node.key).filter((other) => other !== node);
      if (others.length > 0) this.#nodes.set(node.key, others);
      else this.#nodes.delete(node.key);
    }
  }

  #edited(parent: TreeNode<T>): void {
    this.isEdited = true;
    this.touch(parent);
  }
}
