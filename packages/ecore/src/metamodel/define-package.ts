import { layoutOf } from '../store/layout.js';
import type { EPackage } from '../types/metamodel.js';
import type { PackageDefinition } from './definition.js';
import { Ecore } from './ecore-package.js';
import { PackageBuilder } from './package-builder.js';

/**
 * Builds a package from plain data. It is the root of a resource whose URI is its `nsURI`, which is how files refer to
 * its elements. Names and types are checked; for the rest, `validate` it.
 */
export function definePackage(definition: PackageDefinition): EPackage {
  const { ePackage } = Ecore;
  const builder = new PackageBuilder((name) => layoutOf(Ecore[name as 'EClass']));
  return builder.build(definition, ePackage.eClassifiers);
}
