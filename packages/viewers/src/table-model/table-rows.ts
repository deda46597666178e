import type { Pages } from './pages.js';

/** What a table has at an index. */
export type TableRow<T> = { readonly element: T } | 'separator' | 'loading' | 'failed';

/** The rows that a table shows for one query: the picks, a separator, and the pages. */
export class TableRows<T> {
  constructor(
    readonly pages: Pages<T>,
    readonly picks: readonly T[],
  ) {}

  get count(): number {
    return this.#start + this.pages.count;
  }

  /** The number of elements that are known to match. */
  get matches(): number {
    const { count, isCountKnown } = this.pages;
    return this.picks.length + (isCountKnown ? count : Math.max(0, count - 1));
  }

  at(index: number): TableRow<T> {
    if (index < this.picks.length) return { element: this.picks[index] };
    return index < this.#start ? 'separator' : this.pages.at(index - this.#start);
  }

  want(indexes: readonly number[]): void {
    this.pages.want(indexes.map((index) => index - this.#start).filter((index) => index >= 0));
  }

  async load(index: number): Promise<void> {
    if (index >= this.#start) await this.pages.load(index - this.#start);
  }

  async indexOf(element: T, key: (element: T) => unknown): Promise<number> {
    const pick = this.picks.findIndex((pick) => key(pick) === key(element));
    if (pick >= 0) return pick;
    const index = await this.pages.indexOf(element, key);
    return index >= 0 && index < this.pages.count ? this.#start + index : -1;
  }

  /**
   * For each element, the loaded row that has its key, or else the element itself. A selection may be older than the
   * rows.
   */
  copiesOf(elements: readonly T[], key: (element: T) => unknown): T[] {
    const byKey = new Map([...this.picks, ...this.pages.loaded].map((row) => [key(row), row]));
    return elements.map((element) => byKey.get(key(element)) ?? element);
  }

  /** The index of the first row of the pages. */
  get #start(): number {
    return this.picks.length + (this.picks.length > 0 && this.pages.count > 0 ? 1 : 0);
  }
}
