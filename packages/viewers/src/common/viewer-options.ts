import type { ViewerMessages } from './messages.js';

/** The options that the tree and the table share. */
export interface ViewerOptions<T> {
  /** What a screen reader calls the viewer. */
  readonly name: string;
  /**
   * Gives the key of an element. Elements whose keys are the same, as in a `Map`, count as the same element. By default
   * an element is its own key. The key of an element must not change. A tree also asks for the key of its input.
   */
  readonly key?: (element: T) => unknown;
  /** Whether the user can select several rows. The default is true for a tree, and false for a table. */
  readonly multiple?: boolean;
  /** The height of every row, in pixels. The default is 26. */
  readonly rowHeight?: number;
  /** Replacements for the viewer's own texts. */
  readonly messages?: Partial<ViewerMessages>;
}

/** The selection has changed. */
export interface SelectionEvent<T> {
  /** What is selected now. */
  readonly elements: readonly T[];
  /** Whether the user changed it with the mouse or the keyboard, as opposed to a call. */
  readonly byUser: boolean;
}

/** The user asks for a menu, by mouse or keyboard. The row is selected by then. */
export interface ContextMenuEvent<T> {
  /** The row's element. It is undefined on a folder, and below the last row. */
  readonly element: T | undefined;
  /** Where to show the menu, from the left of the window. */
  readonly x: number;
  /** Where to show the menu, from the top of the window. */
  readonly y: number;
}
