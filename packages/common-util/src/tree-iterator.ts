/** Visits a tree depth first, each node before its children. */
export interface TreeIterator<T> extends IterableIterator<T> {
  /** Skips everything below the node that was returned last. */
  prune(): void;
}

/**
 * Iterates over `roots` and all below them, at any depth. A node is asked for its children only on the step after it
 * was returned, and never if it was pruned. Cycles are not detected.
 */
export function treeIterator<T>(roots: Iterable<T>, childrenOf: (node: T) => Iterable<T>): TreeIterator<T> {
  return new DepthFirstIterator(roots, childrenOf);
}

class DepthFirstIterator<T> implements TreeIterator<T> {
  private readonly levels: Iterator<T>[];
  private unexpanded: IteratorYieldResult<T> | null = null;

  constructor(
    roots: Iterable<T>,
    private readonly childrenOf: (node: T) => Iterable<T>,
  ) {
    this.levels = [roots[Symbol.iterator]()];
  }

  next(): IteratorResult<T> {
    const { levels, unexpanded, childrenOf } = this;
    this.unexpanded = null;
    if (unexpanded) levels.push(childrenOf(unexpanded.value)[Symbol.iterator]());
    while (levels.length > 0) {
      const step = levels[levels.length - 1].next();
      if (!step.done) return (this.unexpanded = step);
      levels.pop();
    }
    return { done: true, value: undefined };
  }

  prune(): void {
    this.unexpanded = null;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
