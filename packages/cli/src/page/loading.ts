import { URI } from '@emfkit/common-util';
import { type Format, type ReadContext, ResourceSet } from '@emfkit/ecore';
import { jsonFormat } from '@emfkit/ecore-json';
import { xmiFormat } from '@emfkit/ecore-xmi';
import { ocl } from '@emfkit/ocl';
import type { Session } from '../server/protocol.js';
import type { Connection } from './connection.js';
import { loadInProject } from './project.js';

/** Loads the files of a session, in the order in which the command has found them. */
export async function loadModels(session: Session, connection: Connection): Promise<ResourceSet> {
  if (session.project !== undefined) return loadInProject(session, session.project, connection);
  const { timeZone, maxFileSize } = session;
  const formats = [xmiFormat(session.xmi), jsonFormat(session.json)].map((format) => locating(format, learn));
  const models = new ResourceSet({ formats, uriHandlers: [connection], delegates: [ocl], timeZone, maxFileSize });

  function learn(uris: readonly URI[]): Promise<void> {
    return learnPlaces(uris, models, connection);
  }

  await learn(session.models.map(({ uri }) => URI.parse(uri)));
  for (const { uri } of session.models)
    await models.load(URI.parse(uri), { lenient: session.lenient || uri !== session.main, follow: false });
  return models;
}

/** Maps some URIs to their files. Only the server knows where one such as `platform:/resource/…` leads. */
export async function learnPlaces(
  uris: readonly URI[],
  { uriMap }: ResourceSet,
  connection: Connection,
): Promise<void> {
  const unknown = uris.filter((uri) => !connection.contains(uriMap.normalize(uri)));
  if (unknown.length === 0) return;
  for (const [index, place] of (await connection.placesOf(unknown)).entries())
    if (!place.equals(unknown[index])) uriMap.set(unknown[index], place);
}

/** The same format, which calls `learn` with the URIs in a file before they are used. */
function locating(format: Format, learn: (uris: readonly URI[]) => Promise<void>): Format {
  return {
    ...format,
    write: (resource, context) => format.write(resource, context),
    async read(bytes, context) {
      const load: ReadContext['load'] = (uri) => learn([uri]).then(() => context.load(uri));
      const document = await format.read(bytes, { ...context, load });
      const references = [...document.references];
      await learn(references);
      return { ...document, references };
    },
  };
}
