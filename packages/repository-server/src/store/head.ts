import { inBatches, insert, type Queries } from '../database/database.js';
import { among, raw, rowsOf, type SQL, sql } from '../database/sql.js';
import { FOREVER, HIDING } from '../database/tables.js';
import {
  OBJECT_COLUMNS,
  OBJECT_FIELDS,
  type ObjectFields,
  type ObjectRow,
  REFERENCE_COLUMNS,
  REFERENCE_FIELDS,
  type ReferenceFields,
  type ReferenceRow,
} from './rows.js';
import type { Page, View } from './view.js';

/** What one commit does to the rows. */
export interface RowChanges {
  /** Null for one that is deleted. */
  readonly objects: ReadonlyMap<string, ObjectFields | null>;
  readonly removed: readonly ReferenceRow[];
  readonly added: readonly ReferenceFields[];
}

type Values = (string | number)[];

/** After writing more rows than this at once, PostgreSQL is told to update its statistics. */
const BULK = 50_000;

/**
 * The latest state of a branch, within the transaction that has locked it. It buffers the rows of several commits and
 * writes them together, but always before a query whose result they could change.
 */
export class Head {
  view: View;
  readonly #objects = new Map<string, ObjectRow | null>();
  /** The rows that are yet to be inserted, and the last of those for each key. */
  #newObjects: Values[] = [];
  readonly #unwritten = new Map<string, Values>();
  #newReferences: Values[] = [];
  #endedObjects: Values[] = [];
  #endedReferences: Values[] = [];

  constructor(
    readonly queries: Queries,
    view: View,
    /** False if this only reads a revision, without locking the branch against other commits. */
    isHeld = true,
  ) {
    this.view = view.at(view.revision, isHeld);
  }

  /** Reads some objects, so that `object` knows them. */
  async fetch(keys: Iterable<string>): Promise<void> {
    const missing = [...new Set(keys)].filter((key) => !this.#objects.has(key));
    await inBatches(missing, async (some) => {
      const rows = await this.queries.all<ObjectRow>(this.view.rows('emf_objects', OBJECT_COLUMNS, among('key', some)));
      for (const key of some) this.#objects.set(key, null);
      for (const row of rows) this.#objects.set(row.key, row);
    });
  }

  /** An object that was fetched, if it exists. */
  object(key: string): ObjectRow | undefined {
    return this.#objects.get(key) ?? undefined;
  }

  async objects(condition: SQL, page?: Page): Promise<ObjectRow[]> {
    await this.flush();
    return this.queries.all(this.view.rows('emf_objects', OBJECT_COLUMNS, condition, page));
  }

  async references(condition: SQL, page?: Page): Promise<ReferenceRow[]> {
    if (this.#newReferences.length + this.#endedReferences.length > 0) await this.flush();
    return this.queries.all(this.view.rows('emf_references', REFERENCE_COLUMNS, condition, page));
  }

  /** The rows that have one of some keys in a column, in the order of their lists. */
  async referencesWith(column: 'source' | 'target', keys: readonly string[]): Promise<ReferenceRow[]> {
    const found: ReferenceRow[][] = [];
    await inBatches(keys, async (some) =>
      found.push(await this.references(among(column, some), { by: 'source, feature, rank' })),
    );
    return found.flat();
  }

  /** Moves on to the next revision. All objects that change must have been fetched. */
  advance({ objects, removed, added }: RowChanges): void {
    const { branch } = this.view;
    const revision = this.view.revision + 1;
    for (const [key, now] of objects) {
      const [old, unwritten] = [this.object(key), this.#unwritten.get(key)];
      if (old?.branch === branch && unwritten) unwritten[1] = revision;
      else if (old?.branch === branch) this.#endedObjects.push([key, revision]);
      else if (old) this.#newObjects.push([branch, HIDING, revision, key, '', '-', '', 0, '', '', '']);
      this.#objects.set(key, now && { ...now, branch });
      if (now === null) continue;
      const values = [
        branch,
        FOREVER,
        revision,
        key,
        now.file,
        now.class,
        now.container,
        now.root,
        now.id,
        now.name,
        now.data,
      ];
      this.#newObjects.push(values);
      this.#unwritten.set(key, values);
    }
    for (const row of removed) {
      if (row.branch === branch) this.#endedReferences.push([row.source, row.feature, row.rank, revision]);
      else this.#newReferences.push([branch, HIDING, revision, row.source, row.feature, row.rank, '-', '']);
    }
    for (const { source, feature, rank, target, value } of added)
      this.#newReferences.push([branch, FOREVER, revision, source, feature, rank, target, value]);
    this.view = this.view.at(revision, true);
  }

  async flush(): Promise<void> {
    const [objects, references] = [this.#newObjects, this.#newReferences];
    const [endedObjects, endedReferences] = [this.#endedObjects, this.#endedReferences];
    [this.#newObjects, this.#newReferences, this.#endedObjects, this.#endedReferences] = [[], [], [], []];
    this.#unwritten.clear();
    const write = async (
      table: string,
      identity: string[],
      fields: readonly string[],
      ended: Values[],
      rows: Values[],
    ): Promise<void> => {
      const ending = inBatches(ended, (some) => this.#end(table, identity, some));
      // A row must end before its successor begins. The first statement has already been sent, but any further ones
      // have not.
      if (ended.length > 1000) await ending;
      await Promise.all([ending, insert(this.queries, table, ['branch', 'until', 'since', ...fields], rows)]);
    };
    await Promise.all([
      write('emf_objects', ['key'], OBJECT_FIELDS, endedObjects, objects),
      write('emf_references', ['source', 'feature', 'rank'], REFERENCE_FIELDS, endedReferences, references),
    ]);
    if (objects.length + references.length > BULK)
      await this.queries.all(raw('select 1', 'analyze emf_objects, emf_references'));
  }

  #end(table: string, identity: readonly string[], rows: readonly Values[]): Promise<unknown> {
    const same = raw(identity.map((column) => `${table}.${column} = ended.${column}`).join(' and '));
    return this.queries.all(
      sql`with ended as materialized (${rowsOf([...identity, 'revision'], rows)})
        update ${raw(table)} set until = ended.revision from ended
        where ${same} and branch = ${this.view.branch} and until = ${raw(String(FOREVER))}`,
    );
  }
}
