/**
 * Reads many rows a slice at a time. A revision's rows never change, so the slices fit together with no transaction.
 * Between slices the server can answer other clients or abort the read. That matters because SQLite cannot stop a
 * statement, and blocks the process while one runs.
 */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RepositoryError } from '@emfkit/repository';
import type { Queries } from '../database/database.js';
import { joined, raw, type SQL, sql } from '../database/sql.js';
import { byCodePoints } from '../store/rows.js';
import type { Page, Table, View } from '../store/view.js';

/** How many rows one statement reads at most. */
export const SLICE = 5000;
/** Work that has run for this many milliseconds yields to other work. */
const TURN = 5;

/** The reading for one call of a session. */
export class Slices {
  readonly #end: number;
  #turnEnd = performance.now() + TURN;

  constructor(
    private readonly queries: Queries,
    readonly view: View,
    private readonly milliseconds: number,
    private readonly signal?: AbortSignal,
  ) {
    this.#end = performance.now() + milliseconds;
  }

  /**
   * Some columns of text. The database joins the rows, since a driver takes far longer for each field than for each
   * byte.
   */
  async rows(table: Table, columns: string, condition: SQL, page?: Partial<Page>): Promise<string[][]> {
    await this.pause();
    const whole = raw(
      `json_group_array(json_array(${columns}))`,
      `cast(json_agg(json_build_array(${columns})) as text)`,
    );
    const order = page?.by === undefined ? raw('') : raw(`order by ${page.by}`);
    const end = page?.limit === undefined ? order : sql`${order} limit ${page.limit}`;
    const parts = this.view
      .parts(table, columns, condition)
      .map((part) => sql`select ${whole} as text from (${part} ${end}) slice`);
    const texts = await this.queries.all<{ text: string | null }>(joined(parts, ' union all '));
    const found = texts.map(({ text }) => JSON.parse(text ?? '[]') as string[][]).filter(({ length }) => length > 0);
    if (found.length < 2) return found.at(0) ?? [];
    // Usually one part has all the rows, and the database would sort them again.
    const all = found.flat();
    return (page?.by === undefined ? all : all.sort(comparerFor(columns, page.by))).slice(0, page?.limit);
  }

  /** Call it often during long work. Rejects once the time is up, or the signal has aborted. */
  async pause(): Promise<void> {
    if (performance.now() < this.#turnEnd) return;
    if (performance.now() > this.#end) {
      const reason = `The server gave up after ${this.milliseconds} ms, which is its limit for one search or read.`;
      throw new RepositoryError('tooLarge', `${reason} Narrow it, as with a filter that starts with some letters.`);
    }
    await nextTurn();
    if (this.signal?.aborted) throw new RepositoryError('closed', 'The search was cancelled.');
    this.#turnEnd = performance.now() + TURN;
  }
}

/** Compares rows as `order by` does. Its columns must all go the same way. */
function comparerFor(columns: string, by: string): (a: string[], b: string[]) => number {
  const positions = by.split(', ').map((each) => columns.split(', ').indexOf(each.replace(' desc', '')));
  const sign = by.endsWith(' desc') ? -1 : 1;
  return (a, b) => {
    const at = positions.find((position) => a[position] !== b[position]);
    return at === undefined ? 0 : byCodePoints(a[at]) < byCodePoints(b[at]) ? -sign : sign;
  };
}
