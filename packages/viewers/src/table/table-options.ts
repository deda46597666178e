import type { Column, Sort } from '../common/column.js';
import type { Label } from '../common/label.js';
import type { ContextMenuEvent, SelectionEvent, ViewerOptions } from '../common/viewer-options.js';
import type { TableSource } from '../table-model/table-source.js';

/** A column of a table. */
export interface TableColumn<T> extends Column<T> {
  /** Says what its cells show. It is asked when a row comes into view. */
  readonly label: (element: T) => string | Label;
  /** Lets the user sort by a column that has no `compare`, because a `TableSource` does the sorting. */
  readonly sortable?: boolean;
}

/** What a `LazyTable` shows, and what the user may do with it. */
export interface LazyTableOptions<T> extends ViewerOptions<T> {
  /** The elements, which the table copies and then filters and sorts itself, or a source that does that. */
  readonly source: Iterable<T> | TableSource<T>;
  /** At least one. In the first, what the filter matched is marked. */
  readonly columns: readonly TableColumn<T>[];
  /**
   * What the filter is matched against. Of several texts, one must match. By default it is the text of the first
   * column.
   */
  readonly text?: (element: T) => string | readonly string[];
  /**
   * Lets the words of the filter match anywhere in the texts, in any order. A list then has its best matches first:
   * exact ones, then whole words, and those in the first text before those in the others.
   */
  readonly anyWord?: boolean;
  /** The order of a list while no column is sorted by. Without it, and among equals, it is the list's own. */
  readonly compare?: (a: T, b: T) => number;
  /** The column to sort by at first. */
  readonly sort?: Sort;
  /** What the filter field holds at first. */
  readonly filter?: string;
  /** Whether there is a filter field. The default is true. Without one, `filter` can still be set. */
  readonly filterField?: boolean;
  /**
   * The earlier picks, the latest first. If this is given, even as an empty array, the table remembers picks and shows
   * them first.
   */
  readonly picks?: readonly T[];
  /** How many picks are remembered. The default is 10. */
  readonly maxPicks?: number;
  /** How many rows are fetched at a time. The default is 100. */
  readonly pageSize?: number;
  /**
   * The pause in typing after which a `TableSource` is asked, in milliseconds. The default is 150. A list needs none.
   */
  readonly delay?: number;
}

/** What the listeners of a table get, by the type of event. */
export interface LazyTableEvents<T> {
  /** The selection has changed. */
  readonly selection: SelectionEvent<T>;
  /**
   * Enter, a double click or `pick()` chose these elements, of which there is at least one. `picks` has them by then.
   * Those whose rows are loaded are the source's latest copies, even if an older one was selected.
   */
  readonly pick: { readonly elements: readonly T[] };
  /** The user asked for a context menu. While there is a listener, the browser's own menu does not show. */
  readonly contextMenu: ContextMenuEvent<T>;
  /** The user sorted by a column, or stopped doing so. */
  readonly sort: Sort | undefined;
  /** A page failed to load. The table shows that too. */
  readonly error: { readonly error: unknown };
}
