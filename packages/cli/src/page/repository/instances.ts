import type { DynamicEObject, EClass } from '@emfkit/ecore';
import type { Session } from '@emfkit/repository';
import { tableSource } from '@emfkit/repository/viewers';
import type { TableQuery, TableSource } from '@emfkit/viewers';

/** With up to so many names that start as the filter does, those that have it further in are listed after them. */
const FEW = 10;

/**
 * All instances of a class in a branch, a page at a time. The server finds names by their start with an index, and by any
 * other part only by reading all. So the first kind is tried first, and comes first. `prepare` runs before each search.
 */
export function instancesIn(
  session: Session,
  type: EClass,
  prepare?: () => Promise<unknown>,
): TableSource<DynamicEObject> {
  const source = tableSource(session, { type });
  const plans = new WeakMap<
    TableQuery<DynamicEObject>,
    { query: TableQuery<DynamicEObject>; picks: DynamicEObject[] }
  >();
  return {
    observeRows: (listener) => source.observeRows?.(listener) ?? (() => {}),
    async fetch(request) {
      const { query: asked, signal } = request;
      const filter = asked.filter.trim();
      if (!plans.has(asked)) {
        await prepare?.();
        const starts =
          filter === '' || /[*?<]/.test(filter)
            ? null
            : (await session.find({ type, filter, limit: FEW + 1, count: false, signal })).rows;
        const isWidened = starts !== null && starts.length <= FEW;
        plans.set(asked, {
          query: isWidened ? { ...asked, filter: `*${filter.split(/\s+/).join('*')}` } : asked,
          picks: isWidened ? starts : [],
        });
      }
      const { query, picks } = plans.get(asked)!;
      const page = await source.fetch({ ...request, query });
      // They stay among the rows if those go on, since leaving them out would shift the later pages.
      const isAll = request.offset === 0 && page.rows.length < request.limit;
      if (!isAll) return { ...page, picks };
      const rows = [...new Set([...(asked.sort ? [] : picks), ...page.rows, ...picks])];
      return rows.length < request.limit ? { rows, total: rows.length, picks: [] } : { ...page, picks };
    },
  };
}
