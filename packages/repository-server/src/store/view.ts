import { joined, raw, type SQL, sql } from '../database/sql.js';
import { FOREVER, HIDING } from '../database/tables.js';

/** The commits of one branch up to a revision. */
export interface Segment {
  readonly branch: number;
  readonly revision: number;
}

/**
 * The tables whose rows are valid for a span of revisions, each with the columns that identify versions of the same
 * thing.
 */
const IDENTITIES = { emf_objects: ['key'], emf_references: ['source', 'feature', 'rank'] } as const;

export type Table = keyof typeof IDENTITIES;

/** The order and the number of the rows that a query gives. */
export interface Page {
  readonly by: string;
  readonly limit?: number;
}

/**
 * One revision of a branch. A branch has rows only for what it has changed, and sees the others in its parent as they
 * were at its start. Where it has replaced or removed one of those, it has a row that hides it.
 */
export class View {
  constructor(
    /** The branch itself first, and then its ancestors. */
    readonly segments: readonly Segment[],
    /** Whether no later revision can be written, as within the transaction that has locked the branch. */
    private readonly isLatest = false,
  ) {}

  get branch(): number {
    return this.segments[0].branch;
  }

  get revision(): number {
    return this.segments[0].revision;
  }

  /** The same branch at another revision. */
  at(revision: number, isLatest = false): View {
    const segments = this.segments.map((each, i) => ({
      ...each,
      revision: i === 0 ? revision : Math.min(each.revision, revision),
    }));
    return new View(segments, isLatest);
  }

  /**
   * The rows that are valid at this revision. Each part of the query reads one range of an index, so a page costs only
   * its own rows.
   */
  rows(table: Table, columns: string, condition: SQL, page?: Page): SQL {
    return paged(this.parts(table, columns, condition), page);
  }

  /**
   * The parts of the query for `rows`. They must run in one statement, since a commit moves rows from one part to
   * another.
   */
  parts(table: Table, columns: string, condition: SQL): SQL[] {
    const same = raw(IDENTITIES[table].map((column) => `hider.${column} = own.${column}`).join(' and '));
    return this.segments.flatMap(({ branch, revision }, depth) => {
      const unhidden = this.segments.slice(0, depth).map(
        (
          child,
        ) => sql` and not exists (select 1 from ${raw(table)} hider where ${same} and hider.branch = ${child.branch}
          and hider.until = ${raw(String(HIDING))} and hider.since <= ${child.revision})`,
      );
      const spans = [raw(`until = ${FOREVER}`), sql`until > ${revision} and until < ${raw(String(FOREVER))}`];
      return spans.slice(0, this.isLatest && depth === 0 ? 1 : 2).map(
        (span) => sql`select ${raw(columns)} from ${raw(table)} own
          where ${condition} and branch = ${branch} and ${span} and since <= ${revision}${joined(unhidden, '')}`,
      );
    });
  }

  /** The rows of a table that has one for some commits, such as the log, up to this revision. */
  history(table: string, columns: string, condition: SQL, page?: Page): SQL {
    const parts = this.segments.map(
      ({ branch, revision }) =>
        sql`select ${raw(columns)} from ${raw(table)} where branch = ${branch} and revision <= ${revision} and ${condition}`,
    );
    return paged(parts, page);
  }
}

function paged(parts: readonly SQL[], page?: Page): SQL {
  if (page === undefined) return joined(parts, ' union all ');
  const end = page.limit === undefined ? raw(`order by ${page.by}`) : sql`order by ${raw(page.by)} limit ${page.limit}`;
  if (parts.length === 1) return sql`${parts[0]} ${end}`;
  const each = parts.map((part) => sql`select * from (${part} ${end}) part`);
  return sql`${joined(each, ' union all ')} ${end}`;
}
