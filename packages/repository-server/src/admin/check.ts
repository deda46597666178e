import { createHash } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Patch } from '@emfkit/ecore-change';
import { checkPatch } from '@emfkit/ecore-change/internal';
import { RepositoryError } from '@emfkit/repository';
import { draftOf } from '../commits/draft.js';
import { Metamodel } from '../commits/metamodel.js';
import type { Database, Queries } from '../database/database.js';
import { type Location, openDatabase } from '../database/open-database.js';
import { sql } from '../database/sql.js';
import { piecesOf } from '../store/blobs.js';
import { allBranches, type BranchRow, lineageOf } from '../store/branches.js';
import { listingWith } from '../store/checkpoints.js';
import { Head } from '../store/head.js';
import type { CommitRow } from '../store/log.js';
import { View } from '../store/view.js';
import { pagesOf } from './backup.js';

/** What a check has found. */
export interface CheckReport {
  /** The number of branches that were checked. */
  readonly branches: number;
  /** The number of commits that were replayed. */
  readonly commits: number;
  /** The problems found, one line each. Empty if the repository is sound. */
  readonly problems: readonly string[];
}

const COMMITS_AT_ONCE = 100;

/**
 * Verifies that the rows of a repository agree with its log: it replays every commit in a temporary database, and
 * compares all rows of the two. It also reads each stored text. The repository may be served meanwhile.
 */
export function check(database: string): Promise<CheckReport> {
  return checkAt({ database });
}

export async function checkAt(location: Location): Promise<CheckReport> {
  const database = await openDatabase(location, { mustExist: true });
  const folder = await mkdtemp(join(tmpdir(), 'emfkit-check-'));
  let scratch: Database | undefined;
  try {
    const copy = (scratch = await openDatabase({ ...location, database: join(folder, 'replay.db') }));
    return await database.snapshot(async (queries) => {
      const branches = await allBranches(queries);
      const problems: string[] = [];
      for (const branch of branches)
        if (problems.length === 0) problems.push(...(await replay(queries, copy, branches, branch)));
      for (const table of problems.length === 0 ? ['emf_objects', 'emf_references'] : [])
        problems.push(...(await differenceIn(table, queries, copy)));
      problems.push(...(await checkTexts(queries)));
      return {
        branches: branches.length,
        commits: branches.reduce((sum, { head, start }) => sum + head - start, 0),
        problems,
      };
    });
  } finally {
    await Promise.all([database.close(), scratch?.close()]);
    await rm(folder, { recursive: true, force: true });
  }
}

async function replay(
  queries: Queries,
  scratch: Database,
  all: readonly BranchRow[],
  branch: BranchRow,
): Promise<string[]> {
  let view = new View(lineageOf(all, branch)).at(branch.start);
  let metamodel: Metamodel | null = null;
  for (;;) {
    const commits = await queries.all<CommitRow>(
      sql`select revision, patch from emf_commits where branch = ${branch.id} and revision > ${view.revision} order by revision limit ${COMMITS_AT_ONCE}`,
    );
    if (commits.length === 0)
      return view.revision === branch.head
        ? []
        : [`The log of ${branch.name} ends at ${view.revision}, and the branch at ${branch.head}.`];
    const problem = await scratch.write(async (transaction) => {
      const head = new Head(transaction, view);
      for (const { revision, patch: text } of commits) {
        if (revision !== head.view.revision + 1)
          return `The log of ${branch.name} lacks revision ${head.view.revision + 1}.`;
        try {
          const patch = JSON.parse(text) as Patch;
          checkPatch(patch);
          const draft = await draftOf(head, (metamodel ??= await Metamodel.read(head)), patch, true);
          head.advance(draft);
          if (draft.changesMetamodel) metamodel = null;
        } catch (error) {
          if (error instanceof RepositoryError && error.code === 'unavailable') throw error;
          return `Revision ${revision} of ${branch.name} cannot be made again: ${(error as Error).message}`;
        }
      }
      await head.flush();
      view = head.view;
      return null;
    });
    if (problem !== null) return [problem];
  }
}

async function differenceIn(table: string, stored: Queries, replayed: Queries): Promise<string[]> {
  const [ours, theirs] = [pagesOf(stored, table), pagesOf(replayed, table)];
  for (;;) {
    const pages = [await ours.next(), await theirs.next()].map(({ value }) =>
      ((value ?? []) as object[]).map((row) => JSON.stringify(row)),
    );
    const length = Math.max(pages[0].length, pages[1].length);
    if (length === 0) return [];
    const at = Array.from({ length }).findIndex((_, i) => pages[0][i] !== pages[1][i]);
    const [has, wants] = pages.map((rows) => rows[at]?.slice(0, 500) ?? 'no more rows');
    if (at >= 0)
      return [`The table ${table} does not agree with the log. It has ${has}, where the log gives ${wants}.`];
  }
}

async function checkTexts(queries: Queries): Promise<string[]> {
  const problems: string[] = [];
  const sound = new Map<string, boolean>();
  const isSound = async (digest: string): Promise<boolean> => {
    if (sound.has(digest)) return sound.get(digest) as boolean;
    const hash = createHash('sha256');
    try {
      for await (const piece of piecesOf(queries, digest)) hash.update(piece);
    } catch (error) {
      if (error instanceof RepositoryError && error.code === 'unavailable') throw error;
    }
    return sound.set(digest, hash.digest('hex') === digest).get(digest) as boolean;
  };
  const checkpoints = sql`select name, revision, listing from emf_checkpoints join emf_branches on id = branch order by id, revision`;
  for (const { name, revision, listing } of await queries.all<{ name: string; revision: number; listing: string }>(
    checkpoints,
  )) {
    if (!(await isSound(listing)))
      problems.push(`The list of the files in revision ${revision} of ${name} is missing or damaged.`);
    for (const [path, { digest, keys = digest }] of sound.get(listing) ? await listingWith(queries, listing) : []) {
      if (!sound.has(digest) && !((await isSound(digest)) && (await isSound(keys))))
        problems.push(`The text of ${path} in revision ${revision} of ${name} is missing or damaged.`);
    }
  }
  return problems;
}
