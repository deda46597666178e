/** One place in a tree, for when an element is under several parents. Virtual folders are not part of it. */
export class TreePath<T> {
  /** It keeps the array that it is given, and does not check that the place exists. */
  constructor(
    /** The elements from the top level down. The input is not among them, so its own path is empty. */
    readonly segments: readonly T[],
  ) {}

  /** The element at this place, unless the path is empty. */
  get element(): T | undefined {
    return this.segments.at(-1);
  }

  /** The path of the parent, unless this one is empty. */
  get parent(): TreePath<T> | undefined {
    return this.segments.length > 0 ? new TreePath(this.segments.slice(0, -1)) : undefined;
  }

  /** The path of a child at this place. */
  child(element: T): TreePath<T> {
    return new TreePath([...this.segments, element]);
  }
}

/** An element wherever it is in a tree, or one place of it. */
export type TreeTarget<T> = T | TreePath<T>;
