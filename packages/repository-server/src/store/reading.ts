import { RepositoryError } from '@emfkit/repository';
import { FILE, keyOfFile, type Piece, type Source } from '@emfkit/repository/internal';
import type { Queries } from '../database/database.js';
import { among, raw, sql } from '../database/sql.js';
import type { View } from './view.js';

/** How many rows one piece of a file has at most. */
const [OBJECTS, REFERENCES] = [5000, 50_000];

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

  /** A piece starts after an object's key. If its references are too many, the next has the same start and goes on with them. */
  async read(file: string, after?: Piece['next']): Promise<Piece> {
    const { queries, view } = this;
    const [start = '', ...resumed] = after ?? [];
    const page = { by: 'key', limit: OBJECTS };
    const objects = await queries.all<{ line: string }>(
      sql`select ${lineOf('key', 'class', 'container', 'id', 'data')} from (${view.rows(
        'emf_objects',
        'key, class, container, id, data',
        sql`file = ${file} and key > ${start}`,
        page,
      )}) page order by key`,
    );
    const keys = objects.map(({ line }) => line.slice(0, line.indexOf('\t')));
    if (keys.length === 0 && start === '')
      throw new RepositoryError('notFound', `There is no model file '${keyOfFile(file).slice(1)}'.`);

    const [source = '', feature = '', rank = ''] = resumed;
    const later = sql`${among('source', keys.slice(Math.max(0, keys.indexOf(source))))} and (source, feature, rank) > (${source}, ${feature}, ${rank})`;
    const rows = view.rows('emf_references', 'source, feature, rank, target, value', later, {
      by: 'source, feature, rank',
      limit: REFERENCES,
    });
    const references = await queries.all<{ line: string }>(
      sql`select ${lineOf('source', 'feature', 'target', 'value', 'rank')} from (${rows}) page order by source, feature, rank`,
    );
    const last = references.length === REFERENCES ? references[REFERENCES - 1].line.split('\t') : null;
    return {
      objects: resumed.length > 0 ? '' : objects.map(({ line }) => line).join('\n'),
      references: references.map(({ line }) => line).join('\n'),
      next: last ? [start, last[0], last[1], last[4]] : keys.length === OBJECTS ? [keys[OBJECTS - 1]] : null,
    };
  }
}

/** The database joins the fields, since a driver takes far longer for each field than for each byte. */
function lineOf(...columns: string[]): ReturnType<typeof raw> {
  return raw(`${columns.join(" || '\t' || ")} as line`);
}
