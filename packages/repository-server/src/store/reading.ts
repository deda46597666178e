import { RepositoryError } from '@emfkit/repository';
import { FILE, type Piece, type Source } from '@emfkit/repository/internal';
import type { Queries } from '../database/database.js';
import { among, joined, raw, type SQL, sql } from '../database/sql.js';
import type { Table, View } from './view.js';

/** How the rows of a table become lines, and how many one piece of a file has at most. */
interface Lines {
  readonly table: Table;
  readonly columns: readonly string[];
  readonly order: readonly string[];
  readonly limit: number;
}

const OBJECTS: Lines = {
  table: 'emf_objects',
  columns: ['key', 'class', 'container', 'id', 'data'],
  order: ['key'],
  limit: 5000,
};
const REFERENCES: Lines = {
  table: 'emf_references',
  columns: ['source', 'feature', 'target', 'value', 'rank'],
  order: ['source', 'feature', 'rank'],
  limit: 50_000,
};

/** Reads the files of one revision, a piece at a time. */
export class Reading implements Source {
  constructor(
    private readonly queries: Queries,
    private readonly view: View,
  ) {}

  /** The paths of the model files. */
  async files(): Promise<string[]> {
    const rows = await this.queries.all<{ file: string }>(this.view.rows('emf_objects', 'file', sql`class = ${FILE}`));
    return rows.map(({ file }) => file).sort();
  }

  async locate(keys: readonly string[]): Promise<string[]> {
    const rows = this.view.rows('emf_objects', 'file', among('key', keys));
    return (await this.queries.all<{ file: string }>(sql`select distinct file from (${rows}) found`)).map(
      ({ file }) => file,
    );
  }

  /**
   * A piece starts after an object's key. If there are too many references, the next piece has the same start and
   * continues with them.
   */
  async read(file: string, after?: Piece['next']): Promise<Piece> {
    const [start = '', source = '', feature = '', rank = ''] = after ?? [];
    const objects = await this.#lines(OBJECTS, sql`file = ${file} and key > ${start}`);
    if (objects.count === 0 && start === '') throw new RepositoryError('notFound', `There is no model file '${file}'.`);
    const keys = objects.count === 0 ? [] : objects.text.split('\n').map((line) => line.slice(0, line.indexOf('\t')));
    const sources = among('source', keys.slice(Math.max(0, keys.indexOf(source))));
    const later =
      source === '' ? sources : sql`${sources} and (source, feature, rank) > (${source}, ${feature}, ${rank})`;
    const { text, count } = await this.#lines(REFERENCES, later);
    const last = count === REFERENCES.limit ? text.slice(text.lastIndexOf('\n') + 1).split('\t') : null;
    return {
      objects: source === '' ? objects.text : '',
      references: text,
      next: last ? [start, last[0], last[1], last[4]] : objects.count === OBJECTS.limit ? keys.slice(-1) : null,
    };
  }

  /** The database joins the rows, since a driver takes far longer for each field than for each byte. */
  async #lines({ table, columns, order, limit }: Lines, condition: SQL): Promise<{ text: string; count: number }> {
    const whole = `(${columns.join(" || '\t' || ")}, '\n') as text, cast(count(*) as integer) as count`;
    const parts = this.view
      .parts(table, columns.join(', '), condition)
      .map(
        (part) =>
          sql`select ${raw(`group_concat${whole}`, `string_agg${whole}`)} from (${part} order by ${raw(order.join(', '))} limit ${limit}) page`,
      );
    const found = (await this.queries.all<{ text: string; count: number }>(joined(parts, ' union all '))).filter(
      ({ count }) => count > 0,
    );
    if (found.length < 2) return found.at(0) ?? { text: '', count: 0 };
    // Bytes sort as the database does.
    const positions = order.map((column) => columns.indexOf(column));
    const lines = found
      .flatMap(({ text }) => text.split('\n'))
      .map((line) => ({ line, place: Buffer.from(positions.map((i) => line.split('\t')[i]).join('\t')) }))
      .sort((a, b) => Buffer.compare(a.place, b.place))
      .slice(0, limit);
    return { text: lines.map(({ line }) => line).join('\n'), count: lines.length };
  }
}
