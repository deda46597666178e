// Where rows are. All of this needs a settled tree, and takes logarithmic time for each level.
import { lineage, type Row, type TreeNode } from './tree-node.js';

/** The row at an index, which must be below `root.rows - 1`. */
export function rowAt<T>(root: TreeNode<T>, index: number): Row<T> {
  let [node, rest] = [root, index + 1];
  while (rest > 0) {
    if (node.status && rest === 1) return node.status;
    const found = node.children!.at(rest - firstChildOffset(node));
    if (!Array.isArray(found)) return found;
    [node, rest] = found;
  }
  return node;
}

/** The index of a row, or -1 if it is hidden or gone. */
export function indexOfRow<T>(row: Row<T>): number {
  if (!isPresent(row)) return -1;
  let index = -1;
  if (row.kind !== 'element') {
    if (!row.owner.isExpanded || (row.kind === 'folder' && !row.parent!.isOpen)) return -1;
    index += row.kind === 'folder' ? firstChildOffset(row.owner) + row.offset : 1;
  }
  for (const node of lineage(nodeOf(row))) {
    const parent = node.parent!;
    const offset = parent.isExpanded ? parent.children!.offsetOf(node) : -1;
    if (offset < 0) return -1;
    index += firstChildOffset(parent) + offset;
  }
  return index;
}

/** Whether a row would be there if all were expanded. */
export function isPresent<T>(row: Row<T>): boolean {
  if (row.kind === 'element') return row.isPresent;
  return row.owner.isPresent && (row.kind === 'folder' ? row.count > 0 : row.owner.status === row);
}

/** The node that a row shows, or else the one that it is below. */
function nodeOf<T>(row: Row<T>): TreeNode<T> {
  return row.kind === 'element' ? row : row.owner;
}

/** The rows above a present row, folders included, from the nearest outwards. */
export function ancestorRows<T>(row: Row<T>): Exclude<Row<T>, { kind: 'status' }>[] {
  const ancestors = [];
  for (let at = parentRow(row); at && (at.kind === 'folder' || at.parent); at = parentRow(at)) ancestors.push(at);
  return ancestors;
}

/** The position of a visible row among the rows beside it, counted from 1, and their number. */
export function positionOf<T>(row: Row<T>): [position: number, count: number] {
  if (row.kind === 'status') return [1, 1];
  const children = (row.kind === 'folder' ? row.owner : row.parent!).children!;
  const holder = row.kind === 'folder' ? row.parent! : children.folderOf(row);
  const folders = holder.subfolders.length;
  const index =
    row.kind === 'folder' ? holder.indexOf(row.key) : folders + children.shown.indexOf(row.shown!) - holder.looseStart;
  return [index + 1, folders + holder.start + holder.count - holder.looseStart];
}

function parentRow<T>(row: Row<T>): Exclude<Row<T>, { kind: 'status' }> | undefined {
  if (row.kind === 'status') return row.owner;
  const holder = row.kind === 'folder' ? row.parent : row.parent?.children!.folderOf(row);
  return holder?.parent ? holder : holder?.owner;
}

function firstChildOffset<T>(node: TreeNode<T>): number {
  return node.status ? 2 : 1;
}
