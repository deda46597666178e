import type { Patch } from '@emfkit/ecore-change';
import { type Commit, connect, type Session } from '@emfkit/repository';
import { addressOf, OBJECTS_AT_ONCE, openLink, type StoredObject } from '@emfkit/repository/internal';
import type { Change } from '../shared/changes.js';
import { PatchReader } from './patch-changes.js';

/** What a commit changed, with the names that things had then. A row leads to its object as it is now, if that is loaded. */
export async function changesOfCommit(
  session: Session,
  { revision, files }: Commit,
  isLazy: boolean,
): Promise<Change[]> {
  const [patch, then] = await Promise.all([
    session.patchOf(revision),
    connect(location.href, { branch: session.branch, revision }),
  ]);
  try {
    const wanted = isLazy
      ? then.files.filter((path) => /\.ecore$/i.test(path))
      : files.filter((path) => then.files.includes(path));
    for (const path of wanted) await then.load(path);
    const stored = isLazy ? await storedObjectsOf(patch, session.branch, revision) : [];
    const storedKeys = new Set(stored.map(({ key }) => key));
    const find = (key: string): ReturnType<Session['objectWith']> =>
      then.objectWith(key) ?? (storedKeys.has(key) ? null : session.objectWith(key));
    const { rows } = new PatchReader(patch, session.domain.providers, find, stored);
    const isPlaced = rows.every(({ file }) => file !== '');
    const others = isPlaced ? files.filter((path) => !rows.some(({ file }) => file === path)) : [];
    return [
      ...rows.map(({ file, object, property, values, key }) => ({
        file: file || files.join(', '),
        object,
        property,
        values,
        subject: key && session.objectWith(key),
      })),
      ...others.map((file) => ({ file, object: 'The file', property: '', values: ['', 'Its text has changed'] })),
    ];
  } finally {
    await then.close();
  }
}

/** The rows of the objects that a patch names and does not describe, so that no large file is loaded for their names. */
async function storedObjectsOf(
  { objects, changes }: Patch,
  branch: string,
  revision: number,
): Promise<readonly StoredObject[]> {
  const described = new Set(
    changes.flatMap((change) => (change.kind === 'create' || change.kind === 'delete' ? change.object : [])),
  );
  const keys = objects
    .flatMap(({ key }, position) => (key === undefined || described.has(position) ? [] : key))
    .slice(0, OBJECTS_AT_ONCE);
  const link = await openLink(addressOf(location.href), branch);
  try {
    return (await link.call('objects', { revision, keys, children: [], named: [], ahead: 0, follows: false })).objects;
  } finally {
    link.close();
  }
}
