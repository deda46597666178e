import type { URI } from '@emfkit/common-util';
import { Ecore, type EPackage, IOError, LoadError, type Resource, type ResourceSet } from '@emfkit/ecore';
import { fileKeyOf, placeOf, readFile, setGeneratorSettings } from '@emfkit/ecore/internal';
import { problemAt } from '@emfkit/ecore/internal/formats';
import { type GenModelFile, readGenModel } from './gen-model-file.js';

/**
 * Loads the metamodels that a `.genmodel` file is for, and gives their packages. Item providers then follow its label
 * features, children and property settings. The same is done for the generator models that it uses, where those are
 * found. Rejects with an `IOError` or a `LoadError` if the file or one of its own metamodels cannot be loaded.
 */
export async function loadGenModel(models: ResourceSet, location: string | URL | URI): Promise<EPackage[]> {
  const uri = models.toURI(location);
  const [own, ...used] = await genModelsFrom(models, uri);
  for (const target of used.flatMap((file) => file.packages))
    await models.load(target, { lenient: true }).catch(ignoreMissing);
  for (const target of own.packages) await models.load(target);
  for (const file of [...used, own]) applySettings(file, (target) => models.getResource(target));
  return own.packages.map((target) => {
    const found = models.getEObject(target);
    if (Ecore.EPackage.isInstance(found)) return found;
    const message = `there is no package at ${placeOf(target.trimFragment())}#${target.fragment}`;
    throw new LoadError([problemAt(uri, 'error', 'unresolvedReference', message, { line: 0, column: 0 })]);
  });
}

/** A generator model, and then those that it uses directly or indirectly and that can be read. */
export async function genModelsFrom(models: ResourceSet, uri: URI): Promise<GenModelFile[]> {
  const read = async (each: URI): Promise<GenModelFile> =>
    readGenModel(await readFile(models, each), models.uriMap.normalize(each), models);
  const files = [await read(uri)];
  const seen = new Set([fileKeyOf(models, uri)]);
  for (const { used } of files) {
    for (const other of used) {
      const file =
        seen.size < seen.add(fileKeyOf(models, other)).size ? await read(other).catch(ignoreMissing) : undefined;
      if (file) files.push(file);
    }
  }
  return files;
}

/** Gives the elements of metamodels their settings. `resourceAt` gives null for a metamodel that is not to get any. */
export function applySettings({ settings }: GenModelFile, resourceAt: (uri: URI) => Resource | null): void {
  for (const [target, values] of settings) {
    const resource = resourceAt(target.trimFragment());
    // The packages that are built in or generated are shared with other resource sets.
    const element =
      resource?.resourceSet && resource.uri.fileExtension ? resource.getEObject(target.fragment ?? '') : null;
    if (Ecore.EModelElement.isInstance(element)) setGeneratorSettings(element, values);
  }
}

/** Ignores a file that cannot be read or loaded. It is for files that only add to a result. */
export function ignoreMissing(error: unknown): undefined {
  if (error instanceof IOError || error instanceof LoadError) return undefined;
  throw error;
}
