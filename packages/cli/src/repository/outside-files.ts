/** Gathers what the models of a project need from its plug-ins and maps, since a server reads only its own files. */
import { URI } from '@emfkit/common-util';
import { IOError } from '@emfkit/ecore';
import { asFolder, isBelow, mentionsIn, type OpenedProject, textOf } from '@emfkit/project/internal';
import { digestOf, uriOfPath } from '@emfkit/repository/internal';
import { PLUGINS } from '@emfkit/repository-server/internal';
import { UsageError } from '../exit-status.js';
import { displayName, printable } from '../output/findings.js';

type Contents = ReadonlyMap<string, Uint8Array>;

/** A file from outside the project, with its path in the repository. */
interface Needed {
  readonly uri: URI;
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** The files to add below `.plugins/` to those of a project: the needed ones, and what leads their URIs to them. */
export async function outsideFilesOf(project: OpenedProject, own: Contents): Promise<Contents> {
  const needed = await neededBy(project);
  const files = new Map<string, Uint8Array>();
  for (const { uri, path, bytes } of needed) {
    if (files.has(path))
      throw new UsageError(printable(`${displayName(uri)} and another file would both be ${path}. Rename its folder.`));
    files.set(path, bytes);
  }
  // Each mapping has a file of its own, so that imports which need different ones never conflict.
  for (const [source, path] of mappingsFor(project, own, needed)) {
    const name = (await digestOf(Buffer.from(source))).slice(0, 16);
    files.set(`${PLUGINS}.maps/${name}/plugin.xml`, Buffer.from(pluginXML(source, uriOfPath(path).toString())));
  }
  return files;
}

async function neededBy(project: OpenedProject): Promise<Needed[]> {
  const { catalog, models } = project;
  if (catalog.places.length === 0) return [];
  for (const path of project.files) {
    await project.load(catalog.files.get(path) as URI).catch((error: unknown) => {
      if (!(error instanceof IOError)) throw error;
    });
  }
  const needed: Needed[] = [];
  for (const resource of models.resources.toArray()) {
    const uri = models.uriMap.normalize(resource.uri);
    const path =
      resource.isLoaded && !catalog.files.has(catalog.pathOf(uri) ?? '') ? pathInPlugins(project, uri) : null;
    const handler = models.uriHandlers.find((each) => each.canHandle(uri));
    if (path !== null && handler) needed.push({ uri, path: PLUGINS + path, bytes: await handler.read(uri) });
  }
  return needed;
}

/** `NAME/PATH`. A folder that declares no name has its own. Null for a file of the project that is merely ignored. */
function pathInPlugins({ catalog: { plugins, places } }: OpenedProject, uri: URI): string | null {
  if (plugins.isInJar(uri)) return URI.decode(uri.segments.slice(1).join('/'));
  const place = places.find((each) => isBelow(uri, asFolder(each)));
  if (place === undefined) return null;
  const declared = plugins.platformURIOf(uri);
  if (declared !== undefined) return URI.decode(URI.parse(declared).segments.slice(1).join('/'));
  const depth = place.equals(uri) ? uri.segments.length - 1 : asFolder(place).segments.length - 1;
  return URI.decode(uri.segments.slice(Math.max(0, depth - 1)).join('/'));
}

/** The URIs in the models that a server could not follow by itself, each with the path of its file. */
function mappingsFor(project: OpenedProject, own: Contents, needed: readonly Needed[]): Map<string, string> {
  const { catalog, models, root } = project;
  const paths = new Map(needed.map(({ uri, path }) => [uri.toString(), path]));
  const folderName = root.segments.at(-2);
  const pathOf = (uri: URI): string | undefined => {
    const real = models.uriMap.normalize(uri);
    const path = catalog.pathOf(real) ?? '';
    if (!own.has(path)) return paths.get(real.toString());
    // On a server, the project's folder has no name unless one of its files declares it.
    const isByName = (uri.isPlatformResource || uri.isPlatformPlugin) && uri.segments[1] === folderName;
    const isDeclared = catalog.plugins.platformURIOf(root) === URI.platformPlugin(`/${folderName}/`).toString();
    return isByName && !isDeclared ? path : undefined;
  };

  const mappings = new Map<string, string>();
  for (const bytes of [...project.files.flatMap((path) => own.get(path) ?? []), ...needed.map((each) => each.bytes)]) {
    for (const mention of mentionsIn(textOf(bytes))) {
      const uri = absoluteURI(mention);
      const path = uri && pathOf(uri);
      if (uri && path) mappings.set(uri.toString(), path);
    }
  }
  // A new reference to a file is written by its mapping, and must not name `.plugins/`, which an export lacks.
  const named = new Set(mappings.values());
  for (const { path } of needed)
    if (!named.has(path)) mappings.set(URI.platformPlugin(`/${path.slice(PLUGINS.length)}`).toString(), path);
  return mappings;
}

function absoluteURI(text: string): URI | undefined {
  try {
    return /^[a-z][a-z\d+.-]+:\S*$/i.test(text) ? URI.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

function pluginXML(source: string, target: string): string {
  const entities: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };
  const escaped = (text: string): string => text.replace(/[&<>"']/g, (char) => `&${entities[char]};`);
  return `<plugin>
  <extension point="org.eclipse.emf.ecore.uri_mapping">
    <mapping source="${escaped(source)}" target="${escaped(target)}"/>
  </extension>
</plugin>
`;
}
