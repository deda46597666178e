import type { Rules } from './arranger.js';
import { Expansion } from './expansion.js';
import { NodeStore, type NodeStoreOptions } from './node-store.js';
import { ancestorRows, isPresent, rowAt } from './rows.js';
import { locate, locateAll } from './search.js';
import type { Task } from './task.js';
import type { Row, TreeNode } from './tree-node.js';
import { TreePath, type TreeTarget } from './tree-path.js';
import { TreeSelection } from './tree-selection.js';

/**
 * All of a tree that needs no DOM. Edits are gathered in a batch, and `commit` updates the rows and the selection for
 * them.
 */
export class TreeModel<T> {
  readonly store: NodeStore<T>;
  readonly expansion: Expansion<T>;
  readonly selection: TreeSelection<T>;

  constructor(options: NodeStoreOptions<T>, input: T, rules: Rules<T>) {
    this.store = new NodeStore(options, input, rules);
    this.expansion = new Expansion(this.store);
    this.selection = new TreeSelection(this.store);
  }

  /** The number of rows, as of the last commit. */
  get count(): number {
    return this.store.root.rows - 1;
  }

  rowAt(index: number): Row<T> {
    return rowAt(this.store.root, index);
  }

  reset(input: T): void {
    this.store.reset(input);
    this.selection.focus = undefined;
    this.selection.set([]);
  }

  insert(parent: TreeTarget<T>, index: number, elements: readonly T[]): void {
    for (const node of [...this.store.find(parent)]) this.store.insert(node, index, elements);
  }

  remove(targets: readonly TreeTarget<T>[], parent?: TreeTarget<T>): void {
    const { store } = this;
    const parents = parent === undefined ? undefined : store.find(parent);
    for (const target of targets) {
      for (const node of store.find(target)) if (!parents || parents.includes(node.parent!)) store.remove(node);
    }
    if (parents) for (const node of parents) store.childrenChanged(node);
    else store.doubtGuesses();
  }

  update(targets: readonly TreeTarget<T>[]): void {
    for (const target of targets) {
      for (const node of this.store.find(target)) {
        this.store.update(node, target instanceof TreePath ? node.element : target);
      }
    }
  }

  *refresh(target: TreeTarget<T>, isDeep: boolean): Task {
    this.update([target]);
    yield* this.store.refresh([...this.store.find(target)], isDeep);
  }

  *expand(target: TreeTarget<T>, levels: number): Task {
    const nodes = yield* locateAll(this.store, target);
    this.#uncover(nodes);
    yield* this.expansion.expand(nodes, levels);
  }

  /** Gives a target a row, and returns its node. */
  *reveal(target: TreeTarget<T>): Task<TreeNode<T> | undefined> {
    const node = yield* locate(this.store, target);
    return node?.parent && this.#uncover([node])[0];
  }

  /** Selects those targets that are there, unless the selection is set in another way while they load. */
  *select(targets: readonly TreeTarget<T>[], reveal: boolean): Task<TreeNode<T>[]> {
    const turn = ++this.selection.turn;
    const nodes: TreeNode<T>[] = [];
    for (const target of targets) {
      const node = yield* locate(this.store, target);
      if (turn !== this.selection.turn) return [];
      if (node?.parent) nodes.push(node);
    }
    const present = reveal ? this.#uncover(nodes) : this.#present(nodes);
    this.selection.set(present);
    this.store.options.onChange();
    return present;
  }

  commit(): void {
    const { store, selection } = this;
    for (const node of store.removed) {
      const successor = node.isExpanded && store.successorOf(node);
      if (successor) this.expansion.set(successor, true);
    }
    store.settle();
    if (store.isEdited) {
      selection.follow();
      this.#keepFocusOutOfClosedFolders();
    }
    selection.repair();
    store.endBatch();
  }

  /** An edit can shift the row that the user is at into the next folder, or make folders appear around it. */
  #keepFocusOutOfClosedFolders(): void {
    const { focus } = this.selection;
    if (focus?.kind !== 'element' || !isPresent(focus)) return;
    const closed = ancestorRows(focus).filter((row) => !row.isExpanded);
    if (closed.some((row) => row.kind === 'element')) return;
    for (const folder of closed) this.expansion.set(folder, true);
    this.store.settle();
  }

  #present(nodes: readonly TreeNode<T>[]): TreeNode<T>[] {
    this.store.settle();
    return nodes.filter((node) => node.isPresent);
  }

  #uncover(nodes: readonly TreeNode<T>[]): TreeNode<T>[] {
    const present = this.#present(nodes);
    for (const node of present) this.expansion.uncover(node);
    return present;
  }
}
