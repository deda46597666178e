import { type Label, toLabel } from '../common/label.js';
import { reasonOf, type ViewerMessages } from '../common/messages.js';
import { ancestorRows, positionOf } from '../tree-model/rows.js';
import type { TreeModel } from '../tree-model/tree-model.js';
import type { Row } from '../tree-model/tree-node.js';
import { icon } from '../view/icons.js';
import type { RowState } from '../view/row-element.js';
import type { LabelProvider } from './tree-options.js';

/** Says how the rows of a tree look. */
export class RowStates<T> {
  /** Increases when any label may have changed. */
  version = 0;

  constructor(
    readonly model: TreeModel<T>,
    readonly providers: readonly LabelProvider<T>[],
    readonly messages: ViewerMessages,
  ) {}

  isExpandable(row: Row<T>): boolean {
    return row.kind === 'folder' || (row.kind === 'element' && this.model.store.isExpandable(row));
  }

  /** The text of a row's first cell. It is empty if the provider throws, which drawing that row reports. */
  textOf(row: Row<T>): string {
    try {
      return this.#labelOf(row, 0).text;
    } catch {
      return '';
    }
  }

  stateOf(row: Row<T>, isDraggable: boolean): RowState {
    const [position, count] = positionOf(row);
    const isLoading = row.kind === 'status' ? !row.failure : row.kind === 'element' && row.request && !row.status;
    return {
      attributes: {
        'aria-selected': this.model.selection.rows.has(row),
        'aria-expanded': row.kind !== 'status' && this.isExpandable(row) ? row.isExpanded : undefined,
        'aria-posinset': position,
        'aria-setsize': count,
        'data-kind': row.kind,
        'data-loading': isLoading ? '' : undefined,
        draggable: (isDraggable && row.kind === 'element') || undefined,
      },
      level: ancestorRows(row).length + 1,
      stamp:
        row.kind === 'element'
          ? [row.version, this.version]
          : row.kind === 'folder'
            ? [row.label, row.start, row.count]
            : [],
      labels: () =>
        row.kind === 'element'
          ? this.providers.map((_, column) => this.#labelOf(row, column))
          : [this.#labelOf(row, 0)],
    };
  }

  #labelOf(row: Row<T>, column: number): Label {
    const { messages } = this;
    switch (row.kind) {
      case 'element':
        return toLabel(this.providers[column](row.element, row.path));
      case 'folder':
        return row.label
          ? { text: row.label, detail: row.count.toLocaleString(), icon: icon('folder') }
          : { text: messages.range(row.start + 1, row.start + row.count), icon: icon('folder') };
      case 'status': {
        if (!row.failure) return { text: messages.loading, className: 'emf-quiet' };
        const text = messages.failed(reasonOf(row.failure.error));
        return { text, tooltip: text, detail: messages.retry, icon: icon('error'), className: 'emf-failure' };
      }
    }
  }
}
