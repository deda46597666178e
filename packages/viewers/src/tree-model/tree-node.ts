import { type Child, type Children, NO_GROUPS } from './children.js';
import type { Folder } from './folder.js';
import { Entry } from './sequence.js';
import { TreePath } from './tree-path.js';

/** The first row below a node whose children are loading, or failed to load. */
export interface StatusRow<T> {
  readonly kind: 'status';
  readonly owner: TreeNode<T>;
  readonly failure?: { readonly error: unknown };
}

/** The row of a virtual folder. */
export type FolderRow<T> = Folder<TreeNode<T>>;

/** Whatever can have a row. */
export type Row<T> = TreeNode<T> | FolderRow<T> | StatusRow<T>;

/** An element at one place in the tree. The root node stands for the input, and has no row. */
export class TreeNode<T> implements Child<TreeNode<T>> {
  readonly kind = 'element';
  readonly listed: Entry<TreeNode<T>> = new Entry(this, 0);
  shown: Entry<TreeNode<T>> | undefined = undefined;
  groups = NO_GROUPS;
  rows = 1;

  /** Undefined until the content provider has given them. */
  children: Children<TreeNode<T>> | undefined = undefined;
  /** The pending request for children. `done` also resolves when it is aborted. */
  request: { readonly controller: AbortController; readonly done: Promise<void> } | undefined = undefined;
  status: StatusRow<T> | undefined = undefined;
  /** What `hasChildren` answered, and in which of the store's rounds of asking. */
  guess: { readonly round: number; readonly hasChildren: boolean } | undefined = undefined;
  isExpanded = false;
  isRemoved = false;
  /** Increases when its labels may have changed. */
  version = 0;
  /** Defined while `rows` is out of date. It then holds the children whose `rows` is out of date too. */
  unsettled: TreeNode<T>[] | undefined = undefined;

  constructor(
    public element: T,
    readonly key: unknown,
    readonly parent: TreeNode<T> | undefined,
    /** The batch of edits that made it. */
    readonly batch: number,
  ) {}

  get path(): TreePath<T> {
    const segments = lineage(this).map((node) => node.element);
    return new TreePath(segments);
  }

  /** Whether it is in the tree and passes the filters, as do its ancestors. It may be below a collapsed one. */
  get isPresent(): boolean {
    return !this.isRemoved && lineage(this).every((node) => node.shown);
  }
}

/** The nodes from the top level down to `node`. */
export function lineage<T>(node: TreeNode<T>): TreeNode<T>[] {
  const nodes: TreeNode<T>[] = [];
  for (let at = node; at.parent; at = at.parent) nodes.push(at);
  return nodes.reverse();
}

/** A node and the known nodes below it, in the order of the model, parents first. */
export function subtree<T>(top: TreeNode<T>): TreeNode<T>[] {
  const nodes: TreeNode<T>[] = [];
  const stack = [top];
  for (let node; (node = stack.pop());) {
    nodes.push(node);
    if (node.children) for (const child of node.children.listed.values().reverse()) stack.push(child);
  }
  return nodes;
}

/** Notes that the rows below a node may have changed, for `settle` to find. */
export function unsettle<T>(node: TreeNode<T>): void {
  let child: TreeNode<T> | undefined;
  for (let at: TreeNode<T> | undefined = node; at; child = at, at = at.parent) {
    const wasSettled = !at.unsettled;
    at.unsettled ??= [];
    if (child) at.unsettled.push(child);
    if (!wasSettled) return;
  }
}

/** Brings the rows of all unsettled nodes up to date, children before their parents. */
export function settle<T>(root: TreeNode<T>, arrange: (node: TreeNode<T>) => void): void {
  const nodes = root.unsettled ? [root] : [];
  for (const node of nodes) {
    arrange(node);
    for (const child of node.unsettled!) if (!child.isRemoved) nodes.push(child);
  }
  for (const node of nodes.reverse()) {
    node.unsettled = undefined;
    node.children?.layOut();
    node.rows = 1 + (node.isExpanded ? (node.status ? 1 : 0) + (node.children?.rows ?? 0) : 0);
    if (node.shown) node.parent!.children!.shown.setWeight(node.shown, node.rows);
  }
}
