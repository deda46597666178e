/** The databases of the group `repository`. Both wait for the disk. */
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { Cluster } from '@emfkit/postgres';
import pg from 'pg';
import type { Inputs } from '../inputs/inputs.js';

export type Store = 'sqlite' | 'pg';

const CLUSTER = 'postgres.url';

/** Starts the PostgreSQL that all processes of a run share, and gives the function that stops it. */
export async function startPostgres(inputs: Inputs): Promise<() => Promise<void>> {
  const cluster = await Cluster.start();
  writeFileSync(inputs.path(CLUSTER), await cluster.createDatabase());
  return () => {
    // The next group has a new cluster, in which it must fill its databases again.
    for (const name of readdirSync(inputs.path('.'))) if (name.endsWith('.pg')) rmSync(inputs.path(name));
    return cluster.dispose();
  };
}

/** The path or the URL of an empty database. */
export async function newDatabase(inputs: Inputs, store: Store): Promise<string> {
  const name = `bench_${randomUUID().replaceAll('-', '')}`;
  if (store === 'sqlite') return inputs.path(`${name}.db`);
  const url = readFileSync(inputs.path(CLUSTER), 'utf8');
  await runSQL(url, `create database ${name}`);
  return new URL(name, url).href;
}

/** A database that `fill` prepares when it is first asked for, and that then serves all processes. */
export async function sharedDatabase(
  inputs: Inputs,
  store: Store,
  name: string,
  fill: (database: string) => Promise<void>,
): Promise<string> {
  const note = inputs.path(`${name}.${store}`);
  if (!existsSync(note)) {
    const database = await newDatabase(inputs, store);
    await fill(database);
    // Otherwise PostgreSQL would catch up on this work while the next is measured.
    for (const statement of store === 'pg' ? ['vacuum analyze', 'checkpoint'] : []) await runSQL(database, statement);
    writeFileSync(note, database);
  }
  return readFileSync(note, 'utf8');
}

/** Runs statements on PostgreSQL. */
export async function runSQL(url: string, statements: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(statements).finally(() => client.end());
}
