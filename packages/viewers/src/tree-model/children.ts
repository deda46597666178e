import type { VirtualFolder } from './content.js';
import { compareFolderPaths, countWhile, Folder, rangeLengths, rangesOf } from './folder.js';
import { Entry, Sequence } from './sequence.js';

/** What `Children` needs of a node, and keeps on it. */
export interface Child<Node> {
  /** The number of rows that it takes, with all that is expanded below it. */
  readonly rows: number;
  /** Its place in the order of the model. */
  readonly listed: Entry<Node>;
  /** Its place on the screen, unless it is filtered out or waits to be placed. */
  shown: Entry<Node> | undefined;
  /** The folders that a grouping gave it when it was placed. */
  groups: readonly VirtualFolder[];
}

/** How one parent's children are filtered, sorted and split up. */
export interface Arrangement<Node> {
  readonly accepts: (node: Node) => boolean;
  readonly compare: ((a: Node, b: Node) => number) | undefined;
  readonly group: ((node: Node) => readonly VirtualFolder[]) | undefined;
  /** The size of ranges. It is infinite for none. */
  readonly size: number;
}

/** Rows that follow each other: the one of a folder, or those of its loose children. */
interface Run<Node> {
  readonly offset: number;
  readonly folder: Folder<Node>;
  readonly isLoose: boolean;
}

/**
 * The children of one node, in the order of the model and as they are shown. Edits only record which children have to
 * be placed. That way the searches in `arrange` never compare against a child whose element has changed in the same
 * batch.
 */
export class Children<Node extends Child<Node>> {
  listed = new Sequence<Node>();
  /** Weighted by rows. */
  shown = new Sequence<Node>();
  readonly top: Folder<Node>;
  /** The number of rows below the owner, as of the last layout. */
  rows = 0;

  #unplaced: Set<Node> | 'all' = 'all';
  #ranges: readonly number[] = [];
  #isGrouped = false;
  #runs: Run<Node>[] = [];

  constructor(owner: Node) {
    this.top = new Folder(owner);
  }

  replaceAll(nodes: readonly Node[]): void {
    this.listed = new Sequence(nodes.map((node) => node.listed));
    this.unplaceAll();
  }

  insert(index: number, node: Node): void {
    this.listed.insert(index, node.listed);
    this.unplace(node);
  }

  remove(node: Node): void {
    this.listed.remove(node.listed);
    this.unplace(node);
    if (this.#unplaced !== 'all') this.#unplaced.delete(node);
  }

  /** Has a child filtered, sorted and grouped again. */
  unplace(node: Node): void {
    if (this.#unplaced === 'all') return;
    this.#unplaced.add(node);
    if (!node.shown) return;
    this.shown.remove(node.shown);
    node.shown = undefined;
    if (this.#isGrouped) this.top.tally(node.groups, -1);
  }

  unplaceAll(): void {
    this.#unplaced = 'all';
  }

  /** Places the children that wait for it. */
  arrange(arrangementOf: () => Arrangement<Node>): void {
    const unplaced = this.#unplaced;
    if (unplaced !== 'all' && unplaced.size === 0 && this.top.count === this.shown.size) return;
    const arrangement = arrangementOf();
    const isGrouped = arrangement.group !== undefined;
    const isAnew = unplaced === 'all' || unplaced.size > this.shown.size || isGrouped !== this.#isGrouped;
    this.#unplaced = new Set();
    this.#isGrouped = isGrouped;
    if (isAnew) this.#placeAll(arrangement);
    else for (const node of unplaced) this.#place(node, arrangement);
    this.#fillRanges(arrangement.size);
  }

  /** Works out where the rows are, after `arrange` and once the children know their own numbers of rows. */
  layOut(): void {
    this.#runs = [];
    this.rows = 0;
    this.#layOutInside(this.top);
  }

  /** What has the row at an offset: a folder, or a child, and then how far into its rows the offset is. */
  at(offset: number): Folder<Node> | [child: Node, rest: number] {
    const run = this.#runs[countWhile(this.#runs, (run) => run.offset <= offset) - 1];
    if (!run.isLoose) return run.folder;
    return this.shown.atWeight(this.shown.weightBefore(run.folder.looseStart) + offset - run.offset);
  }

  /** The offset of the row of a shown child, or -1 if it is in a closed folder. */
  offsetOf(node: Node): number {
    const { isOpen, looseOffset, looseStart } = this.folderOf(node);
    if (!isOpen) return -1;
    return looseOffset + this.shown.weightBefore(this.shown.indexOf(node.shown!)) - this.shown.weightBefore(looseStart);
  }

  /** The innermost folder of a shown child, which may be the top one. */
  folderOf(node: Node): Folder<Node> {
    const path = this.#ranges.length > 0 ? rangesOf(this.shown.indexOf(node.shown!), this.#ranges) : node.groups;
    return this.top.find(path.map(({ key }) => key))!;
  }

  #placeAll(arrangement: Arrangement<Node>): void {
    const nodes = this.listed.values().filter((node) => admit(node, arrangement));
    if (arrangement.group || arrangement.compare) nodes.sort((a, b) => order(a, b, arrangement));
    this.shown = new Sequence(nodes.map((node) => node.shown!));
    this.top.empty();
    if (this.#isGrouped) for (const node of nodes) this.top.tally(node.groups, 1);
  }

  #place(node: Node, arrangement: Arrangement<Node>): void {
    if (!admit(node, arrangement)) return;
    const index = this.listed.indexOf(node.listed);
    const precedes = (other: Node): boolean =>
      (order(other, node, arrangement) || this.listed.indexOf(other.listed) - index) < 0;
    this.shown.insert(this.shown.countWhile(precedes), node.shown!);
    if (this.#isGrouped) this.top.tally(node.groups, 1);
  }

  /** Ranges are windows on the shown children, so an edit anywhere changes only the count of the last. */
  #fillRanges(size: number): void {
    const { top, shown } = this;
    const ranges = rangeLengths(shown.size, size);
    if (String(ranges) !== String(this.#ranges) && !this.#isGrouped) top.empty();
    this.#ranges = ranges;
    while (top.count < shown.size) top.tally(rangesOf(top.count, ranges), 1);
    while (top.count > shown.size) top.tally(rangesOf(top.count - 1, ranges), -1);
  }

  #layOutInside(folder: Folder<Node>): void {
    folder.subfolders = folder.subfolders.filter(({ count }) => count > 0);
    folder.looseStart = folder.start;
    for (const subfolder of folder.subfolders) {
      subfolder.start = folder.looseStart;
      subfolder.offset = this.rows++;
      folder.looseStart += subfolder.count;
      this.#runs.push({ offset: subfolder.offset, folder: subfolder, isLoose: false });
      if (subfolder.isExpanded) this.#layOutInside(subfolder);
    }
    const end = folder.start + folder.count;
    if (folder.looseStart === end) return;
    folder.looseOffset = this.rows;
    this.#runs.push({ offset: this.rows, folder, isLoose: true });
    this.rows += this.shown.weightBefore(end) - this.shown.weightBefore(folder.looseStart);
  }
}

/** For a child that is in no folder. */
export const NO_GROUPS: readonly VirtualFolder[] = [];

/** Readies a child to be placed, unless it is filtered out. */
function admit<Node extends Child<Node>>(node: Node, { accepts, group }: Arrangement<Node>): boolean {
  node.shown = accepts(node) ? new Entry(node, node.rows) : undefined;
  node.groups = node.shown && group ? group(node) : NO_GROUPS;
  return node.shown !== undefined;
}

function order<Node extends Child<Node>>(a: Node, b: Node, { compare }: Arrangement<Node>): number {
  return compareFolderPaths(a.groups, b.groups) || (compare?.(a, b) ?? 0);
}
