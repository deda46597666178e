import type { URI } from '@emfkit/common-util';
import { Ecore, type Problem, type Resource, type ResourceSet } from '@emfkit/ecore';
import { ExitStatus } from '../exit-status.js';
import type { ModelFlags, OclFlags } from '../models/flags.js';
import { formatOptionsOf } from '../models/format-options.js';
import { ModelOpener } from '../models/model-opener.js';
import { uriOfPath } from '../models/paths.js';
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
  const { resource, problems, hints, status } = opened;
  if (resource === null || (status !== ExitStatus.fine && resource.contents.length === 0))
    return { problems, hints, status, session: null };
  if (status !== ExitStatus.fine && !flags.lenient) {
    const advice = hints.length > 0 ? hints : ['Add --lenient to open what can be read.'];
    return { problems, hints: advice, status, session: null };
  }
  const { problems: faults, uris } = await rules.readFor(resource);
  if (faults.length > 0)
    return { problems: [...problems, ...faults], hints, status: ExitStatus.inputHasErrors, session: null };
  return { problems, hints, status, session: sessionOf(resource, uris, flags) };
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
