import { wholeNumber } from '../common/viewer-error.js';
import { type Arrangement, NO_GROUPS } from './children.js';
import type { Folders, TreeFilter } from './content.js';
import type { TreeNode } from './tree-node.js';
import type { TreePath } from './tree-path.js';

/** The user's rules for which children are shown, in what order, and in which folders. */
export interface Rules<T> {
  readonly filters: readonly TreeFilter<T>[];
  readonly compare: ((a: T, b: T) => number) | undefined;
  readonly folders: number | ((parent: T, path: TreePath<T>) => Folders<T>) | undefined;
}

/** The size of ranges that a setting asks for. Throws a `ViewerError` for one that cannot hold a list. */
export function rangeSize(folders: unknown): number {
  if (typeof folders !== 'number' || folders < 0 || folders === Infinity) return Infinity;
  return wholeNumber('The size of folders', folders, 2);
}

/**
 * Applies rules to the children of a node. A rule that throws must not leave the tree half arranged, so it is ignored
 * for that call, and only its first error is reported.
 */
export function arrangementFor<T>(
  parent: TreeNode<T>,
  { filters, compare, folders }: Rules<T>,
  report: (error: unknown) => void,
): Arrangement<TreeNode<T>> {
  let hasFailed = false;
  function attempt<Result>(rule: () => Result, fallback: Result): Result {
    try {
      return rule();
    } catch (error) {
      if (!hasFailed) report(error);
      hasFailed = true;
      return fallback;
    }
  }

  const split =
    typeof folders === 'function' ? attempt(() => folders(parent.element, parent.path), undefined) : folders;
  return {
    accepts: (node) => filters.every((filter) => attempt(() => filter(node.element, parent.element), true)),
    compare: compare && ((a, b) => attempt(() => compare(a.element, b.element), 0)),
    group: typeof split === 'function' ? (node) => attempt(() => split(node.element), NO_GROUPS) : undefined,
    size: attempt(() => rangeSize(split), Infinity),
  };
}
