import { columnId, comparerFor, type Sort } from '../common/column.js';
import { Emitter } from '../common/emitter.js';
import { toLabel } from '../common/label.js';
import { messagesWith, reasonOf, type ViewerMessages } from '../common/messages.js';
import { ViewerError, wholeNumber } from '../common/viewer-error.js';
import { isList, TableModel } from '../table-model/table-model.js';
import { MAX_RANGE } from '../table-model/table-selection.js';
import type { TableSource } from '../table-model/table-source.js';
import type { ShownLabel } from '../view/label-element.js';
import { Redraw } from '../view/redraw.js';
import type { RowState } from '../view/row-element.js';
import { RowList } from '../view/row-list.js';
import { TableFrame } from './table-frame.js';
import type { LazyTableEvents, LazyTableOptions, TableColumn } from './table-options.js';

/** Keeps the DOM of a table in sync with its model, and tells the listeners what has changed. */
export class TableView<T> {
  readonly events = new Emitter<LazyTableEvents<T>>();
  readonly redraw = new Redraw(
    () => this.#draw(),
    () => this.#announce(),
  );
  readonly model: TableModel<T>;
  readonly list: RowList<number>;
  readonly frame: TableFrame;
  readonly multiple: boolean;
  source: Iterable<T> | TableSource<T>;

  readonly #options: LazyTableOptions<T>;
  readonly #messages: ViewerMessages;
  readonly #maxPicks: number;
  #announced: readonly T[];
  #announcedFailures: readonly unknown[] = [];

  constructor(options: LazyTableOptions<T>) {
    const { name, rowHeight, columns, key = (element) => element } = options;
    const { text = (element) => toLabel(columns[0].label(element)).text } = options;
    const onChange = this.redraw.request;
    this.#options = options;
    this.#messages = messagesWith(options.messages);
    this.#maxPicks = wholeNumber('maxPicks', options.maxPicks ?? 10, 0);
    this.multiple = options.multiple ?? false;
    this.source = options.source;
    this.model = new TableModel({
      key,
      onChange,
      pageSize: wholeNumber('pageSize', options.pageSize ?? 100, 1),
      comparerFor: (sort) => (sort ? comparerFor(columns, sort) : options.compare),
      rank: options.anyWord ? (element, pattern) => pattern.rank([text(element)].flat()) : undefined,
      matches: (element, pattern) => {
        const texts = text(element);
        return typeof texts === 'string' ? pattern.test(texts) : texts.some((one) => pattern.test(one));
      },
    });
    this.#announced = this.model.selection.elements;
    this.setSort(options.sort);
    this.list = new RowList({
      name,
      rowHeight,
      role: 'grid',
      multiple: this.multiple,
      columns: columns.map((column) => ({ ...column, isSortable: isSortable(column) })),
      onChange,
      onSort: (sort) => {
        this.setSort(sort);
        void this.model.search('selection');
        this.events.emit('sort', sort);
      },
    });
    this.frame = new TableFrame(this.list, name, this.#messages, options.filterField ?? true);
  }

  /** Sets the sort of the next search. */
  setSort(sort: Sort | undefined): void {
    if (sort && !this.#options.columns.some((column) => columnId(column) === sort.column && isSortable(column))) {
      throw new ViewerError('notSortable', `Cannot sort by '${sort.column}': no column with that id is sortable`);
    }
    this.model.sort = sort;
  }

  /** Searches for what the user has typed. */
  typed(): void {
    this.model.filter = this.frame.field.value;
    void this.model.search('top', isList(this.source) ? 0 : (this.#options.delay ?? 150));
  }

  async pick(): Promise<readonly T[]> {
    const elements = await this.model.choose();
    if (elements.length === 0) return elements;
    if (this.#options.picks || this.model.picks.length > 0) this.model.remember(elements, this.#maxPicks);
    this.redraw.flush();
    this.events.emit('pick', { elements });
    return elements;
  }

  dispose(): void {
    this.redraw.stop();
    this.events.clear();
    this.model.close();
    this.list.scroller.dispose();
    this.frame.element.remove();
  }

  #draw(): void {
    const { model, list } = this;
    const { rows, pending, failures, revealed } = model;
    const messages = this.#messages;
    const noRows = rows.pages.query.filter.trim() ? messages.noMatches : messages.empty;
    model.revealed = undefined;
    list.render({
      count: rows.count,
      at: (index) => index,
      indexOf: (index) => index,
      stateOf: (index) => this.#stateOf(index),
      focusIndex: model.selection.focusIndex,
      sort: model.sort,
      emptyText: pending ? messages.loading : failures.length > 0 ? messages.notLoaded : noRows,
      reveal: revealed,
    });
    model.show(list.scroller.indexes);
    const { isBusy, progress } = pending ?? rows.pages;
    this.frame.show({
      isBusy: isBusy || pending !== undefined,
      progress,
      failure: failures.length > 0 ? messages.failed(reasonOf(failures.at(-1))) : undefined,
      status: this.#status(),
    });
  }

  #status(): string {
    const { rows, selection } = this.model;
    const messages = this.#messages;
    if (selection.wasTooLong) return messages.tooMany(MAX_RANGE);
    if (rows.count === 0 && !rows.pages.isCountKnown) return '';
    const count = messages.rows(rows.matches, !rows.pages.isCountKnown);
    const { length } = selection.elements;
    return this.multiple && length > 0 ? `${count} · ${messages.selected(length)}` : count;
  }

  #stateOf(index: number): RowState {
    const { rows, selection } = this.model;
    const row = rows.at(index);
    if (typeof row === 'object') {
      const attributes = { 'aria-selected': selection.has(row.element) };
      return { attributes, stamp: [rows, row.element], labels: () => this.#labelsOf(row.element) };
    }
    const { otherRows, loading, notLoaded } = this.#messages;
    const label = {
      separator: { text: otherRows, className: 'emf-separator' },
      loading: { text: loading, className: 'emf-placeholder' },
      failed: { text: notLoaded, className: 'emf-quiet' },
    }[row];
    return { attributes: { 'aria-selected': undefined }, stamp: [row], labels: () => [label] };
  }

  #labelsOf(element: T): ShownLabel[] {
    const [first, ...others] = this.#options.columns.map((column) => toLabel(column.label(element)));
    return [{ ...first, matches: this.model.pattern.match(first.text) }, ...others];
  }

  #announce(): void {
    const { failures, selection } = this.model;
    const { elements, byUser } = selection;
    const fresh = failures.slice(this.#announcedFailures.length);
    const isNewSelection = elements !== this.#announced;
    this.#announcedFailures = failures;
    this.#announced = elements;
    for (const error of fresh) this.events.emit('error', { error });
    if (isNewSelection) this.events.emit('selection', { elements, byUser });
  }
}

function isSortable<T>({ sortable, compare }: TableColumn<T>): boolean {
  return sortable ?? compare !== undefined;
}
