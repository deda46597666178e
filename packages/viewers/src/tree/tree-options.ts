import type { Column, Sort } from '../common/column.js';
import type { Label } from '../common/label.js';
import type { ContextMenuEvent, SelectionEvent, ViewerOptions } from '../common/viewer-options.js';
import type { ContentProvider, Folders, TreeFilter } from '../tree-model/content.js';
import type { DropPosition } from '../tree-model/drop-place.js';
import type { TreePath } from '../tree-model/tree-path.js';

/** Says what a row shows. It is asked when the row comes into view, and again after an update or a refresh. */
export type LabelProvider<T> = (element: T, path: TreePath<T>) => string | Label;

/** Lets the user edit a cell in place, as one line of text. */
export interface CellEditing<T> {
  /** The text to start from, or undefined if this element cannot be edited. */
  value(element: T): string | undefined;
  /** Says what is wrong with a text, as it is typed. Such a text cannot be committed. */
  validate?(element: T, text: string): string | undefined;
  /**
   * Changes the model, after which the row is updated. It is not called for an unchanged text. If it throws or rejects,
   * the field stays open and shows the error's message.
   */
  commit(element: T, text: string): void | PromiseLike<void>;
}

/** A column of a tree. The first one shows the hierarchy. */
export interface TreeColumn<T> extends Column<T> {
  /** Says what its cells show. */
  readonly label: LabelProvider<T>;
  /** Makes its cells editable. */
  readonly editing?: CellEditing<T>;
}

/**
 * A drop that is made, or that would be made at the pointer's position. Its target is never a virtual folder, but the
 * child at that end of the folder.
 */
export interface Drop<T> {
  /** What is dragged, in the order of the rows. It is empty if the drag began outside this tree. */
  readonly elements: readonly T[];
  /** The element at the pointer. Below the last row it is the input. */
  readonly target: T;
  /** The place of the target. */
  readonly path: TreePath<T>;
  /** The position of the drop relative to the target. */
  readonly position: DropPosition;
  /** The element that would get the children: the target for a drop on it, and otherwise its parent. */
  readonly parent: T;
  /**
   * Where they would go among its children in the model, before any is taken out. It is -1 for a drop on the target.
   */
  readonly index: number;
  /** Ctrl or Alt asks for a copy, and with Shift for a link, as far as the source of the drag allows them. */
  readonly operation: 'move' | 'copy' | 'link';
  /** The browser's data of the drag, which it lets you read only in `drop`. */
  readonly data: DataTransfer;
}

/** Lets the user drag rows, and drop on and between them. The tree changes nothing itself. */
export interface DragAndDrop<T> {
  /** Called as a drag begins. Return false to refuse it, or put something into `data` for targets outside this tree. */
  start?(elements: readonly T[], data: DataTransfer): boolean | void;
  /**
   * Whether a drop would work. If not, the other positions at that row are tried. By default all drags from this tree
   * are accepted, and no others. It is never asked about moving an element into itself.
   */
  canDrop?(drop: Drop<T>): boolean;
  /** Changes the model, and tells the tree. */
  drop(drop: Drop<T>): void;
}

/** What a `TreeViewer` shows, and what the user may do with it. */
export interface TreeViewerOptions<T> extends ViewerOptions<T> {
  /** The root, which has no row. Its children are the top level. */
  readonly input: T;
  /** Gives the structure. */
  readonly content: ContentProvider<T>;
  /** Gives the labels of a tree without columns. By default a label is the element as a string. */
  readonly label?: LabelProvider<T>;
  /** Makes the labels of a tree without columns editable. */
  readonly editing?: CellEditing<T>;
  /** Makes it a grid with a header. */
  readonly columns?: readonly TreeColumn<T>[];
  /** The order of siblings while no column is sorted by. Without it, and among equals, it is the model's. */
  readonly compare?: (a: T, b: T) => number;
  /** The column to sort by at first. */
  readonly sort?: Sort;
  /** An element is shown if all of these accept it. */
  readonly filters?: readonly TreeFilter<T>[];
  /** Splits children into virtual folders: a size for all parents, or a function that decides for each. */
  readonly folders?: number | ((parent: T, path: TreePath<T>) => Folders<T>);
  /** How many levels of a new input are shown. The default, 1, shows the top level, and `Infinity` all. */
  readonly autoExpandLevel?: number;
  /** Turns on drag and drop. */
  readonly dragAndDrop?: DragAndDrop<T>;
}

/** Something happened to an element at one place. */
export interface TreeEvent<T> {
  /** The element. */
  readonly element: T;
  /** Its place. */
  readonly path: TreePath<T>;
}

/** What the listeners of a tree get, by the type of event. */
export interface TreeViewerEvents<T> {
  /** The selection has changed. This includes the removal of selected rows. */
  readonly selection: SelectionEvent<T>;
  /** An element was expanded or collapsed. */
  readonly expansion: TreeEvent<T> & { readonly isExpanded: boolean; readonly byUser: boolean };
  /**
   * The user double-clicked a row or pressed Enter. While there is no listener, these expand and collapse the row
   * instead.
   */
  readonly open: TreeEvent<T>;
  /** The user asked for a context menu. While there is a listener, the browser's own menu does not show. */
  readonly contextMenu: ContextMenuEvent<T>;
  /** The user sorted by a column, or stopped doing so. */
  readonly sort: Sort | undefined;
  /** The children of an element failed to load. The tree shows that too. */
  readonly error: TreeEvent<T> & { readonly error: unknown };
}
