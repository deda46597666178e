import { Ecore, type EPackage, IOError, type Resource, type ResourceSet } from '@emfkit/ecore';
import { ExitStatus, UsageError } from '../exit-status.js';
import { printFinding, problemOf } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import type { ModelFlags } from './flags.js';
import { ModelOpener } from './model-opener.js';
import { uriOfPath } from './paths.js';

/** The metamodels that a command line names. */
export interface MetamodelFiles {
  readonly resources: readonly Resource[];
  /** The roots of the resources. */
  readonly packages: readonly EPackage[];
}

/**
 * Opens metamodels in one resource set, whatever their folders, since they may refer to each other. If they, or the
 * files that they need, have errors, it prints those and gives the status to end with.
 */
export async function openMetamodels(
  paths: readonly string[],
  flags: ModelFlags,
  terminal: Terminal,
): Promise<MetamodelFiles | ExitStatus> {
  const options = { files: paths, companions: paths.slice(1), locations: true };
  const first = await new ModelOpener(flags, terminal, options).open(paths[0]);
  if (first.resource === null) {
    for (const problem of first.problems) printFinding(terminal.err, problem);
    return first.status;
  }
  const set = first.resource.resourceSet as ResourceSet;
  const resources = new Map([[first.resource, paths[0]]]);
  for (const path of paths.slice(1)) {
    try {
      resources.set(await set.load(uriOfPath(path), { lenient: true, locations: true }), path);
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      printFinding(terminal.err, problemOf(error));
      return ExitStatus.wrongCall;
    }
  }

  const packagesIn = ({ contents }: Resource): EPackage[] => contents.filter((root) => Ecore.EPackage.isInstance(root));
  for (const [resource, path] of resources) {
    if (packagesIn(resource).length > 0 || (resource.errors.length > 0 && /\.ecore$/i.test(path))) continue;
    throw new UsageError(`${path} holds no package. Name an .ecore file.`);
  }
  const errors = set.resources.flatMap((each) =>
    resources.has(each) || packagesIn(each).length > 0 ? each.errors : [],
  );
  for (const error of errors) printFinding(terminal.err, error);
  if (errors.length > 0) return ExitStatus.inputHasErrors;
  return { resources: [...resources.keys()], packages: [...resources.keys()].flatMap(packagesIn) };
}
