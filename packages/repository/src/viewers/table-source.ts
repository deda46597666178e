import type { DynamicEObject, EObject } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import type { PageRequest, TablePage, TableQuery, TableSource } from '@emfkit/viewers';
import type { FindQuery, Session } from '../session/session.js';

/** The options of `tableSource`. */
export interface TableSourceOptions<T> {
  /**
   * Reads what the columns show beyond a row's own attributes, so that it is loaded with the row. It returns the
   * objects to keep with it.
   */
  readonly load?: (row: T) => Iterable<EObject>;
}

/**
 * A table caches 200 pages. After twice that many, it is asked to start afresh, so that the old pages can be unpinned.
 */
const MOST_PAGES = 400;

/**
 * The results of a query, for a `LazyTable`. The server filters, sorts and counts them, and the table follows all
 * commits. The `id` of a sortable column is the name of an attribute. The table's filter replaces that of the query.
 */
export function tableSource<T extends EObject = DynamicEObject>(
  session: Session,
  query: FindQuery<T>,
  options: TableSourceOptions<T> = {},
): TableSource<T> {
  checkOptions('tableSource', options, { load: 'function' });
  return new QuerySource(session, query, options);
}

class QuerySource<T extends EObject> implements TableSource<T> {
  readonly #listeners = new Set<() => void>();
  /**
   * The functions that unpin the pages of the last two searches. The rows of one search stay in view until the next has
   * its own.
   */
  readonly #pins = new Map<TableQuery<T>, (() => void)[]>();
  /** The filter whose results have been counted. */
  #counted: string | null = null;

  constructor(
    private readonly session: Session,
    private readonly query: FindQuery<T>,
    private readonly options: TableSourceOptions<T>,
  ) {}

  async fetch({ query: asked, offset, limit, signal }: PageRequest<T>): Promise<TablePage<T>> {
    const { session, options } = this;
    const { sort } = asked;
    const filter = asked.filter || this.query.filter || '';
    const query = {
      ...this.query,
      filter,
      ...(sort && { sort: sort.column, descending: sort.direction === 'descending' }),
    };
    // Counting a million results takes a while. So the first rows of a search come without a total, and the table is
    // then told to ask again.
    const count = this.#listeners.size === 0 || this.#counted === filter || offset > 0;
    const { rows, total } = await session.find({ ...query, offset, limit, count, signal });
    this.#pin(asked, rows, offset === 0);
    if (options.load)
      this.#pin(asked, await session.read(() => rows.flatMap((row) => [...options.load!(row)]), { signal }));
    if (total !== undefined || rows.length === limit) this.#counted = filter;
    if (total === undefined && rows.length === limit) setTimeout(() => signal.aborted || this.#tell());
    return { rows, total };
  }

  observeRows(listener: () => void): () => void {
    const entry = (): void => listener();
    const stop = this.session.observe(({ kind }) => kind === 'commit' && entry());
    this.#listeners.add(entry);
    return () => {
      stop();
      this.#listeners.delete(entry);
      if (this.#listeners.size === 0) this.#release([...this.#pins.keys()]);
    };
  }

  #pin(query: TableQuery<T>, objects: readonly EObject[], isFirst = false): void {
    if (this.#listeners.size === 0) return;
    const pins = this.#pins.get(query) ?? [];
    this.#pins.set(query, pins);
    if (pins.push(this.session.pin(objects)) === MOST_PAGES) this.#tell();
    if (isFirst) this.#release([...this.#pins.keys()].slice(0, -2));
  }

  #release(queries: readonly TableQuery<T>[]): void {
    for (const query of queries) {
      for (const unpin of this.#pins.get(query) ?? []) unpin();
      this.#pins.delete(query);
    }
  }

  #tell(): void {
    for (const listener of [...this.#listeners]) listener();
  }
}
