/** The place of a value in a `Sequence`. It stays valid while other values come and go. */
export class Entry<V> {
  parent: Entry<V> | undefined = undefined;
  left: Entry<V> | undefined = undefined;
  right: Entry<V> | undefined = undefined;
  /** The number of entries in this subtree. */
  size = 1;
  /** The sum of the weights in this subtree. */
  total = 0;

  constructor(
    readonly value: V,
    public weight: number,
  ) {}
}

type Subtree<V> = Entry<V> | undefined;

/**
 * A list of weighted values, in which each edit and each look-up by index or by weight takes logarithmic time.
 * It is a randomised binary search tree.
 */
export class Sequence<V> {
  #root: Subtree<V>;

  constructor(entries: readonly Entry<V>[] = []) {
    this.#root = build(entries, 0, entries.length);
  }

  get size(): number {
    return this.#root?.size ?? 0;
  }

  insert(index: number, entry: Entry<V>): void {
    const [before, after] = split(this.#root, index);
    this.#root = join(join(before, link(entry, undefined, undefined)), after);
  }

  remove(entry: Entry<V>): void {
    const [before, rest] = split(this.#root, this.indexOf(entry));
    this.#root = join(before, split(rest, 1)[1]);
  }

  setWeight(entry: Entry<V>, weight: number): void {
    const change = weight - entry.weight;
    entry.weight = weight;
    for (let at: Subtree<V> = entry; at; at = at.parent) at.total += change;
  }

  indexOf(entry: Entry<V>): number {
    let index = entry.left?.size ?? 0;
    for (let at = entry; at.parent; at = at.parent) {
      if (at === at.parent.right) index += at.parent.size - at.size;
    }
    return index;
  }

  /** The value at an index, if there is one. */
  at(index: number): V | undefined {
    let at = this.#root;
    while (at) {
      const before = at.left?.size ?? 0;
      if (index === before) break;
      at = index < before ? at.left : at.right;
      if (index > before) index -= before + 1;
    }
    return at?.value;
  }

  /** The sum of the weights before an index. */
  weightBefore(index: number): number {
    let weight = 0;
    for (let at = this.#root; at;) {
      const before = at.left?.size ?? 0;
      if (index <= before) {
        at = at.left;
      } else {
        index -= before + 1;
        weight += at.total - (at.right?.total ?? 0);
        at = at.right;
      }
    }
    return weight;
  }

  /** The value whose weight covers an offset below the total, and how far into its weight the offset is. */
  atWeight(offset: number): [value: V, rest: number] {
    for (let at = this.#root!; ;) {
      const rest = offset - (at.left?.total ?? 0);
      if (rest >= 0 && rest < at.weight) return [at.value, rest];
      if (rest >= 0) offset = rest - at.weight;
      at = rest < 0 ? at.left! : at.right!;
    }
  }

  /** The number of values that `precedes` holds for. They must all come before those that it does not hold for. */
  countWhile(precedes: (value: V) => boolean): number {
    let count = 0;
    for (let at = this.#root; at;) {
      const isBefore = precedes(at.value);
      if (isBefore) count += (at.left?.size ?? 0) + 1;
      at = isBefore ? at.right : at.left;
    }
    return count;
  }

  values(): V[] {
    const values: V[] = [];
    const visit = (at: Subtree<V>): void => {
      for (; at; at = at.right) {
        visit(at.left);
        values.push(at.value);
      }
    };
    visit(this.#root);
    return values;
  }
}

/** Makes `entry` the top of a tree with these two sides. */
function link<V>(entry: Entry<V>, left: Subtree<V>, right: Subtree<V>): Entry<V> {
  entry.parent = undefined;
  entry.left = left;
  entry.right = right;
  entry.size = 1 + (left?.size ?? 0) + (right?.size ?? 0);
  entry.total = entry.weight + (left?.total ?? 0) + (right?.total ?? 0);
  if (left) left.parent = entry;
  if (right) right.parent = entry;
  return entry;
}

function build<V>(entries: readonly Entry<V>[], from: number, to: number): Subtree<V> {
  if (from === to) return undefined;
  const middle = (from + to) >>> 1;
  return link(entries[middle], build(entries, from, middle), build(entries, middle + 1, to));
}

function split<V>(tree: Subtree<V>, index: number): [Subtree<V>, Subtree<V>] {
  if (!tree) return [undefined, undefined];
  const before = tree.left?.size ?? 0;
  if (index <= before) {
    const [left, right] = split(tree.left, index);
    return [left, link(tree, right, tree.right)];
  }
  const [left, right] = split(tree.right, index - before - 1);
  return [link(tree, tree.left, left), right];
}

function join<V>(left: Subtree<V>, right: Subtree<V>): Subtree<V> {
  if (!left || !right) return left ?? right;
  return Math.random() * (left.size + right.size) < left.size
    ? link(left, left.left, join(left.right, right))
    : link(right, join(left, right.left), right.right);
}
