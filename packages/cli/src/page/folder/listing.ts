import { URI } from '@emfkit/common-util';
import { Turns } from '../../server/turns.js';
import type { Desk } from './desk.js';

/** Files come and go in bursts, as in a checkout. This many milliseconds of one are gathered. */
const GATHERING = 100;

/** Gives the function that has the project follow the list of files on disk. `onDone` hears each time it has. */
export function followingList({ connection, disk, project }: Desk, onDone: () => void): () => void {
  const turns = new Turns();
  let isDue = false;

  async function follow(): Promise<void> {
    isDue = false;
    const before = new Set(disk.models);
    disk.take(await connection.session());
    const now = new Set(disk.models);
    for (const uri of before) if (!now.has(uri)) await project.catalog.update(URI.parse(uri), null);
    for (const uri of [...now].filter((each) => !before.has(each)).map((each) => URI.parse(each))) {
      await project.catalog.update(uri, await disk.read(uri).catch(() => null));
      project.saver.forgetReferrers();
      // References into a file that has come back lead to it again.
      if (project.models.getResource(uri)?.isLoaded === false) await project.load(uri);
    }
    onDone();
  }

  return () => {
    // A server that is gone is told of elsewhere, and is asked again once it is back.
    if (!isDue) setTimeout(() => void turns.take(follow).catch(() => {}), GATHERING);
    isDue = true;
  };
}
