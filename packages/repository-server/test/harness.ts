import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Resource } from '@emfkit/ecore';
import { Cluster, findPostgres, NO_POSTGRES } from '@emfkit/postgres';
import { connect, type ConnectOptions, type RepositoryError, type Session } from '@emfkit/repository';
import { addressOf, importFiles, type Link, openLink } from '@emfkit/repository/internal';
import { afterAll, afterEach, describe, expect, test } from '@jest/globals';
import { checkAt } from '../src/admin/check.js';
import type { Location } from '../src/database/open-database.js';
import type { RepositoryServer, ServeOptions } from '../src/index.js';
import { serveFrom } from '../src/server/serve.js';

const sample = (name: string) => readFileSync(new URL(`../../../examples/models/${name}`, import.meta.url), 'utf8');
export const LIBRARY = { 'library.ecore': sample('library.ecore'), 'city.xmi': sample('city.xmi') };

export const textOf = (resource: Resource) => new TextDecoder().decode(resource.serialize());

export type Store = 'node:sqlite' | 'libsql' | 'PostgreSQL';

const MISSING: Record<Store, string | false> = {
  'node:sqlite': !process.getBuiltinModule('node:sqlite') && 'this Node has no node:sqlite',
  libsql: false,
  PostgreSQL: !findPostgres() && NO_POSTGRES,
};

const folder = mkdtempSync(join(tmpdir(), 'emfkit-repository-'));
let cluster: Promise<Cluster> | undefined;
let count = 0;
const cleanups: (() => unknown)[] = [];

export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}

afterEach(cleanUp);
afterAll(async () => {
  await (await cluster)?.dispose();
  rmSync(folder, { recursive: true, force: true });
});

export function onCleanup(cleanup: () => unknown) {
  cleanups.push(cleanup);
}

export function scratchPath(name: string) {
  return join(folder, `${++count}-${name}`);
}

export async function newLocation(store: Store): Promise<Location> {
  if (store !== 'PostgreSQL')
    return { database: scratchPath('models.db'), driver: store === 'libsql' ? 'libsql' : 'node' };
  return { database: await (await (cluster ??= Cluster.start({ fsync: 'off' }))).createDatabase() };
}

/** Declares tests for the databases and drivers that `EMFKIT_STORES` lists, with commas, or else for the `usual` ones. */
export function onEachStore(tests: (store: Store) => void, usual = ['libsql']) {
  const wanted = process.env.EMFKIT_STORES?.split(',') ?? usual;
  for (const store of (Object.keys(MISSING) as Store[]).filter((each) => wanted.includes(each))) {
    if (!MISSING[store]) describe(store, () => tests(store));
    else test.skip(`${store}: skipped, since ${MISSING[store]}`, () => {});
    if (MISSING[store]) process.stderr.write(`Skipped the tests on ${store}: ${MISSING[store]}.\n`);
  }
}

/** As `onEachStore`, for tests that are mainly of the database. By default they run on all. */
export function onEveryStore(tests: (store: Store) => void) {
  onEachStore(tests, Object.keys(MISSING));
}

/** A session, with the refusals that nobody waited for. */
export type Client = Session & { errors: RepositoryError[] };

/** A server on a new database, which ends with the test. */
export class Served {
  static async start(
    store: Store | Location,
    files: Record<string, string | Uint8Array> = LIBRARY,
    options: ServeOptions = {},
  ) {
    const location = typeof store === 'string' ? await newLocation(store) : store;
    const served = new Served(location, await serveFrom(location, { port: 0, ...options }), options);
    onCleanup(() => served.server.close());
    if (Object.keys(files).length > 0) await served.import(files);
    return served;
  }

  private constructor(
    readonly location: Location,
    public server: RepositoryServer,
    private readonly options: ServeOptions,
  ) {}

  get url() {
    return this.server.url;
  }

  /** Serves the same database at the same address, after `server.close()`. */
  async resume() {
    const port = Number(new URL(this.url).port);
    this.server = await serveFrom(this.location, { ...this.options, port, token: this.server.token });
  }

  async connect(options: ConnectOptions = {}, url = this.url): Promise<Client> {
    const errors: RepositoryError[] = [];
    const session = await connect(url, { onError: (error) => errors.push(error as RepositoryError), ...options });
    onCleanup(() => session.close());
    return Object.assign(session, { errors });
  }

  /** A session with the library loaded. */
  async city(options?: ConnectOptions, url?: string) {
    const session = await this.connect(options, url);
    const file = await session.load('city.xmi');
    const library = file.contents.get(0);
    const ePackage = library.eClass().ePackage!;
    const [Book, Writer] = ['Book', 'Writer'].map(
      (name) => ePackage.getEClassifier(name) as ReturnType<typeof ePackage.getEClass>,
    );
    const [emma, persuasion, frankenstein, moonstone] = library.books;
    return { session, file, library, ePackage, Book, Writer, emma, persuasion, frankenstein, moonstone };
  }

  async link(branch?: string, token?: string): Promise<Link> {
    const link = await openLink(addressOf(this.url, token), branch);
    onCleanup(() => link.close());
    return link;
  }

  async import(
    files: Record<string, string | Uint8Array>,
    options: Parameters<typeof importFiles>[2] & { branch?: string } = {},
  ) {
    const { branch, ...rest } = options;
    const contents = Object.entries(files).map(([path, content]) => [path, Buffer.from(content)] as const);
    return importFiles(await this.link(branch), contents, rest);
  }

  fetch(path: string, init: RequestInit & { headers?: Record<string, string> } = {}) {
    const headers = { Authorization: `Bearer ${this.server.token}`, ...init.headers };
    return fetch(new URL(path, this.url), { ...init, headers });
  }

  /** The text of a file, as an export gives it. */
  async text(path = 'city.xmi', at = 'main') {
    const response = await this.fetch(`files/${at}/${path}`);
    const text = await response.text();
    if (!response.ok) throw new Error(`${response.status} ${text}`);
    return text;
  }

  async expectSound() {
    expect((await checkAt(this.location)).problems).toEqual([]);
  }
}

/** Waits until a condition holds. */
export async function until(holds: () => unknown) {
  for (const end = Date.now() + 20_000; !(await holds()); await new Promise((resolve) => setTimeout(resolve, 2)))
    if (Date.now() > end) throw new Error(`It never came true: ${holds}`);
}

/** The lines that only one of two texts has, with a - or a + before each. */
export function changedLines(before: string, after: string) {
  const [olds, nows] = [before, after].map((text) => text.split('\n').map((line) => line.trim()));
  return [
    ...olds.filter((line) => !nows.includes(line)).map((line) => `- ${line}`),
    ...nows.filter((line) => !olds.includes(line)).map((line) => `+ ${line}`),
  ];
}
