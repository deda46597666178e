/** A lock is a row that names a session and its server. It holds for as long as that server renews its lease. */
import { RepositoryError } from '@emfkit/repository';
import { type Database, insert, type Queries } from '../database/database.js';
import { among, raw, sql } from '../database/sql.js';
import type { BranchRow } from './branches.js';

export interface Holder {
  readonly server: string;
  readonly session: string;
  readonly name: string;
}

export interface Lock extends Holder {
  readonly key: string;
}

/** How many objects one session may have locked. */
const MAX_LOCKS = 10_000;

/** Locks a branch until the transaction ends, so that only one writer at a time adds to it. */
export async function holdBranch(transaction: Queries, branch: number): Promise<BranchRow> {
  return (
    await transaction.all<BranchRow>(sql`select * from emf_branches where id = ${branch} ${raw('', 'for update')}`)
  )[0];
}

export function locksOn(queries: Queries, branch: number): Promise<Lock[]> {
  return queries.all(sql`select key, server, session, name from emf_locks where branch = ${branch}
    and server in (select id from emf_servers where expires > ${new Date().toISOString()}) order by key`);
}

/** Locks all of some objects or none, and returns the revision of the branch. */
export function lock(database: Database, branch: number, holder: Holder, keys: readonly string[]): Promise<number> {
  return database.write(async (transaction) => {
    const { head } = await holdBranch(transaction, branch);
    const [locks, wanted] = [await locksOn(transaction, branch), new Set(keys)];
    const other = locks.find(({ key, session }) => wanted.has(key) && session !== holder.session);
    if (other !== undefined) throw new RepositoryError('locked', `${other.name} has locked one of these objects.`);
    if (
      wanted.size + locks.filter(({ key, session }) => session === holder.session && !wanted.has(key)).length >
      MAX_LOCKS
    )
      throw new RepositoryError('tooLarge', `A session may lock ${MAX_LOCKS} objects at most.`);
    await transaction.all(sql`delete from emf_locks where branch = ${branch} and ${among('key', keys)}`);
    const rows = [...wanted].map((key) => [branch, key, holder.server, holder.session, holder.name]);
    await insert(transaction, 'emf_locks', ['branch', 'key', 'server', 'session', 'name'], rows);
    await transaction.all(sql`update emf_branches set locked = 1 where id = ${branch}`);
    return head;
  });
}

export async function unlock(
  database: Database,
  branch: number,
  session: string,
  keys: readonly string[],
): Promise<void> {
  await database.write((transaction) =>
    transaction.all(
      sql`delete from emf_locks where branch = ${branch} and session = ${session} and ${among('key', keys)}`,
    ),
  );
}
