import { join } from 'node:path';
import { type EPackage, ResourceSet } from '@emfkit/ecore';
import { fileSystem } from '@emfkit/ecore/node';
import { xmi } from '@emfkit/ecore-xmi';

const loaded = new Map<string, Promise<EPackage>>();

/** The package in a case's `metamodel` file, which is loaded once. */
export function metamodelOf(directory: string, file: string): Promise<EPackage> {
  const path = join(directory, file);
  let ePackage = loaded.get(path);
  if (ePackage === undefined) {
    const models = new ResourceSet({ formats: [xmi], uriHandlers: [fileSystem] });
    loaded.set(path, (ePackage = models.load(path).then((resource) => resource.contents.get(0) as EPackage)));
  }
  return ePackage;
}
