import type { Sort } from '../common/column.js';
import { FilterPattern } from './filter-pattern.js';
import { type ListRules, ListSource } from './list-source.js';
import { Pages } from './pages.js';
import { TableRows } from './table-rows.js';
import { TableSelection } from './table-selection.js';
import type { TableSource } from './table-source.js';
import { WordPattern } from './word-pattern.js';

/** The options and callbacks of a table model. */
export interface TableModelOptions<T> extends ListRules<T> {
  readonly pageSize: number;
  /** Something may look different now. */
  readonly onChange: () => void;
}

/** Where the focus goes when a search is done: to the `top`, to the `selection`, or nowhere, to `stay`. */
export type Landing = 'top' | 'selection' | 'stay';

/** All of a table that needs no DOM. The rows of the last query stay until those of the next one are there. */
export class TableModel<T> {
  readonly selection: TableSelection<T>;
  // These three take effect with the next search.
  filter = '';
  sort: Sort | undefined;
  picks: readonly T[] = [];
  /** The rows that are shown, and the pattern that they were found by. */
  rows: TableRows<T>;
  pattern = new FilterPattern('');
  /** The pages of the search that is under way. */
  pending: Pages<T> | undefined;
  /** A row that should be scrolled to. */
  revealed: number | undefined;

  readonly #options: TableModelOptions<T>;
  #source: TableSource<T>;
  #inView: readonly number[] = [];
  #search: Promise<void> = Promise.resolve();
  #endDelay: (() => void) | undefined;

  constructor(options: TableModelOptions<T>) {
    this.#options = options;
    this.#source = new ListSource([], options);
    this.selection = new TableSelection(options.key, options.onChange);
    this.rows = new TableRows(this.#createPages(), []);
  }

  /** The errors of the shown rows. */
  get failures(): unknown[] {
    return this.pending ? [] : [...this.rows.pages.failures.values()];
  }

  /** Takes a source, or a copy of a list, for the next search. */
  setSource(source: Iterable<T> | TableSource<T>): void {
    this.#source = isList(source) ? new ListSource([...source], this.#options) : source;
  }

  /** Asks for the rows that `filter`, `sort` and `picks` stand for, after a delay, and drops all earlier work. */
  search(landing: Landing, delay = 0): Promise<void> {
    this.close();
    const pages = (this.pending = this.#createPages());
    this.#options.onChange();
    return (this.#search = this.#complete(pages, landing, delay));
  }

  /** Resolves when the latest search is done. */
  async settled(): Promise<void> {
    for (let search; search !== this.#search;) await (search = this.#search);
  }

  /** Does something now, or after the search that is under way, unless a search for something else replaces that. */
  afterSearch(action: () => void): void {
    const { pending } = this;
    if (!pending) return action();
    this.#endDelay?.();
    void this.#search.then(() => {
      if (this.#isAbandoned(pending)) return;
      if (this.rows.pages === pending) action();
      else this.afterSearch(action);
    });
  }

  /** Says which rows are in view, so that their pages are fetched. */
  show(indexes: readonly number[]): void {
    this.#inView = indexes;
    this.rows.want(indexes);
    // A later page may tell of fewer rows than an earlier one did.
    const last = Math.max(0, this.rows.count - 1);
    if (this.selection.focusIndex > last) this.selection.startAt(last);
  }

  retry(): void {
    const { pages } = this.rows;
    if (pages.count === 0) return void this.search('selection');
    pages.failures.clear();
    this.#options.onChange();
  }

  /** Puts the focus on the row of an element, and resolves to whether there is one. */
  async focusOn(element: T, reveal: boolean): Promise<boolean> {
    const { rows, selection } = this;
    const { turn } = selection;
    const index = await rows.indexOf(element, this.#options.key);
    if (index < 0 || turn !== selection.turn || rows !== this.rows) return false;
    selection.startAt(index);
    if (reveal) this.revealed = index;
    return true;
  }

  /** What the user means to pick: the selection if the focus is in it, and otherwise the row with the focus. */
  async choose(): Promise<readonly T[]> {
    const { rows, selection } = this;
    await selection.done;
    const index = selection.focusIndex;
    if (index < rows.count) await rows.load(index);
    const row = rows.at(index);
    if (typeof row !== 'object' || this.#isAbandoned(rows.pages) || index !== selection.focusIndex) return [];
    if (!selection.has(row.element)) selection.set([row.element], true);
    return rows.copiesOf(selection.elements, this.#options.key);
  }

  /** Puts elements at the front of the picks. */
  remember(elements: readonly T[], limit: number): void {
    const picks = new Map<unknown, T>();
    for (const element of [...elements, ...this.picks]) {
      const key = this.#options.key(element);
      if (picks.size < limit && !picks.has(key)) picks.set(key, element);
    }
    this.picks = [...picks.values()];
  }

  /** Stops all work. */
  close(): void {
    this.rows.pages.close();
    this.pending?.close();
    this.#endDelay?.();
  }

  /** Whether the table is closed, or has been asked for other rows since. A refresh closes pages, but asks for the same. */
  #isAbandoned({ query }: Pages<T>): boolean {
    const latest = this.pending ?? this.rows.pages;
    return latest.isClosed || latest.query.filter !== query.filter || latest.query.sort !== query.sort;
  }

  #createPages(): Pages<T> {
    const { filter, sort, picks } = this;
    return new Pages(this.#source, { filter, sort, picks }, this.#options.pageSize, this.#options.onChange);
  }

  async #complete(pages: Pages<T>, landing: Landing, delay: number): Promise<void> {
    if (delay > 0) await this.#wait(delay);
    await pages.load(0);
    if (pages.isClosed) return;
    const pattern = new (this.#options.rank ? WordPattern : FilterPattern)(pages.query.filter);
    const rows = new TableRows(pages, pages.picks ?? this.#matchingPicks(pages, pattern));
    if (landing === 'stay')
      await Promise.all(this.#inView.filter((index) => index < rows.count).map((index) => rows.load(index)));
    if (pages.isClosed) return;

    const { selection } = this;
    const focused = this.rows.at(selection.focusIndex);
    const followed =
      typeof focused === 'object' && selection.has(focused.element) ? [focused.element] : selection.elements;
    this.rows = rows;
    this.pattern = pattern;
    this.pending = undefined;
    const index = landing === 'stay' ? Math.max(0, Math.min(selection.focusIndex, rows.count - 1)) : 0;
    selection.startAt(rows.at(index) === 'separator' ? index - 1 : index);
    if (landing !== 'stay') this.revealed = 0;
    if (landing !== 'top' && followed.length > 0) await this.focusOn(followed[0], landing === 'selection');
  }

  /** Picks may have been stored long ago, so reading one can throw. That counts as a failure of the first page. */
  #matchingPicks(pages: Pages<T>, pattern: FilterPattern): readonly T[] {
    try {
      return pages.query.picks.filter((pick) => this.#options.matches(pick, pattern));
    } catch (error) {
      if (!pages.failures.has(0)) pages.failures.set(0, error);
      return [];
    }
  }

  #wait(delay: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, delay);
      this.#endDelay = () => resolve(clearTimeout(timer));
    });
  }
}

/** Whether a table is given its elements, and not a source of them. */
export function isList<T>(source: Iterable<T> | TableSource<T>): source is Iterable<T> {
  return Symbol.iterator in source;
}
