import type { TreePath } from './tree-path.js';

/** What a tree knows when it asks for children. */
export interface ChildrenRequest<T> {
  /** The place of the parent. */
  readonly path: TreePath<T>;
  /** Aborts when the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

/** Gives a tree its structure. It is asked only for what the tree needs, and its answers are kept until a refresh. */
export interface ContentProvider<T> {
  /**
   * The children of an element, or the top level for the input. Siblings should have different keys. While a promise is
   * pending the tree shows that it is loading, and a failure shows as a row with which the user can try again.
   */
  children(parent: T, request: ChildrenRequest<T>): Iterable<T> | PromiseLike<Iterable<T>>;
  /**
   * Whether an element can be expanded. Without this, the tree asks for the children of each row that it shows.
   * If it throws, the error is reported to the page, and the element counts as having none.
   */
  hasChildren?(element: T, path: TreePath<T>): boolean;
  /** The parent of an element. Without this, an element that the tree has not met yet can be found only by its path. */
  parent?(element: T): T | null | undefined;
  /**
   * Lets the provider trigger a refresh of the tree, by calling `listener`. Returns a function that unsubscribes, which
   * the tree calls when it is disposed of.
   */
  observeChildren?(listener: () => void): () => void;
}

/** Says whether an element is shown. Hiding an element also hides everything below it. */
export type TreeFilter<T> = (element: T, parent: T) => boolean;

/** A row that holds some of a parent's children, and is not an element itself. */
export interface VirtualFolder {
  /** Distinguishes it from its sibling folders, which are shown in the ascending order of their keys. */
  readonly key: number | string;
  /** The text of its row. */
  readonly label: string;
}

/** Puts each child into folders, from the outermost inwards. A child with none comes after the folders. */
export type Grouping<T> = (element: T) => readonly VirtualFolder[];

/**
 * How the children of one parent are split up. A number, of at least 2, is the most rows that the parent or a folder
 * holds: a longer list is split into ranges of that size, and too many ranges into larger ones. Undefined or a negative
 * number means no folders.
 */
export type Folders<T> = number | Grouping<T> | undefined;
