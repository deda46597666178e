import { dirname, resolve } from 'node:path';
import type { URI } from '@emfkit/common-util';
import { Ecore, type EPackage, IOError, LoadError, type Resource, type ResourceSet } from '@emfkit/ecore';
import { ExitStatus, UsageError } from '../exit-status.js';
import { printFinding, problemOf } from '../output/findings.js';
import type { Terminal } from '../output/terminal.js';
import type { ModelFlags } from './flags.js';
import { formatFor, isGenModelPath, metamodelsOfGenModel, withFirstSchema } from './metamodel-sources.js';
import { ModelOpener } from './model-opener.js';
import { isSchemaPath, uriOfPath } from './paths.js';
import { createResourceSet } from './resource-sets.js';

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
  named: readonly string[],
  flags: ModelFlags,
  terminal: Terminal,
  { locations = true } = {},
): Promise<MetamodelFiles | ExitStatus> {
  const sources = await sourcesOf(named, flags, terminal);
  if (typeof sources === 'number') return sources;
  const paths = withFirstSchema(sources.own);
  const options = {
    files: sources.own,
    companions: paths.slice(1),
    locations,
    format: formatFor(paths[0], sources.own),
  };
  const first = await new ModelOpener(flags, terminal, options).open(paths[0]);
  if (first.resource === null) {
    for (const problem of first.problems) printFinding(terminal.err, problem);
    return first.status;
  }
  const set = first.resource.resourceSet as ResourceSet;
  const resources = new Map([[first.resource, paths[0]]]);
  for (const path of paths.slice(1)) {
    try {
      resources.set(
        await set.load(uriOfPath(path), { lenient: true, locations, format: formatFor(path, sources.own) }),
        path,
      );
    } catch (error) {
      if (!(error instanceof IOError)) throw error;
      printFinding(terminal.err, problemOf(error));
      return ExitStatus.wrongCall;
    }
  }
  for (const uri of sources.used) {
    await set.load(uri, { lenient: true }).catch((error: unknown) => {
      if (!(error instanceof IOError)) throw error;
    });
  }

  const packagesIn = ({ contents }: Resource): EPackage[] => contents.filter((root) => Ecore.EPackage.isInstance(root));
  for (const [resource, path] of resources) {
    if (packagesIn(resource).length > 0 || (resource.errors.length > 0 && /\.(ecore|xsd)$/i.test(path))) continue;
    throw new UsageError(`${path} holds no package. Name an .ecore, .xsd or .genmodel file.`);
  }
  const errors = set.resources.flatMap((each) =>
    resources.has(each) || packagesIn(each).length > 0 ? each.errors : [],
  );
  for (const error of errors) printFinding(terminal.err, error);
  for (const { uri, warnings } of resources.keys())
    if (isSchemaPath(uri.toString())) for (const warning of warnings) printFinding(terminal.err, warning);
  if (errors.length > 0) return ExitStatus.inputHasErrors;
  return { resources: [...resources.keys()], packages: [...resources.keys()].flatMap(packagesIn) };
}

/**
 * Replaces each generator model among some paths with its metamodels, and also gives the other metamodels that those
 * use.
 */
async function sourcesOf(
  paths: readonly string[],
  flags: ModelFlags,
  terminal: Terminal,
): Promise<{ own: string[]; used: URI[] } | ExitStatus> {
  const [own, used]: [string[], URI[]] = [[], []];
  try {
    for (const path of paths) {
      if (!isGenModelPath(path)) {
        own.push(path);
        continue;
      }
      const folder = dirname(resolve(path));
      const hasProject = flags.project !== undefined || flags.plugins !== undefined;
      const project = hasProject
        ? await new ModelOpener(flags, terminal, { files: paths }).project(flags.project ?? folder)
        : null;
      const found = await metamodelsOfGenModel(
        project?.models ?? createResourceSet(flags, folder, [uriOfPath(path)]),
        path,
      );
      own.push(...found.own);
      used.push(...found.used);
    }
    return { own, used };
  } catch (error) {
    if (!(error instanceof LoadError)) throw error;
    for (const problem of error.problems) printFinding(terminal.err, problem);
    return ExitStatus.inputHasErrors;
  }
}
