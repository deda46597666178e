import type { VirtualFolder } from './content.js';

/**
 * A stretch of the shown children of `owner`: first those of its subfolders, then the loose ones, which are in no
 * subfolder.
 */
export class Folder<Owner> {
  readonly kind = 'folder';
  /** In the order of their keys. Empty ones linger until the next layout, so that they stay open through an edit. */
  subfolders: Folder<Owner>[] = [];
  isExpanded = false;
  /** The number of children in it, with those of its subfolders. */
  count = 0;

  // The rest is set by a layout, if the folder is visible then.
  /** The index of its first child among the shown ones. */
  start = 0;
  /** The index of its first loose child. */
  looseStart = 0;
  /** The offset of its own row among the rows below the owner. */
  offset = 0;
  /** The offset of the row of its first loose child. */
  looseOffset = 0;

  constructor(
    readonly owner: Owner,
    /** Undefined for the top folder, which holds all children and has no row. */
    readonly parent?: Folder<Owner>,
    readonly key: VirtualFolder['key'] = '',
    /** Empty for a range, whose label follows from its place. */
    public label = '',
  ) {}

  /** Adjusts the count of this folder, and of the folders on a path below it, which are created as needed. */
  tally(path: readonly VirtualFolder[], change: 1 | -1, depth = 0): void {
    this.count += change;
    if (depth === path.length) return;
    const { key, label } = path[depth];
    const index = this.indexOf(key);
    if (this.subfolders[index]?.key !== key) this.subfolders.splice(index, 0, new Folder(this.owner, this, key));
    if (change > 0) this.subfolders[index].label = label;
    this.subfolders[index].tally(path, change, depth + 1);
  }

  /** Resets the counts to zero. */
  empty(): void {
    for (const folder of this.all()) folder.count = 0;
  }

  /** The folder at the end of a path of keys. */
  find(keys: readonly VirtualFolder['key'][]): Folder<Owner> | undefined {
    if (keys.length === 0) return this;
    const next = this.subfolders.at(this.indexOf(keys[0]));
    return next?.key === keys[0] ? next.find(keys.slice(1)) : undefined;
  }

  /** The keys that lead from the top folder to this one. */
  get keys(): VirtualFolder['key'][] {
    return this.parent ? [...this.parent.keys, this.key] : [];
  }

  /** Whether its contents have rows, assuming that the owner is expanded. */
  get isOpen(): boolean {
    return !this.parent || (this.isExpanded && this.parent.isOpen);
  }

  /** This folder and all below it. */
  all(): Folder<Owner>[] {
    return [this, ...this.subfolders.flatMap((folder) => folder.all())];
  }

  /** Where the subfolder with a key is, or would go. */
  indexOf(key: VirtualFolder['key']): number {
    return countWhile(this.subfolders, (folder) => compareKeys(folder.key, key) < 0);
  }
}

/** The order of children by their folders alone. */
export function compareFolderPaths(a: readonly VirtualFolder[], b: readonly VirtualFolder[]): number {
  for (let depth = 0; depth < a.length && depth < b.length; depth++) {
    const order = compareKeys(a[depth].key, b[depth].key);
    if (order !== 0) return order;
  }
  return b.length - a.length;
}

/** The lengths of the ranges at each depth, from the outermost, so that nothing holds more than `size` rows. */
export function rangeLengths(count: number, size: number): number[] {
  const lengths: number[] = [];
  for (let length = size; length < count; length *= size) lengths.unshift(length);
  return lengths;
}

/** The ranges that hold the child at an index. The key of a range is its first index. */
export function rangesOf(index: number, lengths: readonly number[]): VirtualFolder[] {
  return lengths.map((length) => ({ key: index - (index % length), label: '' }));
}

/** The number of items that `precedes` holds for, by binary search. They must come before all others. */
export function countWhile<V>(items: readonly V[], precedes: (item: V) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (precedes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

function compareKeys(a: VirtualFolder['key'], b: VirtualFolder['key']): number {
  if (typeof a !== typeof b) return typeof a === 'number' ? -1 : 1;
  return a < b ? -1 : a > b ? 1 : 0;
}
