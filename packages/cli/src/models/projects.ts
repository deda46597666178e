/** Opens projects as the flags ask for. It is imported on demand, since most calls need none. */
import { IOError, type URIHandler } from '@emfkit/ecore';
import { type OpenedProject, searchProject } from '@emfkit/project/internal';
import { disk } from '@emfkit/project/internal/node';
import { UsageError } from '../exit-status.js';
import type { ModelFlags } from './flags.js';
import { formatOptionsOf } from './format-options.js';
import { metamodelsNamedBy, statOf, uriOfPath } from './paths.js';
import { checkedMapping } from './resource-sets.js';

/** Searches a folder. `named` are the files of the command line. Throws a `UsageError` if the flags are at fault. */
export async function projectIn(
  folder: string,
  flags: ModelFlags,
  named: readonly string[],
  handler: URIHandler = disk,
): Promise<OpenedProject> {
  if (!statOf(folder)?.isDirectory()) throw new UsageError(`--project ${folder}: there is no such folder.`);
  for (const [flag, path] of [...given('--plugins', flags.plugins), ...given('--metamodel', flags.metamodel)]) {
    if (statOf(path) === undefined) throw new UsageError(`${flag} ${path}: there is nothing at ${path}.`);
  }
  const metamodels = (flags.metamodel ?? []).flatMap(metamodelsNamedBy);
  const { timeZone, maxFileSize, plugins, keepLayout = true } = flags;
  const maps = Object.fromEntries((flags.map ?? []).map(checkedMapping));
  const files = [...named, ...((flags as { ocl?: string[] }).ocl ?? [])].filter((path) => !statOf(path)?.isDirectory());
  const xmi = { ...formatOptionsOf(flags).xmi, keepLayout };
  try {
    const options = { handler, plugins, maps, timeZone, maxFileSize };
    return await searchProject(folder, options, {
      xmi,
      metamodels: metamodels.map(uriOfPath),
      files: files.map(uriOfPath),
    });
  } catch (error) {
    throw error instanceof IOError ? new UsageError(error.message) : error;
  }
}

function given(flag: string, paths: readonly string[] = []): [string, string][] {
  return paths.map((path) => [flag, path]);
}
