/**
 * Answers searches. A search that has to read all its results caches them for a while, so that its other pages are
 * cheap.
 */
import { firstWhere } from '@emfkit/ecore-change/internal';
import { RepositoryError } from '@emfkit/repository';
import type { Matches, Search, SearchPage } from '@emfkit/repository/internal';
import type { Metamodel } from '../commits/metamodel.js';
import { Criteria, cutOf } from './criteria.js';
import { type Rank, sortedPositions } from './order.js';
import { Scan } from './scan.js';
import { SLICE, type Slices } from './slices.js';

/** How many results the searches of a server may gather at one time. Each takes about 100 bytes. */
const MOST_GATHERED = 1_500_000;
/**
 * The limits of the cache: the number of results (about 25 bytes each), the number of searches, and the milliseconds
 * that each is kept.
 */
const [MOST_KEPT, MOST_SEARCHES, KEPT_FOR] = [3_000_000, 32, 60_000];
/** How many keys are kept as one text. */
const BUNDLE = 1000;

/** All results of a search, in ascending order. */
class Results {
  length = 0;
  /** What they are sorted by, if that is a number or a date. */
  ranks: Float64Array | null = null;
  readonly #bundles: string[] = [];
  #rest: string[] = [];

  add(key: string): void {
    this.length++;
    if (this.#rest.push(key) === BUNDLE) this.#bundles.push(this.#rest.splice(0).join());
  }

  slice(start: number, end: number): string[] {
    const keys: string[] = [];
    for (let first = start - (start % BUNDLE); first < Math.min(end, this.length); first += BUNDLE) {
      const bundle = this.#bundles[first / BUNDLE]?.split(',') ?? this.#rest;
      keys.push(...bundle.slice(Math.max(0, start - first), end - first));
    }
    return keys;
  }
}

export class Finder {
  /** The cached results, with the most recently used last. */
  readonly #kept = new Map<string, { readonly results: Results; readonly timer: NodeJS.Timeout }>();
  #gathered = 0;

  async find(slices: Slices, metamodel: Metamodel, search: Search, page: SearchPage): Promise<Matches> {
    const { offset, limit, count, cuts } = page;
    const criteria = checked(() => new Criteria(metamodel, search));
    const bounds = checked(() => cuts?.map((literal) => cutOf(criteria.sort?.slot, literal)));
    const { descending = false, ...ascending } = search;
    const name = JSON.stringify([slices.view.segments, ascending]);
    const isByName = criteria.sieves.every(({ rankOf }) => rankOf === null);
    let results = this.#kept.get(name)?.results;
    if (results === undefined && isByName && !count && !cuts && offset <= SLICE) {
      const keys: string[] = [];
      for await (const matches of new Scan(slices, criteria, search, descending).matches(offset + limit + 1)) {
        for (const { key } of matches) keys.push(key);
        if (keys.length >= offset + limit) break;
      }
      return { keys: keys.slice(offset, offset + limit) };
    }
    const scan = new Scan(slices, criteria, search, false);
    results ??= await (isByName ? this.#gather(scan) : this.#sort(slices, scan));
    this.#keep(name, results);
    const { length, ranks } = results;
    return {
      keys: descending
        ? results.slice(Math.max(0, length - offset - limit), Math.max(0, length - offset)).reverse()
        : results.slice(offset, offset + limit),
      total: length,
      before: bounds?.map((bound) => firstWhere(length, (i) => (ranks as Float64Array)[i] >= bound)),
    };
  }

  async #gather(scan: Scan): Promise<Results> {
    const results = new Results();
    for await (const matches of scan.matches(SLICE)) for (const { key } of matches) results.add(key);
    return results;
  }

  async #sort(slices: Slices, scan: Scan): Promise<Results> {
    const [keys, ranks]: [string[], Rank[]] = [[], []];
    try {
      for await (const matches of scan.matches(SLICE)) {
        for (const { key, rank } of matches) {
          keys.push(key);
          ranks.push(rank);
        }
        this.#gathered += matches.length;
        if (this.#gathered > MOST_GATHERED && keys.length > SLICE)
          throw new RepositoryError(
            'tooLarge',
            `The server sorts up to ${MOST_GATHERED} results at one time. Narrow the search, sort it by name, or try again later.`,
          );
      }
      const positions = await sortedPositions(slices, ranks, keys);
      const results = new Results();
      for (const position of positions) {
        results.add(keys[position]);
        if (results.length % (4 * SLICE) === 0) await slices.pause();
      }
      if (typeof ranks[0] !== 'string') results.ranks = new Float64Array(positions).map((i) => Number(ranks[i]));
      return results;
    } finally {
      this.#gathered -= keys.length;
    }
  }

  #keep(name: string, results: Results): void {
    const kept = this.#kept;
    const forget = (each: string): void => (clearTimeout(kept.get(each)?.timer), void kept.delete(each));
    forget(name);
    kept.set(name, { results, timer: setTimeout(() => forget(name), KEPT_FOR).unref() });
    let total = [...kept.values()].reduce((sum, each) => sum + each.results.length, 0);
    for (const [oldest, each] of kept) {
      if (oldest === name || (total <= MOST_KEPT && kept.size <= MOST_SEARCHES)) break;
      total -= each.results.length;
      forget(oldest);
    }
  }
}

/** An unknown name or an unreadable literal is reported as an error in the search. */
function checked<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof RepositoryError) throw error;
    const reason = (error as Error).message.replace(/^The patch does not fit: /, '');
    throw new RepositoryError('invalid', `The search cannot be made: ${reason}`);
  }
}
