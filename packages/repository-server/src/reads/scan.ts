/** Scans the candidates of a search, and yields those that match. */
import { keyOfFile, type Search } from '@emfkit/repository/internal';
import { among, joined, raw, type SQL, sql } from '../database/sql.js';
import { byCodePoints } from '../store/rows.js';
import type { Criteria, Data, EdgeTest, Sieve } from './criteria.js';
import type { Rank } from './order.js';
import { SLICE, type Slices } from './slices.js';

/** An object that matches. */
export interface Match {
  readonly key: string;
  readonly rank: Rank;
}

interface Candidate {
  readonly sieve: Sieve;
  readonly key: string;
  /** As `<` compares it. */
  readonly name: string;
  /** Name and key, and where they are needed: data, container and file. */
  readonly row: readonly string[];
}

/** Where a scan has got to among the instances of one class. */
interface Cursor {
  readonly sieve: Sieve;
  waiting: Candidate[];
  last?: Candidate;
  isDone: boolean;
}

export class Scan {
  /** Whether each container that was met is within the subtree of the search. */
  readonly #isWithin = new Map<string, boolean>();
  readonly #columns: string;

  constructor(
    private readonly slices: Slices,
    private readonly criteria: Criteria,
    private readonly search: Search,
    /** The order in which it goes through the names. */
    private readonly isDescending: boolean,
  ) {
    const needsData = criteria.sieves.some(({ admits, rankOf }) => admits !== null || rankOf !== null);
    const needsPlace = search.within !== undefined || search.files !== undefined;
    this.#columns = needsPlace ? 'name, key, data, container, file' : needsData ? 'name, key, data' : 'name, key';
  }

  /** In the order of name and key. It reads about `wanted` rows at first, and more each time. */
  async *matches(wanted: number): AsyncGenerator<Match[]> {
    const few = await this.#fewKeys();
    for await (const candidates of few === null ? this.#byName(wanted) : [await this.#withKeys(few)])
      yield await this.#sift(candidates);
  }

  /** Each class has its own range of the index, so this merges the ranges. */
  async *#byName(wanted: number): AsyncGenerator<Candidate[]> {
    const cursors = this.criteria.sieves.map((sieve): Cursor => ({ sieve, waiting: [], isDone: false }));
    for (let size = Math.min(wanted, SLICE); ; size = Math.min(size * 4, SLICE)) {
      const open = cursors.filter(({ isDone }) => !isDone);
      const share = Math.max(Math.min(size, 200), Math.floor(size / open.length));
      for (const cursor of open) if (cursor.waiting.length === 0) await this.#advance(cursor, share);
      const ends = cursors.flatMap(({ isDone, last }) => (isDone ? [] : (last as Candidate)));
      const [end] = ends.sort(this.#compare);
      const ready = cursors.map(({ waiting }) => {
        const count = end === undefined ? -1 : waiting.findIndex((each) => this.#compare(each, end) > 0);
        return waiting.splice(0, count < 0 ? Infinity : count);
      });
      const some = ready.filter(({ length }) => length > 0);
      yield some.length === 1 ? some[0] : some.flat().sort(this.#compare);
      if (end === undefined) return;
    }
  }

  async #advance(cursor: Cursor, limit: number): Promise<void> {
    const { sieve, last } = cursor;
    const conditions = [sql`class = ${sieve.kind.text}`];
    // The index starts at the first bound that it is given, which must be this one.
    if (last) conditions.push(sql`(name, key) ${raw(this.isDescending ? '<' : '>')} (${last.row[0]}, ${last.key})`);
    const by = this.isDescending ? 'name desc, key desc' : 'name, key';
    const rows = await this.slices.rows('emf_objects', this.#columns, joined([...conditions, sieve.names], ' and '), {
      by,
      limit,
    });
    cursor.waiting = rows.map((row) => candidateOf(sieve, row));
    cursor.last = cursor.waiting.at(-1);
    cursor.isDone = rows.length < limit;
  }

  async #withKeys(keys: readonly string[]): Promise<Candidate[]> {
    const sieves = new Map(this.criteria.sieves.map((sieve) => [sieve.kind.text, sieve]));
    const rows = await this.slices.rows('emf_objects', `${this.#columns}, class`, among('key', keys));
    return rows
      .flatMap((row) => {
        const sieve = sieves.get(row[row.length - 1]);
        return sieve ? candidateOf(sieve, row) : [];
      })
      .sort(this.#compare);
  }

  readonly #compare = (a: Candidate, b: Candidate): number => {
    const order = a.name !== b.name ? (a.name < b.name ? -1 : 1) : a.key === b.key ? 0 : a.key < b.key ? -1 : 1;
    return this.isDescending ? -order : order;
  };

  /**
   * The candidates that a reference condition or `within` allows, if there are few. This avoids scanning a whole class.
   */
  async #fewKeys(): Promise<string[] | null> {
    for (const { feature, end, keys, admitsNone, isNegated } of this.criteria.edgeTests) {
      if (admitsNone || isNegated) continue;
      const other = end === 'source' ? among('target', keys) : sql`${among('source', keys)} and feature = ${feature}`;
      const found = await this.#some(end, other, SLICE);
      if (found !== null) return found;
    }
    const { within } = this.search;
    if (within === undefined) return null;
    const below = new Set<string>();
    for (let level = [within]; level.length > 0;) {
      const targets = await this.#some('target', among('source', level), SLICE - below.size);
      if (targets === null) return null;
      const parents = new Set(level);
      const rows = await this.slices.rows('emf_objects', 'key, container, file, root', among('key', targets));
      const isChild = ([key, container, file, root]: string[]): boolean =>
        (parents.has(container) || (Number(root) === 1 && parents.has(keyOfFile(file)))) && !below.has(key);
      level = rows.filter(isChild).map(([key]) => key);
      for (const key of level) below.add(key);
    }
    return [...below];
  }

  /** One end of some references, unless there are more than `most`. */
  async #some(end: string, condition: SQL, most: number): Promise<string[] | null> {
    const rows = await this.slices.rows('emf_references', end, condition, { limit: most + 1 });
    return rows.length > most ? null : rows.map(([key]) => key);
  }

  async #sift(candidates: readonly Candidate[]): Promise<Match[]> {
    const { within, files } = this.search;
    const paths = files && new Set(files);
    let found: (Match & Pick<Candidate, 'row'>)[] = [];
    for (const { sieve, key, name, row } of candidates) {
      const { admits, rankOf } = sieve;
      const data = admits || rankOf ? (JSON.parse(row[2]) as Data) : {};
      if (admits?.(data) !== false && paths?.has(row[4]) !== false)
        found.push({ key, rank: rankOf?.(data) ?? name, row });
    }
    for (const test of this.criteria.edgeTests) {
      const passes = await this.#passing(test, found);
      found = found.filter(({ key }) => passes(key));
    }
    if (within === undefined) return found;
    if (within.startsWith('/')) return found.filter(({ row }) => keyOfFile(row[4]) === within);
    await this.#climb(
      found.map(({ row }) => row[3]),
      within,
    );
    return found.filter(({ row }) => this.#isWithin.get(row[3]));
  }

  async #passing(test: EdgeTest, found: readonly Match[]): Promise<(key: string) => boolean> {
    const { feature, end, keys, admitsNone, isNegated } = test;
    const other = end === 'source' ? 'target' : 'source';
    const own = sql`${among(
      end,
      found.map(({ key }) => key),
    )} and feature = ${feature}`;
    // No index can find the expression, so the database starts from the objects of the slice.
    const condition = admitsNone ? own : sql`${own} and ${among(`${other} || ''`, keys)}`;
    const rows =
      found.length === 0 ? [] : await this.slices.rows('emf_references', `${end}, ${other}, value`, condition);
    const wanted = new Set(keys);
    const set = new Set(rows.flatMap(([key, , value]) => (value === 'null' ? [] : key)));
    const equal = new Set(rows.flatMap(([key, partner]) => (wanted.has(partner) ? key : [])));
    return (key) => (equal.has(key) || (admitsNone && !set.has(key))) !== isNegated;
  }

  /** Finds out for some containers whether they are the top of the subtree, or below it. */
  async #climb(containers: readonly string[], top: string): Promise<void> {
    const known = this.#isWithin;
    if (known.size > 20 * SLICE) known.clear();
    known.set(top, true).set('', false);
    const parents = new Map<string, string>();
    for (let level = containers; ;) {
      level = [...new Set(level)].filter((key) => !known.has(key) && !parents.has(key));
      if (level.length === 0) break;
      const rows = await this.slices.rows('emf_objects', 'key, container', among('key', level));
      for (const [key, container] of rows) parents.set(key, container);
      level = rows.map(([, container]) => container);
    }
    for (const start of parents.keys()) {
      const chain: string[] = [];
      let key = start;
      for (; !known.has(key); key = parents.get(key) as string) chain.push(key);
      for (const each of chain) known.set(each, known.get(key) as boolean);
    }
  }
}

function candidateOf(sieve: Sieve, row: readonly string[]): Candidate {
  return { sieve, key: row[1], name: byCodePoints(row[0]), row };
}
