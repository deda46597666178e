import { type Branch, RepositoryError } from '@emfkit/repository';
import { describeValue, suggestion } from '@emfkit/ecore/internal';
import type { Database, Queries } from '../database/database.js';
import { lockTables } from '../database/open-database.js';
import { sql } from '../database/sql.js';
import { type Segment, View } from './view.js';

export interface BranchRow {
  readonly id: number;
  readonly name: string;
  /** 0 for the first branch. */
  readonly parent: number;
  readonly start: number;
  readonly head: number;
  /** No metamodel has changed after this revision. */
  readonly metamodel: number;
  /** 1 if it may have locks. */
  readonly locked: number;
}

/** Each ancestor of a branch adds to its queries. */
const MAX_DEPTH = 50;
const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]{0,99}$/u;

export function allBranches(queries: Queries): Promise<BranchRow[]> {
  return queries.all<BranchRow>(sql`select * from emf_branches order by id`);
}

/** A branch as it is now, or at a revision. Rejects if there is no such branch or revision. */
export async function viewOf(queries: Queries, branch: string | number, revision?: number): Promise<View> {
  const all = await allBranches(queries);
  const row = all.find(({ id, name }) => branch === id || branch === name);
  if (row === undefined) {
    const hint = suggestion(
      String(branch),
      all.map(({ name }) => name),
    );
    throw new RepositoryError('notFound', `There is no branch ${describeValue(branch)}.${hint}`);
  }
  return checkedAt(new View(lineageOf(all, row)), revision ?? row.head);
}

/** An earlier revision of the same branch. */
export function checkedAt(view: View, revision: number): View {
  if (Number.isInteger(revision) && revision >= 0 && revision <= view.revision) return view.at(revision);
  throw new RepositoryError('notFound', `The branch has no revision ${revision}. Its last is ${view.revision}.`);
}

export async function headOf(queries: Queries, view: View): Promise<View> {
  const [{ head }] = await queries.all<BranchRow>(sql`select head from emf_branches where id = ${view.branch}`);
  return view.at(head);
}

export function lineageOf(all: readonly BranchRow[], row: BranchRow): Segment[] {
  const segments = [{ branch: row.id, revision: row.head }];
  for (let child = row; child.parent !== 0; child = all.find(({ id }) => id === child.parent) as BranchRow)
    segments.push({ branch: child.parent, revision: Math.min(child.start, segments[segments.length - 1].revision) });
  return segments;
}

export function describeBranch(all: readonly BranchRow[], { name, head, parent, start }: BranchRow): Branch {
  const from = all.find(({ id }) => id === parent);
  return { name, revision: head, start: from ? { branch: from.name, revision: start } : null };
}

/** Starts a branch at a view. It is one row. */
export async function createBranch(database: Database, name: string, from: View): Promise<Branch> {
  if (!NAME.test(name))
    throw new RepositoryError(
      'invalid',
      `${describeValue(name)} is no name for a branch. Use up to 100 letters, digits, _, . and -.`,
    );
  if (from.segments.length >= MAX_DEPTH)
    throw new RepositoryError('tooLarge', `A branch may have ${MAX_DEPTH - 1} ancestors at most.`);
  return database.write(async (transaction) => {
    await lockTables(transaction);
    const all = await allBranches(transaction);
    if (all.some((each) => each.name === name))
      throw new RepositoryError('exists', `There is a branch '${name}' already.`);
    const { branch: parent, revision: start } = from;
    const row = { id: all[all.length - 1].id + 1, name, parent, start, head: start, metamodel: start, locked: 0 };
    await transaction.all(
      sql`insert into emf_branches values (${row.id}, ${name}, ${parent}, ${start}, ${start}, ${start}, 0)`,
    );
    return describeBranch(all, row);
  });
}

/** The latest state that two branches have in common, by their starts and the merges between any branches. */
export async function mergeBaseOf(queries: Queries, ours: View, theirs: View): Promise<View> {
  const all = await allBranches(queries);
  const merges = await queries.all<Segment & { source: number; merged: number }>(sql`select * from emf_merges`);
  const rowOf = (branch: number): BranchRow => all.find(({ id }) => id === branch) as BranchRow;
  /** For each branch, the last of its own revisions that a state has. */
  const knownTo = (state: Segment): Map<number, number> => {
    const known = new Map<number, number>();
    for (const open = [state]; open.length > 0;) {
      const { branch, revision } = open.pop() as Segment;
      const { parent, start } = rowOf(branch);
      if (revision <= (known.get(branch) ?? -1)) continue;
      known.set(branch, revision);
      if (parent !== 0) open.push({ branch: parent, revision: Math.min(start, revision) });
      for (const merge of merges)
        if (merge.branch === branch && merge.revision <= revision)
          open.push({ branch: merge.source, revision: merge.merged });
    }
    return known;
  };
  const commitsIn = (state: Segment): number =>
    [...knownTo(state)].reduce((sum, [branch, revision]) => sum + Math.max(0, revision - rowOf(branch).start), 0);
  const other = knownTo(theirs);
  const [best] = [...knownTo(ours)]
    .flatMap(([branch, revision]) =>
      other.has(branch) ? { branch, revision: Math.min(revision, other.get(branch)!) } : [],
    )
    .sort((a, b) => commitsIn(b) - commitsIn(a) || b.branch - a.branch);
  return new View(lineageOf(all, rowOf(best.branch))).at(best.revision);
}
