import { readFileSync } from 'node:fs';
import { addressOf, importFiles, openLink } from '@emfkit/repository/internal';
import { serve } from '@emfkit/repository-server';

/** Serves a new repository with the models of the working folder as its first commit. */
export async function serveModels() {
  const server = await serve({ database: 'served.db', port: 0 });
  const link = await openLink(addressOf(server.url));
  await importFiles(
    link,
    ['library.ecore', 'city.xmi'].map((path) => [path, readFileSync(path)]),
  );
  link.close();
  return server;
}
