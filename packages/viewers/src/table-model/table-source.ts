import type { Sort } from '../common/column.js';

/** Which rows a table wants. All requests for the same rows carry the same object, so it can be the key of a cache. */
export interface TableQuery<T> {
  /** What is in the filter field. A `FilterPattern` reads it as the table does for a list. */
  readonly filter: string;
  /** The column to sort by, if any. */
  readonly sort: Sort | undefined;
  /** The remembered picks, the latest first. A source is free to ignore them. */
  readonly picks: readonly T[];
}

/**
 * A request for some of the rows of a query. The one at offset 0 comes first, and is answered before any other is made.
 */
export interface PageRequest<T> {
  /** Which rows, in what order. */
  readonly query: TableQuery<T>;
  /** The index of the first row of the page. */
  readonly offset: number;
  /** How many rows to give. Only the last page may have fewer. */
  readonly limit: number;
  /** Aborts when the query has changed, or the page has left the view. */
  readonly signal: AbortSignal;
  /** Shows how far the work is, from 0 to 1. */
  readonly progress: (done: number) => void;
}

/** The answer to a `PageRequest`. */
export interface TablePage<T> {
  /** The rows from the offset on. */
  readonly rows: readonly T[];
  /** The number of rows of the whole query. Without it, the table grows as it is scrolled, until a page is short. */
  readonly total?: number;
  /**
   * On the first page: those of the query's picks that exist and match, which the source then leaves out of its rows
   * and its total. Without this, the table matches the picks itself, and they may appear again among the rows.
   */
  readonly picks?: readonly T[];
}

/** Gives a table its rows, a page at a time, and filters and sorts them on its side. */
export interface TableSource<T> {
  /** Gives a page. If it fails, the table shows the error's message and lets the user try again. */
  fetch(request: PageRequest<T>): TablePage<T> | PromiseLike<TablePage<T>>;
  /**
   * The index of an element among the rows of a query, or -1. With this, the table can scroll to a row that it has not
   * loaded.
   */
  indexOf?(element: T, query: TableQuery<T>, signal: AbortSignal): number | PromiseLike<number>;
  /**
   * Lets the source trigger a refresh of the table, by calling `listener`. Returns a function that unsubscribes, which
   * the table calls when it is done with the source.
   */
  observeRows?(listener: () => void): () => void;
}
