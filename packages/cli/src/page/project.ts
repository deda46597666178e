import { URI } from '@emfkit/common-util';
import { type FolderEntry, IOError, type ResourceSet, type URIHandler } from '@emfkit/ecore';
import { searchProject } from '@emfkit/project/internal';
import type { ProjectFiles, Session } from '../server/protocol.js';
import type { Connection } from './connection.js';

/** Loads the file of a session in its project, of which the page sees only the files that the command has needed. */
export async function loadInProject(
  session: Session,
  files: ProjectFiles,
  connection: Connection,
): Promise<ResourceSet> {
  const { timeZone, maxFileSize, xmi } = session;
  const { root, plugins, maps, metamodels, others } = files;
  const served = [...session.models.map(({ uri }) => uri), ...others];
  await connection.placesOf([...served, ...session.documents].map((uri) => URI.parse(uri)));
  const handler: URIHandler = {
    canHandle: (uri) => uri.scheme === 'file',
    read: (uri) =>
      connection.contains(uri)
        ? connection.read(uri)
        : Promise.reject(new IOError('notFound', uri, 'There is no such file.')),
    write: (uri, bytes) => connection.write(uri, bytes),
    list: (uri) => Promise.resolve(entriesAmong(served, uri.toString())),
  };
  const project = await searchProject(
    root,
    { handler, plugins, maps, timeZone, maxFileSize },
    {
      xmi: { ...xmi, keepLayout: true },
      metamodels: metamodels.map((uri) => URI.parse(uri)),
      files: [...served, ...session.documents].map((uri) => URI.parse(uri)),
    },
  );
  await project.load(session.main);
  for (const { uri, readOnly } of session.models) if (!readOnly) await project.load(uri);
  project.leaveSaving();
  return project.models;
}

function entriesAmong(uris: readonly string[], folder: string): FolderEntry[] {
  const entries = new Map<string, FolderEntry>();
  for (const uri of uris.filter((each) => each.startsWith(folder))) {
    const [name, ...below] = uri.slice(folder.length).split('/');
    entries.set(name, { name: URI.decode(name), kind: below.length > 0 ? 'folder' : 'file' });
  }
  return [...entries.values()];
}
