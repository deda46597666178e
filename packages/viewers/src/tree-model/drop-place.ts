import type { Row, TreeNode } from './tree-node.js';

/** The position of a drop relative to its target. */
export type DropPosition = 'before' | 'on' | 'after';

/** The element that a drop is aimed at, and where in the model it lands. */
export interface DropPlace<T> {
  readonly target: TreeNode<T>;
  readonly position: DropPosition;
  readonly parent: TreeNode<T>;
  /** Among the children of `parent` in the model. It is -1 for the end. */
  readonly index: number;
}

/** What a drop at a visible row means. A folder passes it on to the child at that end of it. */
export function dropPlace<T>(row: Row<T>, position: DropPosition): DropPlace<T> {
  if (row.kind === 'status') return dropPlace(row.owner, 'on');
  if (row.kind === 'folder') {
    const { shown } = row.owner.children!;
    return position === 'before'
      ? dropPlace(shown.at(row.start)!, 'before')
      : dropPlace(shown.at(row.start + row.count - 1)!, 'after');
  }
  if (position === 'on' || !row.parent) return { target: row, position: 'on', parent: row, index: -1 };
  const index = row.parent.children!.listed.indexOf(row.listed) + (position === 'after' ? 1 : 0);
  return { target: row, position, parent: row.parent, index };
}
