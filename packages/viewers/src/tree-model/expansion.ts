import type { NodeStore } from './node-store.js';
import { ancestorRows } from './rows.js';
import { descend, locateAll } from './search.js';
import type { Task } from './task.js';
import { type FolderRow, lineage, type Row, subtree, type TreeNode } from './tree-node.js';
import type { TreeTarget } from './tree-path.js';

/** What was expanded, for `restoreExpansion`. It survives JSON if the keys of the elements do. */
export type SavedExpansion = readonly {
  /** The keys of the elements on a path. */
  readonly path: readonly unknown[];
  /** For an open folder below that path: the keys that lead to the folder. */
  readonly folder?: readonly (number | string)[];
}[];

/** Which nodes and folders are expanded. */
export class Expansion<T> {
  readonly #store: NodeStore<T>;
  /** The nodes that were expanded or collapsed since the last `takeChanges`, each with the state that it had. */
  readonly #before = new Map<TreeNode<T>, boolean>();

  constructor(store: NodeStore<T>) {
    this.#store = store;
  }

  /** The expanded nodes, parents first, also those below a collapsed one. */
  get nodes(): TreeNode<T>[] {
    return subtree(this.#store.root).filter((node) => node.parent && node.isExpanded);
  }

  set(row: TreeNode<T> | FolderRow<T>, isExpanded: boolean): void {
    if (row.kind === 'element' && isExpanded) this.#store.load(row);
    if (!row.parent || row.isExpanded === isExpanded) return;
    if (row.kind === 'element' && !this.#before.has(row)) this.#before.set(row, row.isExpanded);
    row.isExpanded = isExpanded;
    this.#store.touch(row.kind === 'element' ? row : row.owner);
  }

  /** The nodes whose state has changed since the last call. */
  takeChanges(): TreeNode<T>[] {
    const changed = [...this.#before].filter(([node, before]) => !node.isRemoved && node.isExpanded !== before);
    this.#before.clear();
    return changed.map(([node]) => node);
  }

  /** Expands everything that hides a row. */
  uncover(row: Row<T>): void {
    for (const ancestor of ancestorRows(row)) if (!ancestor.isExpanded) this.set(ancestor, true);
  }

  /** Shows a number of levels below some nodes. Folders are opened only if the number is infinite. */
  *expand(nodes: readonly TreeNode<T>[], levels: number): Task {
    const store = this.#store;
    for (let level = 1; level <= levels && nodes.length > 0; level++) {
      const parents = nodes.filter(
        (node) => !node.parent || (!(level > 1 && this.#isInItself(node)) && store.isExpandable(node)),
      );
      for (const node of parents) this.set(node, true);
      for (const node of parents) yield* store.arrival(node);
      if (level === levels) return;
      nodes = parents.flatMap((node) => {
        if (!node.isExpanded || node.isRemoved || !node.children) return [];
        store.arrange(node);
        if (levels === Infinity) this.#setFolders(node, true);
        return node.children.shown.values();
      });
    }
  }

  /** Collapses all that shows more than a number of levels below a node. */
  collapse(top: TreeNode<T>, levels: number): void {
    const depths = new Map<TreeNode<T> | undefined, number>([[top.parent, -1]]);
    for (const node of subtree(top)) {
      const depth = depths.get(node.parent)! + 1;
      if (node.children) depths.set(node, depth);
      if (depth < levels) continue;
      this.set(node, false);
      this.#setFolders(node, false);
    }
  }

  /** Expands these targets, and collapses all else. */
  *replace(targets: readonly TreeTarget<T>[]): Task {
    const { root } = this.#store;
    for (const node of this.nodes) this.set(node, false);
    for (const target of targets) {
      const nodes = yield* locateAll(this.#store, target);
      if (root.isRemoved) return;
      yield* this.expand(nodes, 1);
    }
  }

  save(): SavedExpansion {
    return subtree(this.#store.root).flatMap((node) => {
      const folders = node.children?.top.all().filter(({ isExpanded, count }) => isExpanded && count > 0) ?? [];
      const isExpanded = node.isExpanded && node.parent;
      if (!isExpanded && folders.length === 0) return [];
      const path = lineage(node).map(({ key }) => key);
      return [...(isExpanded ? [{ path }] : []), ...folders.map(({ keys }) => ({ path, folder: keys }))];
    });
  }

  *restore(saved: SavedExpansion): Task {
    const store = this.#store;
    const { root } = store;
    this.collapse(root, 0);
    for (const { path, folder } of saved) {
      const node = yield* descend(store, root, path);
      if (!node) continue;
      store.load(node);
      if (!folder) this.set(node, true);
      yield* store.arrival(node);
      store.arrange(node);
      const found = folder && node.children?.top.find(folder);
      if (found) this.set(found, true);
    }
  }

  #setFolders(node: TreeNode<T>, isExpanded: boolean): void {
    for (const folder of node.children?.top.all() ?? []) this.set(folder, isExpanded);
  }

  /** Whether a node's element is its own ancestor, in which case expanding all would never end. */
  #isInItself(node: TreeNode<T>): boolean {
    const twins = this.#store.withKey(node.key);
    if (twins.length === 1) return false;
    return [this.#store.root, ...lineage(node.parent!)].some((ancestor) => ancestor.key === node.key);
  }
}
