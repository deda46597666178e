import { type Commit, connect, type Session } from '@emfkit/repository';
import type { Change } from '../shared/changes.js';
import { PatchReader } from './patch-changes.js';

/** What a commit changed, with the names that things had then. A row leads to its object as it is now. */
export async function changesOfCommit(session: Session, { revision, files }: Commit): Promise<Change[]> {
  const [patch, then] = await Promise.all([
    session.patchOf(revision),
    connect(location.href, { branch: session.branch, revision }),
  ]);
  try {
    for (const path of files) if (then.files.includes(path)) await then.load(path);
    const { rows } = new PatchReader(
      patch,
      session.domain.providers,
      (key) => then.objectWith(key) ?? session.objectWith(key),
    );
    const others = files.filter((path) => !rows.some(({ file }) => file === path));
    return [
      ...rows.map(({ file, object, property, values, key }) => ({
        file,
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
