import { ViewerError } from './viewer-error.js';

/** What the columns of a tree and of a table have in common. */
export interface Column<T> {
  /** The text of its header. */
  readonly title: string;
  /** Names the column in a `Sort`, and for `edit`. By default it is the title. */
  readonly id?: string;
  /** The width in pixels, until the user resizes it. Columns without one share the remaining space. */
  readonly width?: number;
  /** The alignment of its texts. Numbers read best at the `end`. */
  readonly align?: 'start' | 'end';
  /** The ascending order. With it, a click on the header sorts by this column. */
  readonly compare?: (a: T, b: T) => number;
}

/** The column that rows are sorted by. */
export interface Sort {
  /** The column's `id`, or else its title. */
  readonly column: string;
  /** Descending reverses the column's order. Equal rows keep their relative order in both directions. */
  readonly direction: 'ascending' | 'descending';
}

/** The name of a column in a `Sort`. */
export function columnId(column: Pick<Column<never>, 'id' | 'title'>): string {
  return column.id ?? column.title;
}

/** The order that a sort asks for. Throws a `ViewerError` if it names no column that has one. */
export function comparerFor<T>(columns: readonly Column<T>[], sort: Sort): (a: T, b: T) => number {
  const compare = columns.find((column) => columnId(column) === sort.column)?.compare;
  if (!compare) {
    throw new ViewerError(
      'notSortable',
      `Cannot sort by '${sort.column}': no column with that id has a compare function`,
    );
  }
  return sort.direction === 'ascending' ? compare : (a, b) => compare(b, a);
}
