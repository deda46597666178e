import type { Patch } from '@emfkit/ecore-change';
import { type Commit, RepositoryError } from '@emfkit/repository';
import type { LoggedCommit } from '@emfkit/repository/internal';
import { insert, type Queries } from '../database/database.js';
import { joined, raw, type SQL, sql } from '../database/sql.js';
import { FOREVER, HIDING } from '../database/tables.js';
import type { View } from './view.js';

/** A commit as the log has it. */
export interface CommitRow {
  readonly revision: number;
  /** Empty for a commit that the server made itself. */
  readonly writer: string;
  readonly sequence: number;
  readonly author: string;
  readonly time: string;
  readonly label: string;
  /** `CommitFiles` as JSON. */
  readonly files: string;
  /** The patch as JSON. When many commits are read at once, it is empty if the patch is large. */
  readonly patch: string;
}

export type CommitFiles = Pick<LoggedCommit, 'files' | 'uses' | 'created' | 'deleted'>;

const FIELDS = ['revision', 'writer', 'sequence', 'author', 'time', 'label', 'files'] as const;
/** A longer patch is sent only to those who ask for it. */
const SMALL = 32_000;
const COLUMNS = `${FIELDS.join(', ')}, case when size > ${SMALL} then '' else patch end as patch`;
/** How many commits of each branch stay in memory, and how many are read at once. */
const [KEPT, AT_ONCE] = [256, 100];

/** The commits of all branches. It keeps the last few of each, which is what sessions and new commits mostly need. */
export class Log {
  readonly #tails = new Map<number, CommitRow[]>();

  /** Some commits that follow a revision, up to that of the view. */
  async after(queries: Queries, view: View, revision: number): Promise<CommitRow[]> {
    const tail = this.#tails.get(view.branch) ?? [];
    const start = revision + 1 - (tail.at(0)?.revision ?? Infinity);
    if (revision >= view.revision) return [];
    if (start >= 0 && start < tail.length)
      return tail.slice(start, start + Math.min(AT_ONCE, view.revision - revision));
    const rows = await queries.all<CommitRow>(
      view.history('emf_commits', COLUMNS, sql`revision > ${revision}`, { by: 'revision', limit: AT_ONCE }),
    );
    this.remember(view.branch, rows);
    return rows;
  }

  /** Notes commits that are durable, and follow each other. */
  remember(branch: number, rows: readonly CommitRow[]): void {
    let tail = this.#tails.get(branch) ?? [];
    for (const row of rows) {
      const last = tail.at(-1)?.revision ?? -1;
      if (row.revision > last + 1) tail = [];
      if (row.revision > last) tail.push(row.patch.length > SMALL ? { ...row, patch: '' } : row);
    }
    this.#tails.set(branch, tail.length > 2 * KEPT ? tail.slice(-KEPT) : tail);
  }
}

export function appendCommits(queries: Queries, branch: number, rows: readonly CommitRow[]): Promise<void> {
  const values = rows.map((row) => [branch, ...FIELDS.map((field) => row[field]), row.patch.length, row.patch]);
  return insert(queries, 'emf_commits', ['branch', ...FIELDS, 'size', 'patch'], values);
}

/** The JSON of a commit's patch. */
export async function patchTextAt(queries: Queries, view: View, revision: number): Promise<string> {
  const [row] = await queries.all<CommitRow>(view.history('emf_commits', 'patch', sql`revision = ${revision}`));
  if (row === undefined)
    throw new RepositoryError('notFound', `The branch has no commit ${revision}. Its last is ${view.revision}.`);
  return row.patch;
}

const patches = new WeakMap<CommitRow, Patch>();

export async function patchIn(queries: Queries, view: View, row: CommitRow): Promise<Patch> {
  if (row.patch === '') return JSON.parse(await patchTextAt(queries, view, row.revision)) as Patch;
  if (!patches.has(row)) patches.set(row, JSON.parse(row.patch) as Patch);
  return patches.get(row) as Patch;
}

/** When the last commit of a view was made. Empty for revision 0. */
export async function timeOf(queries: Queries, view: View): Promise<string> {
  return (
    (await queries.all<CommitRow>(view.history('emf_commits', 'time', sql`revision = ${view.revision}`))).at(0)?.time ??
    ''
  );
}

const texts = new WeakMap<CommitRow, string>();

/** The JSON of the `LoggedCommit` that sessions get. */
export function textOfCommit(row: CommitRow, withPatch = true): string {
  if (!withPatch) return textOfCommit({ ...row, patch: '' });
  if (!texts.has(row)) {
    const { revision, writer, sequence, author, time, label, files, patch } = row;
    const head = JSON.stringify({ revision, writer: writer || null, sequence, author, time, label });
    texts.set(row, `${head.slice(0, -1)},${files.slice(1, -1)}${patch && `,"patch":${patch}`}}`);
  }
  return texts.get(row) as string;
}

/** The last commits of a view, or those of them that concern one object. */
export async function listCommits(queries: Queries, view: View, limit: number, key?: string): Promise<Commit[]> {
  const condition = key === undefined ? raw('true') : sql`revision in (${revisionsOf(view, key)})`;
  const rows = await queries.all<CommitRow>(
    view.history('emf_commits', 'revision, author, time, label, files', condition, { by: 'revision desc', limit }),
  );
  return rows.map(({ revision, author, time, label, files }) => ({
    revision,
    author,
    time,
    label,
    files: (JSON.parse(files) as CommitFiles).files,
  }));
}

/** The revisions at which a row of an object began or ended. */
function revisionsOf({ segments }: View, key: string): SQL {
  const places = [raw('emf_objects where key'), raw('emf_references where source')];
  const parts = segments.flatMap(({ branch, revision }) =>
    places.flatMap((place) => [
      sql`select since from ${place} = ${key} and branch = ${branch} and since <= ${revision}`,
      sql`select until from ${place} = ${key} and branch = ${branch} and until <= ${revision} and until not in (${raw(`${HIDING}, ${FOREVER}`)})`,
    ]),
  );
  return joined(parts, ' union ');
}

/** The files that the commits after a revision have changed, leaving out one of those commits. */
export async function filesChanged(queries: Queries, view: View, after: number, except: number): Promise<Set<string>> {
  const all = view.history('emf_commits', 'files', sql`revision > ${after} and revision <> ${except}`);
  const rows = await queries.all<CommitRow>(sql`select distinct files from (${all}) each_commit`);
  return new Set(rows.flatMap(({ files }) => (JSON.parse(files) as CommitFiles).files));
}
