/**
 * Reads many rows a slice at a time. A revision's rows never change, so the slices fit together with no transaction. Between
 * them the server answers others, and can give up: SQLite has no way to stop a statement, and blocks the process meanwhile.
 */
import { setImmediate as nextTurn } from 'node:timers/promises';
import { RepositoryError } from '@emfkit/repository';
import type { Queries } from '../database/database.js';
import { raw, type SQL, sql } from '../database/sql.js';
import type { Page, Table, View } from '../store/view.js';

/** How many rows one statement reads at most. */
export const SLICE = 5000;
/** Work that has gone on for so many milliseconds lets others go first. */
const TURN = 5;

/** The reading for one call of a session. */
export class Slices {
  readonly #end: number;
  #turnEnd = performance.now() + TURN;

  constructor(
    private readonly queries: Queries,
    readonly view: View,
    private readonly milliseconds: number,
  ) {
    this.#end = performance.now() + milliseconds;
  }

  /** Some columns of text. The database joins the rows, since a driver takes far longer for each field than for each byte. */
  async rows(table: Table, columns: string, condition: SQL, page?: Page): Promise<string[][]> {
    await this.pause();
    const whole = raw(
      `json_group_array(json_array(${columns}))`,
      `cast(json_agg(json_build_array(${columns})) as text)`,
    );
    const [{ text }] = await this.queries.all<{ text: string | null }>(
      sql`select ${whole} as text from (${this.view.rows(table, columns, condition, page)}) slice`,
    );
    return JSON.parse(text ?? '[]') as string[][];
  }

  /** Call it often during long work. Rejects once the time is up. */
  async pause(): Promise<void> {
    if (performance.now() < this.#turnEnd) return;
    if (performance.now() > this.#end) {
      const reason = `The server gave up after ${this.milliseconds} ms, which is its limit for one search or read.`;
      throw new RepositoryError('tooLarge', `${reason} Narrow it, as with a filter that starts with some letters.`);
    }
    await nextTurn();
    this.#turnEnd = performance.now() + TURN;
  }
}
