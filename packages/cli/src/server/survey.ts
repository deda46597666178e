import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { URI } from '@emfkit/common-util';
import { Ecore, type Problem, type Resource, type ResourceSet, type URIHandler } from '@emfkit/ecore';
import {
  folderOf,
  isBelow,
  mentionsIn,
  NAMING_FILES,
  type OpenedProject,
  packagesIn,
  textOf,
} from '@emfkit/project/internal';
import { disk, entriesOf } from '@emfkit/project/internal/node';
import { ExitStatus } from '../exit-status.js';
import type { ModelFlags, OclFlags } from '../models/flags.js';
import { formatOptionsOf } from '../models/format-options.js';
import { ModelOpener } from '../models/model-opener.js';
import { isSchemaPath, metamodelsNamedBy, statOf, uriOfPath } from '../models/paths.js';
import { checkedMapping } from '../models/resource-sets.js';
import { RuleFiles } from '../models/rule-files.js';
import type { Terminal } from '../output/terminal.js';
import { looksLikeModel, TELLING_BYTES } from './model-content.js';
import type { ModelFile, Session } from './protocol.js';

/** The flags that say how the editor loads its model. */
export interface SessionFlags extends ModelFlags, OclFlags {
  readonly lenient?: boolean;
}

/** What came of a trial load. */
export interface Survey {
  /** Null if there is nothing to edit. */
  readonly session: Session | null;
  readonly problems: readonly Problem[];
  readonly hints: readonly string[];
  readonly status: ExitStatus;
}

/** Loads a file as the other subcommands do, to learn which files belong to it. The model itself is not kept. */
export async function survey(
  path: string,
  flags: SessionFlags,
  terminal: Terminal,
  base: URIHandler = disk,
): Promise<Survey> {
  // A schema that another includes is read, and is no resource.
  const schemas: URI[] = [];
  const handler: URIHandler = {
    ...base,
    async read(uri, options) {
      const bytes = await base.read(uri, options);
      if (isSchemaPath(uri.toString()) && looksLikeModel(bytes)) schemas.push(uri);
      return bytes;
    },
  };
  const rules = new RuleFiles(flags);
  const opened = await new ModelOpener(flags, terminal, { files: [path], handler }).open(path);
  const { resource, problems, hints, project } = opened;
  // A project keeps what it does not understand, so such a file can be edited all the same.
  const status = project && resource?.contents.length && isWhole(resource) ? ExitStatus.fine : opened.status;
  if (resource === null || (status !== ExitStatus.fine && resource.contents.length === 0))
    return { problems, hints, status, session: null };
  if (status !== ExitStatus.fine && !flags.lenient) {
    const advice = hints.length > 0 ? hints : ['Add --lenient to open what can be read.'];
    return { problems, hints: advice, status, session: null };
  }
  const { problems: faults, uris } = await rules.readFor(resource, project);
  if (faults.length > 0)
    return { problems: [...problems, ...faults], hints, status: ExitStatus.inputHasErrors, session: null };
  // An edit may change the references of the files that lead here, and an edit of a metamodel changes its models.
  const isEditable = (each: Resource): boolean => each === resource || !isMetamodel(each);
  if (project) await project.loadReferrers((each) => isEditable(each) && isBelow(each.uri, project.root));
  else if (isMetamodel(resource)) await loadUsersBeside(resource, path, flags);
  const session = sessionOf(resource, [...uris, ...schemas], flags, project);
  return { problems, hints, status, session };
}

/** The part of a session that the flags decide. */
export function settingsOf(
  flags: SessionFlags,
): Pick<Session, 'plugins' | 'maps' | 'metamodels' | 'rules' | 'maxFileSize' | 'timeZone' | 'budget' | 'xmi' | 'json'> {
  const urisOf = (paths: readonly string[] = []): string[] => [
    ...new Set(paths.map((path) => uriOfPath(path).toString())),
  ];
  return {
    plugins: urisOf(flags.plugins),
    maps: Object.fromEntries((flags.map ?? []).map(checkedMapping).map(([from, to]) => [from, to.toString()])),
    metamodels: urisOf(flags.metamodel?.flatMap(metamodelsNamedBy)),
    rules: urisOf(flags.ocl),
    maxFileSize: flags.maxFileSize,
    timeZone: flags.timeZone,
    budget: flags.budget,
    ...formatOptionsOf({ ...flags, keepLayout: true }),
  };
}

export function modelFile(uri: URI, readOnly: boolean): ModelFile {
  return { uri: uri.toString(), readOnly, size: statOf(uri.toFilePath() ?? '')?.size ?? 0 };
}

function isWhole({ errors }: Resource): boolean {
  return !errors.some(({ code }) => /^(malformed|encoding|limitExceeded)/.test(code));
}

function isMetamodel({ contents }: Resource): boolean {
  return contents.some((root) => Ecore.EPackage.isInstance(root));
}

/** Loads the models in the folder of a metamodel that name it. */
async function loadUsersBeside(metamodel: Resource, path: string, { maxFileSize }: SessionFlags): Promise<void> {
  const names = new Set([basename(path), ...packagesIn(metamodel.contents).map(({ nsURI }) => nsURI)]);
  for (const each of entriesOf(dirname(resolve(path)))) {
    const facts = statOf(each);
    if (!facts?.isFile() || facts.size > maxFileSize) continue;
    const start = await disk.read(uriOfPath(each), { firstBytes: TELLING_BYTES }).catch(() => null);
    if (start && looksLikeModel(start) && [...mentionsIn(textOf(readFileSync(each)))].some((name) => names.has(name)))
      await metamodel.resourceSet?.load(uriOfPath(each), { lenient: true });
  }
}

/** The page opens the files as a project of their own, in which each URI leads where the command has found that it does. */
function sessionOf(main: Resource, documents: readonly URI[], flags: SessionFlags, project?: OpenedProject): Session {
  const { resources, uriMap } = main.resourceSet as ResourceSet;
  const placeOf = ({ uri }: Resource): URI => uriMap.normalize(uri);
  // A file that holds no model is left out, so that a reference alone does not lay it open.
  const loaded = resources.filter((each) => each === main || each.contents.length > 0);
  const files = loaded.filter((each) => placeOf(each).scheme === 'file');
  const root =
    project?.root ?? folderAround([...files.map(placeOf), ...documents.filter((uri) => isSchemaPath(uri.toString()))]);
  // An edit of a model's own metamodel would break the files that are not open.
  const isGiven = (each: Resource): boolean =>
    isMetamodel(each) && (!isMetamodel(main) || resources.indexOf(each) < resources.indexOf(main));
  const isReadOnly = (each: Resource): boolean =>
    each !== main && (!isWhole(each) || isGiven(each) || !isBelow(placeOf(each), root));
  const settings = settingsOf(flags);
  const models = files.map((each) => modelFile(placeOf(each), isReadOnly(each)));
  const mapped = [...files.map(({ uri }) => uri), ...documents].filter((uri) => !uri.equals(uriMap.normalize(uri)));
  return {
    ...settings,
    kind: 'file',
    main: placeOf(main).toString(),
    root: isBelow(placeOf(main), root) ? root.toString() : folderAround([root, placeOf(main)]).toString(),
    maps: {
      ...settings.maps,
      ...(project ? {} : Object.fromEntries(mapped.map((uri) => [uri.toString(), uriMap.normalize(uri).toString()]))),
    },
    metamodels: project
      ? settings.metamodels.filter((uri) => models.some((each) => each.uri === uri))
      : files.filter(isMetamodel).map((each) => placeOf(each).toString()),
    models,
    others: [
      ...documents.map((uri) => uriMap.normalize(uri).toString()),
      ...(project ? declarationsFor(loaded, project) : []),
    ],
    places: [],
    libraries: [],
  };
}

/** The jars that some resources are in, and the files above them that name plug-ins or hold settings. */
function declarationsFor(resources: readonly Resource[], project: OpenedProject): string[] {
  const paths = new Set<string>();
  for (const path of resources.map((each) => project.storeOf(each).toFilePath() ?? '')) {
    if (/\.jar$/i.test(path)) paths.add(path);
    for (let folder = path; folder !== dirname(folder);) {
      folder = dirname(folder);
      for (const name of [...NAMING_FILES, 'plugin.xml', 'emfkit.json']) paths.add(join(folder, name));
    }
  }
  return [...paths].filter((path) => statOf(path)?.isFile()).map((path) => uriOfPath(path).toString());
}

/** The deepest folder that has all of some files. */
function folderAround(files: readonly URI[]): URI {
  let folder = folderOf(files[0]);
  while (folder.segments.length > 1 && !files.every((file) => isBelow(file, folder)))
    folder = folderOf(URI.parse(folder.toString().slice(0, -1)));
  return folder;
}
