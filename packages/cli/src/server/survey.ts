import { dirname, join } from 'node:path';
import type { URI } from '@emfkit/common-util';
import { Ecore, type Problem, type Resource, type ResourceSet } from '@emfkit/ecore';
import { NAMING_FILES, type OpenedProject } from '@emfkit/project/internal';
import { ExitStatus } from '../exit-status.js';
import type { ModelFlags, OclFlags } from '../models/flags.js';
import { formatOptionsOf } from '../models/format-options.js';
import { ModelOpener } from '../models/model-opener.js';
import { metamodelsNamedBy, statOf, uriOfPath } from '../models/paths.js';
import { checkedMapping } from '../models/resource-sets.js';
import { RuleFiles } from '../models/rule-files.js';
import type { Terminal } from '../output/terminal.js';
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
export async function survey(path: string, given: SessionFlags, terminal: Terminal): Promise<Survey> {
  const flags = { ...given, keepLeadingComments: true };
  const rules = new RuleFiles(flags);
  const opened = await new ModelOpener(flags, terminal, { files: [path] }).open(path);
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
  // The page writes only the files that it has open, and an edit may change the references of those that lead here.
  await project?.loadReferrers((each) => !isMetamodel(each) && isWithin(each, project));
  const session = sessionOf(resource, uris, flags);
  return { problems, hints, status, session: project ? inProject(session, project, flags) : session };
}

function isWhole({ errors }: Resource): boolean {
  return !errors.some(({ code }) => /^(malformed|encoding|limitExceeded)/.test(code));
}

function isWithin({ uri }: Resource, { root }: OpenedProject): boolean {
  return uri.toString().startsWith(root.toString());
}

function inProject(session: Session, project: OpenedProject, flags: SessionFlags): Session {
  const stores = session.models.map(({ uri }) => project.storeOf(project.models.getResource(uri) as Resource));
  const others = new Set(stores.filter((uri) => /\.jar$/i.test(uri.toString())).map((uri) => uri.toFilePath() ?? ''));
  for (const uri of stores) {
    for (let folder = uri.toFilePath() ?? ''; folder !== dirname(folder);) {
      folder = dirname(folder);
      for (const name of [...NAMING_FILES, 'plugin.xml', 'emfkit.json']) others.add(join(folder, name));
    }
  }
  const root = project.root.toString();
  const plugins = (flags.plugins ?? []).map((path) => uriOfPath(path).toString());
  const metamodels = (flags.metamodel ?? []).flatMap(metamodelsNamedBy);
  const isServed = (uri: string): boolean => session.models.some((each) => each.uri === uri);
  return {
    ...session,
    models: session.models
      .filter(({ uri }) => uri.startsWith('file:'))
      .map(({ uri, readOnly }) => ({ uri, readOnly: uri !== session.main && (readOnly || !uri.startsWith(root)) })),
    rules: [...session.rules, ...project.rules.map(String)],
    project: {
      root,
      plugins,
      maps: Object.fromEntries((flags.map ?? []).map(checkedMapping).map(([from, to]) => [from, to.toString()])),
      metamodels: metamodels.map((path) => uriOfPath(path).toString()).filter(isServed),
      others: [...others].filter((path) => statOf(path)?.isFile()).map((path) => uriOfPath(path).toString()),
    },
  };
}

function sessionOf(main: Resource, documents: readonly URI[], flags: SessionFlags): Session {
  return {
    main: main.uri.toString(),
    models: modelsAround(main),
    rules: [...new Set(flags.ocl?.map((path) => uriOfPath(path).toString()))],
    documents: documents.map(String),
    lenient: flags.lenient ?? false,
    maxFileSize: flags.maxFileSize,
    timeZone: flags.timeZone,
    budget: flags.budget,
    ...formatOptionsOf(flags),
  };
}

/** A file that holds no model is left out, so that a reference alone does not lay it open. */
function modelsAround(main: Resource): ModelFile[] {
  const { resources } = main.resourceSet as ResourceSet;
  // An edit of a model's own metamodel would break the files that are not open.
  const isGiven = (each: Resource): boolean =>
    isMetamodel(each) && (!isMetamodel(main) || resources.indexOf(each) < resources.indexOf(main));
  return resources
    .filter((each) => each === main || each.contents.length > 0)
    .map((each) => ({
      uri: each.uri.toString(),
      readOnly: each !== main && (each.errors.length > 0 || isGiven(each)),
    }));
}

function isMetamodel({ contents }: Resource): boolean {
  return contents.some((root) => Ecore.EPackage.isInstance(root));
}
