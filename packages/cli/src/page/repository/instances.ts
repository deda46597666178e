import type { DynamicEObject, EClass } from '@emfkit/ecore';
import type { Session } from '@emfkit/repository';
import { tableSource } from '@emfkit/repository/viewers';
import type { PageRequest, TablePage, TableQuery, TableSource } from '@emfkit/viewers';

/** With up to so many names that start as the filter does, those that have it further in are listed after them. */
const FEW = 10;
/** They are looked for after so many milliseconds, unless the user has picked a row or typed on by then. */
const PAUSE = 700;

/** What to ask the server for a query of the table, and which rows to put first. */
interface Plan {
  readonly query: TableQuery<DynamicEObject>;
  readonly first: readonly DynamicEObject[];
}

/**
 * All instances of a class in a branch, a page at a time. The server finds names by their start with an index, and by any
 * other part only by reading all. So the first kind shows at once and comes first, and the rest follows.
 */
export class Instances implements TableSource<DynamicEObject> {
  readonly #source: TableSource<DynamicEObject>;
  readonly #plans = new WeakMap<TableQuery<DynamicEObject>, Plan>();
  #listener = (): void => {};
  /** The last filter for which the server has read all. */
  #searched = '';
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `prepare` runs before each search. */
  constructor(
    private readonly session: Session,
    private readonly type: EClass,
    private readonly prepare?: () => Promise<unknown>,
  ) {
    this.#source = tableSource(session, { type });
  }

  observeRows(listener: () => void): () => void {
    const stop = this.#source.observeRows?.((this.#listener = listener));
    return () => {
      this.#listener = () => {};
      clearTimeout(this.#timer);
      stop?.();
    };
  }

  async fetch(request: PageRequest<DynamicEObject>): Promise<TablePage<DynamicEObject>> {
    const { query, first } = this.#plans.get(request.query) ?? (await this.#plan(request));
    this.#plans.set(request.query, { query, first });
    const page = await this.#source.fetch({ ...request, query });
    const rows = [...new Set([...(query.sort ? [] : first), ...page.rows, ...first])];
    // In a longer result they also stay in their places, since leaving them out would shift the later pages.
    const isAll = request.offset === 0 && rows.length < request.limit;
    return isAll ? { rows, total: rows.length, picks: [] } : { ...page, picks: first };
  }

  async #plan({ query, signal }: PageRequest<DynamicEObject>): Promise<Plan> {
    const { session, type } = this;
    const typed = query.filter.trim();
    clearTimeout(this.#timer);
    await this.prepare?.();
    if (typed === '' || /[*?<]/.test(typed)) return { query, first: [] };
    const { rows } = await session.find({ type, filter: typed, limit: FEW + 1, count: false, signal });
    if (rows.length > FEW) return { query, first: [] };
    const filter = `*${typed.split(/\s+/).join('*')}`;
    if (rows.length === 0 || this.#searched === filter) return { query: { ...query, filter }, first: rows };
    // The server keeps what it has counted, so the table's next search finds that ready.
    const follow = async (): Promise<void> => {
      await session.find({ type, filter, limit: 1 });
      this.#searched = filter;
      this.#listener();
    };
    this.#timer = setTimeout(() => void follow().catch(() => {}), PAUSE);
    return { query, first: [] };
  }
}
