/** The page of `emfkit edit` and of the merge tool. The models live here; the server has only their files. */
import { Connection } from './folder/connection.js';
import { Disk } from './folder/disk.js';
import { editPage } from './folder/edit-page.js';
import { mergePage } from './folder/merge-page.js';
import { startPage } from './shared/page.js';

startPage(async (parent) => {
  const connection = new Connection();
  const disk = new Disk(connection, await connection.session());
  if (disk.session.kind === 'merge') return mergePage(parent, connection, disk);
  await connection.listen();
  await editPage(parent, connection, disk);
});
