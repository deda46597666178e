import { ViewerError } from '../common/viewer-error.js';
import type { TablePage, TableQuery, TableSource } from './table-source.js';

/** How many pages are kept, of those that were used last. */
const KEPT_PAGES = 200;

interface Request {
  readonly controller: AbortController;
  readonly done: Promise<void>;
  /**
   * The number of callers that wait for it. While there are any, the request is not aborted when the page is out of
   * view.
   */
  holders: number;
}

/** The rows of one query, as far as they have been fetched. */
export class Pages<T> {
  /** The number of rows. While the source has not said, it is one more than have been seen. */
  count = 0;
  isCountKnown = false;
  /** The picks that the source has taken out of the rows, if it does that. */
  picks: readonly T[] | undefined;
  /** How far the pending work is, if the source says. */
  progress: number | undefined;
  /** The errors of the pages that failed, by number. They are not asked for again until these are cleared. */
  readonly failures = new Map<number, unknown>();

  readonly #pages = new Map<number, readonly T[]>();
  readonly #requests = new Map<number, Request>();
  readonly #life = new AbortController();

  constructor(
    readonly source: TableSource<T>,
    readonly query: TableQuery<T>,
    readonly pageSize: number,
    readonly onChange: () => void,
  ) {}

  get isBusy(): boolean {
    return this.#requests.size > 0;
  }

  get isClosed(): boolean {
    return this.#life.signal.aborted;
  }

  /** The rows that are loaded, in no particular order. */
  get loaded(): T[] {
    return [...this.#pages.values()].flat();
  }

  at(index: number): { readonly element: T } | 'loading' | 'failed' {
    const number = this.#numberOf(index);
    const rows = this.#pages.get(number);
    if (rows && index % this.pageSize < rows.length) return { element: rows[index % this.pageSize] };
    return this.failures.has(number) ? 'failed' : 'loading';
  }

  /** Fetches the pages of these rows, and aborts the requests for all others that nobody waits for. */
  want(indexes: readonly number[]): void {
    const numbers = new Set(indexes.map((index) => this.#numberOf(index)));
    for (const [number, { holders }] of this.#requests) if (holders === 0 && !numbers.has(number)) this.#abort(number);
    for (const number of numbers) this.#request(number);
  }

  /** Fetches the page of a row, and resolves when it has come, failed or been aborted. */
  async load(index: number): Promise<void> {
    const request = this.#request(this.#numberOf(index));
    if (!request) return;
    request.holders++;
    await request.done;
  }

  /** The index of the row with a key, or -1, from the loaded pages or else from the source. */
  async indexOf(element: T, key: (element: T) => unknown): Promise<number> {
    const wanted = key(element);
    for (const [number, rows] of this.#pages) {
      const index = rows.findIndex((row) => key(row) === wanted);
      if (index >= 0) return number * this.pageSize + index;
    }
    try {
      return (await this.source.indexOf?.(element, this.query, this.#life.signal)) ?? -1;
    } catch {
      // Not knowing where a row is only means that the table does not scroll to it.
      return -1;
    }
  }

  /** Aborts all requests, and makes no more. The loaded rows can still be read. */
  close(): void {
    this.#life.abort();
    for (const number of this.#requests.keys()) this.#abort(number);
  }

  #numberOf(index: number): number {
    return Math.floor(index / this.pageSize);
  }

  #request(number: number): Request | undefined {
    const rows = this.#pages.get(number);
    if (rows) this.#keep(number, rows);
    const isComplete = rows && rows.length >= this.#lengthOf(number, this.count);
    if (isComplete || this.isClosed || this.failures.has(number)) return undefined;
    if (!this.#requests.has(number)) {
      const controller = new AbortController();
      const done = new Promise<void>((resolve) => {
        controller.signal.addEventListener('abort', () => resolve());
        // The fetch is deferred, so that the request is already registered if the source throws at once.
        queueMicrotask(() => void this.#fetch(number, controller.signal).then(resolve));
      });
      this.#requests.set(number, { controller, done, holders: 0 });
      this.onChange();
    }
    return this.#requests.get(number);
  }

  async #fetch(number: number, signal: AbortSignal): Promise<void> {
    const { query, pageSize: limit } = this;
    const progress = (done: number): void => {
      if (signal.aborted || !this.#requests.has(number)) return;
      this.progress = Math.max(0, Math.min(done, 1));
      this.onChange();
    };
    try {
      signal.throwIfAborted();
      const page = await this.source.fetch({ query, offset: number * limit, limit, signal, progress });
      signal.throwIfAborted();
      this.#accept(number, page);
    } catch (error) {
      if (signal.aborted) return;
      this.failures.set(number, error);
    }
    this.#requests.delete(number);
    this.progress = undefined;
    this.onChange();
  }

  #accept(number: number, page: TablePage<T>): void {
    if (!Array.isArray(page?.rows))
      throw new ViewerError('invalidPage', 'the source gave a page without an array of rows');
    const { total } = page;
    const rows = (page.rows as readonly T[]).slice(0, this.pageSize);
    const offset = number * this.pageSize;
    if (total !== undefined && !(Number.isSafeInteger(total) && total >= 0)) {
      throw new ViewerError('invalidPage', `the source gave ${total} as the total, which is no number of rows`);
    }
    if (total !== undefined && rows.length < this.#lengthOf(number, total)) {
      throw new ViewerError(
        'invalidPage',
        `the source gave ${rows.length} of the ${this.#lengthOf(number, total)} rows from ${offset}`,
      );
    }
    if (total !== undefined || rows.length < this.pageSize) {
      this.count = total ?? offset + rows.length;
      this.isCountKnown = true;
    } else if (!this.isCountKnown) {
      this.count = Math.max(this.count, offset + rows.length + 1);
    }
    if (number === 0) this.picks ??= page.picks;
    this.#keep(number, rows);
  }

  /** How many of `count` rows are on a page. */
  #lengthOf(number: number, count: number): number {
    return Math.min(this.pageSize, count - number * this.pageSize);
  }

  #keep(number: number, rows: readonly T[]): void {
    this.#pages.delete(number);
    this.#pages.set(number, rows);
    if (this.#pages.size > KEPT_PAGES) this.#pages.delete(this.#pages.keys().next().value!);
  }

  #abort(number: number): void {
    this.#requests.get(number)!.controller.abort();
    this.#requests.delete(number);
    this.progress = undefined;
    this.onChange();
  }
}
