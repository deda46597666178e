import type { URI } from '@emfkit/common-util';
import { Resource, type URIHandler } from '@emfkit/ecore';
import { below, isBelow } from '@emfkit/project/internal';
import { disk } from '@emfkit/project/internal/node';
import { ExitStatus } from '../exit-status.js';
import { uriOfPath } from '../models/paths.js';
import { projectIn } from '../models/projects.js';
import { RuleFiles } from '../models/rule-files.js';
import { modelFile, type SessionFlags, settingsOf, type Survey } from './survey.js';

/** The files of plug-ins whose names show that no model refers to them. */
const NO_LIBRARY = /\.(class|java|[cm]?[jt]sx?|png|gif|jpe?g|ico|svg|md|html?|css|pdf|properties|txt)$/i;

/** Searches a folder as the page will, to learn which of its files that needs. It parses no model. */
export async function surveyFolder(path: string, flags: SessionFlags): Promise<Survey> {
  const [read, listed] = [new Set<string>(), [] as URI[]];
  const noting: URIHandler = {
    ...disk,
    async read(uri, options) {
      const bytes = await disk.read(uri, options);
      if (options?.firstBytes === undefined || /\.jar$/i.test(uri.toString())) read.add(uri.toString());
      return bytes;
    },
    async list(uri) {
      const entries = (await disk.list?.(uri)) ?? [];
      for (const { name, kind } of entries) if (kind === 'file') listed.push(below(uri, name));
      return entries;
    },
  };
  const project = await projectIn(path, flags, [], noting);
  await project.findFiles();
  const { root, catalog } = project;
  const declarations = [...read].filter((uri) => !uri.endsWith('/.gitignore'));

  const named = (flags.ocl ?? []).map(uriOfPath);
  const asker = new Resource(root);
  project.models.resources.add(asker);
  const imported = named.length > 0 ? (await new RuleFiles(flags).readFor(asker, project)).uris : [];
  const isDocument = (uri: URI): boolean =>
    /\.(ocl|xsd)$/i.test(uri.toString()) || project.rules.some((each) => each.equals(uri));
  const documents = [...named, ...imported, ...[...catalog.files.values()].filter(isDocument)];
  const isInPlugin = (uri: URI): boolean =>
    !isBelow(uri, root) || catalog.places.some((place) => !isBelow(root, place) && isBelow(uri, place));

  const session = {
    ...settingsOf(flags),
    kind: 'folder' as const,
    main: root.toString(),
    root: root.toString(),
    models: project.files.map((each) => modelFile(below(root, each), false)),
    others: [...declarations, ...documents.map(String)],
    places: [root, ...catalog.places].map(String),
    libraries: listed.filter((uri) => isInPlugin(uri) && !NO_LIBRARY.test(uri.toString())).map(String),
  };
  return { session, problems: project.problems, hints: [], status: ExitStatus.fine };
}
