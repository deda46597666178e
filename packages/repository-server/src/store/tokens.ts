import { randomBytes } from 'node:crypto';
import { describeValue } from '@emfkit/ecore/internal';
import { RepositoryError, type Role } from '@emfkit/repository';
import type { Database, Queries } from '../database/database.js';
import { sql } from '../database/sql.js';
import { digestOf } from './blobs.js';

/** A user, with the role that they have in the whole repository. */
export interface User {
  /** The author of their commits. */
  readonly name: string;
  /** `read`, `write` or `admin`. */
  readonly role: Role;
}

export const ROLES: readonly Role[] = ['read', 'write', 'admin'];

/** The name of the token that a server is started with. */
export const ADMINISTRATOR = 'admin';

/** 192 random bits, so a plain hash is as good as a slow one. In hex, it is safe in a URL and as an argument. */
export function newToken(): string {
  return randomBytes(24).toString('hex');
}

export async function createToken(database: Database, { name, role }: User): Promise<string> {
  if (!/^[^\p{Control}\p{Surrogate}]{1,100}$/u.test(name))
    throw new RepositoryError(
      'invalid',
      `${describeValue(name)} is no name for a token. Use up to 100 printable characters.`,
    );
  const token = newToken();
  const row = sql`${name}, ${digestOf(token)}, ${role}, ${new Date().toISOString()}`;
  const added =
    name === ADMINISTRATOR
      ? []
      : await database.write((transaction) =>
          transaction.all(sql`insert into emf_tokens values (${row}) on conflict do nothing returning name`),
        );
  if (added.length === 0) throw new RepositoryError('exists', `There is a token '${name}' already.`);
  return token;
}

export async function revokeToken(database: Database, name: string): Promise<void> {
  const removed = await database.write((transaction) =>
    transaction.all(sql`delete from emf_tokens where name = ${name} returning name`),
  );
  if (removed.length === 0) throw new RepositoryError('notFound', `There is no stored token ${describeValue(name)}.`);
}

export function listTokens(queries: Queries): Promise<(User & { created: string })[]> {
  return queries.all(sql`select name, role, created from emf_tokens order by name`);
}

export async function userWith(queries: Queries, digest: string): Promise<User | undefined> {
  return (await queries.all<User>(sql`select name, role from emf_tokens where digest = ${digest}`)).at(0);
}
