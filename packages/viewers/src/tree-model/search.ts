import type { NodeStore } from './node-store.js';
import { indexOfRow } from './rows.js';
import type { Task } from './task.js';
import type { TreeNode } from './tree-node.js';
import { TreePath, type TreeTarget } from './tree-path.js';

/** The nodes of a target that pass the filters, after loading the way to it if need be. Nothing is expanded. */
export function* locateAll<T>(store: NodeStore<T>, target: TreeTarget<T>): Task<TreeNode<T>[]> {
  const { key } = store.options;
  store.settle();
  const known = store.find(target).filter((node) => node.isPresent);
  if (known.length > 0) return known;
  const [start, keys] = target instanceof TreePath ? [store.root, target.segments.map(key)] : wayTo(store, target);
  const node = yield* descend(store, start, keys);
  return node ? [node] : [];
}

/** One node of a target: one that has a row, if there is a choice. */
export function* locate<T>(store: NodeStore<T>, target: TreeTarget<T>): Task<TreeNode<T> | undefined> {
  const nodes = yield* locateAll(store, target);
  return (nodes.length > 1 && nodes.find((node) => indexOfRow(node) >= 0)) || nodes[0];
}

/** The node at the end of a path of keys, if all on it pass the filters. */
export function* descend<T>(
  store: NodeStore<T>,
  start: TreeNode<T>,
  keys: readonly unknown[],
): Task<TreeNode<T> | undefined> {
  let node = start;
  for (const key of keys) {
    store.load(node);
    yield* store.arrival(node);
    store.arrange(node);
    const child = store.childOf(node, key);
    if (!child?.shown) return undefined;
    node = child;
  }
  return node;
}

/** The nearest known ancestor of an element, and the keys that lead down from it. */
function wayTo<T>(store: NodeStore<T>, element: T): [start: TreeNode<T>, keys: unknown[]] {
  const { key, content } = store.options;
  const keys = new Set<unknown>();
  let start: TreeNode<T> | undefined;
  for (let at: T | null | undefined = element; at != null && !keys.has(key(at)); at = content.parent?.(at)) {
    start = store.find(at).find((node) => node.isPresent);
    if (start) break;
    keys.add(key(at));
  }
  return [start ?? store.root, [...keys].reverse()];
}
