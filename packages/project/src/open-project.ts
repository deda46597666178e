import type { URI } from '@emfkit/common-util';
import { type Delegate, type EPackage, type Problem, ResourceSet, type URIHandler } from '@emfkit/ecore';
import { checkOptions } from '@emfkit/ecore/internal';
import { jsonFormat } from '@emfkit/ecore-json';
import type { XMIOptions } from '@emfkit/ecore-xmi';
import { xsd } from '@emfkit/ecore-xsd';
import { projectDelegates } from './derived/delegates.js';
import type { Dialect } from './dialect.js';
import { BUILT_IN_DIALECTS } from './dialects/built-in.js';
import { Catalog } from './finding/catalog.js';
import { asFolder, below, folderOf, locateFrom } from './finding/folders.js';
import { Locator } from './finding/locator.js';
import { projectHandler } from './finding/project-handler.js';
import { searchAll } from './finding/search.js';
import { OpenedProject, type Project } from './project.js';
import { binaryOnDemand } from './reading/binary.js';
import { ProjectFormats, type Surroundings } from './reading/project-format.js';
import { readSettings, SETTINGS_FILE } from './settings.js';

/**
 * How to open a project. These options are added to the settings in its `emfkit.json`, and take precedence over them.
 */
export interface ProjectOptions {
  /**
   * Folders and jars that have plug-ins, such as those of an Eclipse installation. A relative path is resolved in the
   * same way as the project's own path.
   */
  readonly plugins?: readonly (string | URL | URI)[];
  /** Maps URIs to other locations. A key that ends in a slash maps everything below it. */
  readonly maps?: Readonly<Record<string, string | URL | URI>>;
  /** The files to leave out of the project, as patterns in the syntax of `.gitignore`. */
  readonly exclude?: readonly string[];
  /** Dialects of your own. They come before the built-in ones. */
  readonly dialects?: readonly Dialect[];
  /** Packages to use in place of the metamodels with their namespaces, such as generated ones. */
  readonly packages?: Iterable<EPackage>;
  /** Delegates of your own. They come before the project's, which include `ocl`. */
  readonly delegates?: readonly Delegate[];
  /** The time zone in which dates are read and written, as for a resource set. */
  readonly timeZone?: string;
  /** A larger file is refused. By default 500 million bytes. */
  readonly maxFileSize?: number;
}

/** The options for opening a project where there is no file system. */
export interface HandlerProjectOptions extends ProjectOptions {
  /** The handler that reads, writes and lists the files, such as a `memoryHandler`. */
  readonly handler: URIHandler;
}

/**
 * Opens the project in a folder. It lists the files and notes which metamodel has which namespace, and parses none.
 * Rejects with an `IOError` if the folder cannot be listed.
 */
export async function openProject(folder: string | URL | URI, options: HandlerProjectOptions): Promise<Project> {
  const project = await searchProject(folder, options);
  await project.findFiles();
  return project;
}

/** What the command adds to the options of a project. */
export interface CommandOptions {
  readonly xmi?: XMIOptions;
  /** Metamodels that take precedence over all others with their namespaces, wherever they are. */
  readonly metamodels?: readonly URI[];
  /** Files that may be read though they are outside the project. */
  readonly files?: readonly URI[];
}

/** Like `openProject`, but leaves `files` empty, so that it need not look at each file. */
export async function searchProject(
  folder: string | URL | URI,
  options: HandlerProjectOptions,
  { xmi = {}, metamodels = [], files = [] }: CommandOptions = {},
): Promise<OpenedProject> {
  check(options);
  const { handler } = options;
  const locate = (location: string | URL | URI): URI => new ResourceSet({ uriHandlers: [handler] }).toURI(location);
  const root = asFolder(locate(folder));
  const problems: Problem[] = [];
  const settings = await readSettings(handler, root, problems);
  const own = (path: string): URI => locateFrom(handler, root, path);

  const dialects = [...(options.dialects ?? []), ...BUILT_IN_DIALECTS];
  const plugins = [...(options.plugins ?? []).map(locate), ...(settings.plugins ?? []).map(own)];
  const catalog = new Catalog(handler, root, dialects);
  catalog.problems.push(...problems);
  await searchAll(catalog, handler, [...(settings.exclude ?? []), ...(options.exclude ?? [])], plugins);

  await catalog.prefer(metamodels);

  const maps = Object.entries(settings.maps ?? {}).map(([from, to]) => [from, own(to)] as const);
  maps.push(...Object.entries(options.maps ?? {}).map(([from, to]) => [from, locate(to)] as const));
  catalog.places.push(...plugins, ...maps.map(([, to]) => to));
  const around: Surroundings = {
    catalog,
    dialects,
    locator: new Locator(catalog, dialects),
    journal: () => project.journal,
  };
  const formats = new ProjectFormats(around);
  const { maxDepth, maxErrors = 100_000 } = xmi;
  const models = new ResourceSet({
    formats: [
      formats.xmi({ keepLayout: true, ...xmi, maxErrors }),
      formats.finding(jsonFormat({ maxDepth, maxErrors })),
      formats.finding(binaryOnDemand),
      xsd,
    ],
    uriHandlers: [projectHandler(handler, catalog, [...catalog.places, ...[...metamodels, ...files].map(folderOf)])],
    packages: options.packages,
    delegates: projectDelegates(dialects, options.delegates ?? []),
    timeZone: options.timeZone ?? settings.timeZone,
    maxFileSize: options.maxFileSize,
  });
  for (const [from, to] of maps) {
    try {
      models.uriMap.set(from, to);
    } catch (error) {
      if (options.maps?.[from] !== undefined) throw error;
      const message = `'${from}' in 'maps' is no URI: ${(error as Error).message}`;
      catalog.problems.push({
        severity: 'error',
        code: 'illegalSettings',
        message,
        uri: below(root, SETTINGS_FILE),
        line: 0,
        column: 0,
      });
    }
  }
  models.uriMap.addRule((uri) => around.locator.locate(uri));
  const project: OpenedProject = new OpenedProject(models, around, formats, (settings.rules ?? []).map(own));
  return project;
}

function check(options: HandlerProjectOptions): void {
  checkOptions('openProject', options, {
    handler: 'object',
    plugins: 'list',
    maps: 'object',
    exclude: 'list',
    dialects: 'list',
    packages: 'list',
    delegates: 'list',
    timeZone: 'string',
    maxFileSize: 'number',
  });
  if (!options.handler)
    throw new TypeError("openProject needs a handler. In Node, import it from '@emfkit/project/node'.");
  for (const dialect of options.dialects ?? []) {
    checkOptions(`the dialect ${dialect.name}`, dialect, {
      name: 'string',
      namespace: 'any',
      canonicalNamespace: 'any',
      xmlNames: 'object',
      converters: 'object',
      code: 'object',
      locations: 'object',
      fragmentOf: 'any',
      folderURI: 'string',
      extendedMetaData: 'boolean',
      referencesAsAttributes: 'boolean',
      archiveEntry: 'string',
    });
    if (!dialect.namespace) throw new TypeError(`The dialect ${dialect.name} needs a namespace.`);
  }
}
