import { TreeViewer, type TreeViewerOptions } from '@emfkit/viewers';

/** What a list is called, how its rows look, and what it says when it has none. */
export interface FlatListOptions<T> extends Pick<TreeViewerOptions<T>, 'name' | 'label' | 'columns'> {
  readonly empty: string;
  /** Called for a double click, and for Enter. */
  readonly onOpen: (row: T) => void;
}

/** Any number of rows, which keep their selection and scroll position when they are replaced. */
export class FlatList<T extends object> {
  readonly viewer: TreeViewer<T>;
  #rows: readonly T[] = [];

  constructor(parent: Element, { empty, onOpen, ...options }: FlatListOptions<T>) {
    const content = { children: () => this.#rows, hasChildren: () => false };
    this.viewer = new TreeViewer(parent, { ...options, input: {} as T, content, multiple: false, messages: { empty } });
    this.viewer.element.classList.add('eui-flat');
    this.viewer.on('open', ({ element }) => onOpen(element));
  }

  show(rows: readonly T[]): void {
    if (rows === this.#rows) return;
    this.#rows = rows;
    void this.viewer.refresh();
  }
}
