/** Imports each project of a real tool, edits it in a session, and looks at what is exported. */
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { deleteObject, type DynamicEObject, type EReference, isEnum } from '@emfkit/ecore';
import { Cluster, findPostgres } from '@emfkit/postgres';
import { connect, type Session } from '@emfkit/repository';
import { addressOf, fetchFile, importFiles, openLink } from '@emfkit/repository/internal';
import { check, serve } from '@emfkit/repository-server';
import { Difference, expectEqual } from '../compare.js';
import { changeableIn, difference, isLastOfList, otherValue } from './layout.js';
import { attempt, textOf } from './projects.js';
import type { Report } from './report.js';

type Files = ReadonlyMap<string, Uint8Array>;

/** Checks each folder that has a `set.json`, or those of `only`, on SQLite and on PostgreSQL if that is installed. */
export async function checkRepository(folder: string, only: readonly string[], report: Report): Promise<void> {
  const tools =
    only.length > 0 ? only : readdirSync(folder).filter((name) => existsSync(join(folder, name, 'set.json')));
  const scratch = mkdtempSync(join(tmpdir(), 'emfkit-repository-'));
  const cluster = findPostgres() ? await Cluster.start({ fsync: 'off' }) : null;
  if (cluster === null) console.log('PostgreSQL was not found, so only SQLite is checked.');
  try {
    for (const tool of tools) {
      await checkTool(`SQLite ${tool}`, join(folder, tool), join(scratch, `${tool}.db`), report);
      if (cluster) await checkTool(`PostgreSQL ${tool}`, join(folder, tool), await cluster.createDatabase(), report);
    }
  } finally {
    await cluster?.dispose();
    rmSync(scratch, { recursive: true });
  }
}

async function checkTool(name: string, folder: string, database: string, report: Report): Promise<void> {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const places = entries.map((entry) => join(entry.parentPath, entry.name));
  const files: Files = new Map(places.map((place) => [relative(folder, place), readFileSync(place)]));
  const { models } = JSON.parse(readFileSync(join(folder, 'set.json'), 'utf8')) as { models: string[] };
  const server = await serve({ database, port: 0 });
  const address = addressOf(server.url);
  const link = await openLink(address);
  /** The files of a revision that differ from the imported ones. */
  const exported = async (revision: number): Promise<Files> => {
    const paths = await link.call('files', { revision, all: true });
    expectEqual(paths, [...files.keys()].sort(), 'the exported files');
    const all = await Promise.all(
      paths.map(async (path) => [path, await fetchFile(address, 'main', revision, path)] as const),
    );
    return new Map(all.filter(([path, bytes]) => Buffer.compare(bytes, files.get(path) as Uint8Array) !== 0));
  };
  try {
    await attempt(`${name}: import`, report, async () => {
      const { revision, notes } = await importFiles(link, files);
      expectEqual([notes, [...(await exported(revision)).keys()]], [[], []], 'notes, and files that differ');
    });
    const session = await connect(server.url);
    await attempt(`${name}: edits`, report, () => checkEdits(session, models, files, exported));
    await session.close();
    await attempt(`${name}: check`, report, async () => expectEqual((await check(database)).problems, [], 'problems'));
  } finally {
    link.close();
    await server.close();
  }
}

/** Each step edits all models at once, since an export reads the metamodels. */
async function checkEdits(
  session: Session,
  models: readonly string[],
  files: Files,
  exported: (revision: number) => Promise<Files>,
): Promise<void> {
  const objects = new Map<string, DynamicEObject[]>();
  for (const path of models) {
    const resource = await session.load(path);
    objects.set(
      path,
      [...resource.allContents()].filter((each) => each.eResource() === resource && !each.eIsProxy()),
    );
  }
  const middleOf = <T>(all: readonly T[]): T[] => all.slice(all.length >> 1, (all.length >> 1) + 1);
  const expectChanges = async (
    what: string,
    paths: readonly string[],
    fits: (removed: number, added: number) => boolean,
  ): Promise<void> => {
    await session.synced();
    const changed = await exported(session.revision);
    expectEqual([...changed.keys()].sort(), paths.toSorted(), `${what}: the files that differ`);
    for (const [path, bytes] of changed) {
      const { removed, added } = difference(textOf(files.get(path) as Uint8Array), textOf(bytes));
      if (!fits(removed.length, added.length))
        throw new Difference(
          `${what}: in ${path}, ${removed.length} lines became ${added.length}: ${removed[0]} | ${added[0]}`,
        );
    }
  };

  const values = [...objects].flatMap(([path, all]) =>
    middleOf(
      all.flatMap((object) =>
        changeableIn(object).flatMap((feature) =>
          typeof object.eGet(feature) === 'string' && !isEnum(feature.eType) ? { path, object, feature } : [],
        ),
      ),
    ),
  );
  await session.transact(() =>
    values.forEach(({ object, feature }) => object.eSet(feature, otherValue(feature, object.eGet(feature)))),
  );
  await expectChanges(
    'one value',
    values.map(({ path }) => path),
    (removed, added) => removed === 1 && added === 1,
  );
  session.domain.commandStack.undo();
  await expectChanges('undoing that', [], () => false);

  const siblings = [...objects].flatMap(([path, all]) =>
    middleOf(all.filter(isLastOfList)).map((object) => ({ path, object, fresh: object.eClass().create() })),
  );
  await session.transact(() =>
    siblings.forEach(({ object, fresh }) =>
      object
        .eContainer()
        ?.eList(object.eContainmentFeature() as EReference)
        .add(fresh),
    ),
  );
  await expectChanges(
    'a new object',
    siblings.map(({ path }) => path),
    (removed, added) => removed <= 1 && added >= 1 && added <= 4,
  );
  await session.transact(() => siblings.forEach(({ fresh }) => deleteObject(fresh)));
  await expectChanges('deleting that', [], () => false);
}
