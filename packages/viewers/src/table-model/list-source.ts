import type { Sort } from '../common/column.js';
import { FilterPattern } from './filter-pattern.js';
import { filter, findIndex, inSlices, part, sort, type Work } from './slices.js';
import type { PageRequest, TablePage, TableQuery, TableSource } from './table-source.js';
import { WordPattern } from './word-pattern.js';

/** What is needed to filter and sort elements here. */
export interface ListRules<T> {
  readonly key: (element: T) => unknown;
  readonly matches: (element: T, pattern: FilterPattern) => boolean;
  /** With it, a filter is a `WordPattern`, and the best matches come first unless a column is sorted by. */
  readonly rank?: ((element: T, pattern: WordPattern) => number | undefined) | undefined;
  readonly comparerFor: (sort: Sort | undefined) => ((a: T, b: T) => number) | undefined;
}

interface Result<T> {
  readonly rows: readonly T[];
  readonly picks: readonly T[];
}

/** A source over a list in memory, which filters and sorts in slices, so that the page stays responsive. */
export class ListSource<T> implements TableSource<T> {
  readonly #items: readonly T[];
  readonly #rules: ListRules<T>;
  readonly #results = new WeakMap<TableQuery<T>, Result<T>>();
  /** The whole list in the last order that it was put in, so that a new filter need not sort again. */
  #sorted: { readonly sort: Sort | undefined; readonly items: readonly T[] } | undefined;

  constructor(items: readonly T[], rules: ListRules<T>) {
    this.#items = items;
    this.#rules = rules;
  }

  async fetch({ query, offset, limit, signal, progress }: PageRequest<T>): Promise<TablePage<T>> {
    const result = this.#results.get(query) ?? (await inSlices(this.#search(query), signal, progress));
    this.#results.set(query, result);
    return { rows: result.rows.slice(offset, offset + limit), total: result.rows.length, picks: result.picks };
  }

  indexOf(element: T, query: TableQuery<T>, signal: AbortSignal): Promise<number> {
    const { key } = this.#rules;
    const wanted = key(element);
    return inSlices(
      findIndex(this.#results.get(query)?.rows ?? [], (row) => key(row) === wanted),
      signal,
    );
  }

  *#search(query: TableQuery<T>): Work<Result<T>> {
    const { key, matches, rank, comparerFor } = this.#rules;
    const isSorted = this.#sorted !== undefined && this.#sorted.sort === query.sort;
    const compare = isSorted ? undefined : comparerFor(query.sort);
    const isFiltered = query.filter.trim() !== '';
    if (rank && isFiltered) return { rows: yield* this.#ranked(query, rank), picks: [] };
    const pattern = new FilterPattern(query.filter);

    let rows = isSorted ? this.#sorted!.items : this.#items;
    const split = !compare ? 0.9 : isFiltered ? 0.3 : 0;
    if (isFiltered)
      rows = yield* part(
        filter(rows, (row) => matches(row, pattern)),
        0,
        split,
      );
    if (compare) rows = yield* part(sort(rows, compare), split, 0.9);
    if (compare && !isFiltered) this.#sorted = { sort: query.sort, items: rows };
    if (query.picks.length === 0) return { rows, picks: [] };

    const picks = new Map<unknown, T[]>(query.picks.map((pick) => [key(pick), []]));
    rows = yield* part(
      filter(rows, (row) => !picks.get(key(row))?.push(row)),
      0.9,
      1,
    );
    return { rows, picks: [...picks.values()].flatMap((found) => found) };
  }

  /** Earlier picks do not go before a better match, so they have no rows of their own here. */
  *#ranked(query: TableQuery<T>, rank: NonNullable<ListRules<T>['rank']>): Work<readonly T[]> {
    const pattern = new WordPattern(query.filter);
    const ranks = new Map<T, number>();
    const matches = (row: T): boolean => {
      const found = rank(row, pattern);
      if (found !== undefined) ranks.set(row, found);
      return found !== undefined;
    };
    const rows = yield* part(filter(this.#items, matches), 0, 0.7);
    const compare = this.#rules.comparerFor(query.sort);
    const byRank = (a: T, b: T): number => ranks.get(a)! - ranks.get(b)! || (compare?.(a, b) ?? 0);
    return yield* part(sort(rows, query.sort && compare ? compare : byRank), 0.7, 1);
  }
}
