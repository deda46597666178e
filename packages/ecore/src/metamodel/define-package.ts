import { layoutOf } from '../store/layout.js';
import { checkDefinition } from './definition-checks.js';
import type { PackageDefinition } from './definition.js';
import { Ecore } from './ecore-package.js';
import type { InferredPackage } from './inferred-types.js';
import type { OnlyKnownKeys } from './known-keys.js';
import { PackageBuilder } from './package-builder.js';

/**
 * Builds a package from plain data. It is the root of a resource whose URI is its `nsURI`, which is how files refer to
 * its elements. Names and types are checked; call `validate` to check the rest.
 *
 * As far as the definition is a literal, the compiler infers the types of the classes that `getEClass` gives.
 */
export function definePackage<const D extends PackageDefinition>(
  definition: D & NoInfer<OnlyKnownKeys<D, PackageDefinition>>,
): InferredPackage<D> {
  checkDefinition(definition);
  const { ePackage } = Ecore;
  const builder = new PackageBuilder((name) => layoutOf(Ecore[name as 'EClass']));
  return builder.build(definition, ePackage.eClassifiers);
}
