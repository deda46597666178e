import {
  type Delegate,
  type EObject,
  type EOperation,
  type EPackage,
  type EStructuralFeature,
  ModelError,
} from '@emfkit/ecore';
import { perMetamodelVersion } from '@emfkit/ecore/internal';
import { classesOf } from '../check/namespace.js';
import { documentedBodyOf, documentedDerivationOf, ownerOf, redefinitionsIn } from '../check/uml-annotations.js';
import { delegated } from '../evaluate/members.js';
import { READS_UML } from '../types/uml-mark.js';
import { valueFor } from './compiled.js';
import { environmentAround } from './embedded.js';

/**
 * Turns on the OCL that Eclipse UML2 writes into the documentation of operations, as in `UML.ecore`. An operation runs
 * the body of the most specific class that redefines it, and a derived feature that of the operation with its name. OCL
 * also knows operations by their names in UML, and sees the -1 of an `UnlimitedNatural` as `*`. In those bodies,
 * `null` is of no class. It adds no constraints.
 */
export const umlBodies: Delegate = {
  derive: (feature) => (documentedDerivationOf(feature, ownerOf(feature)) === null ? undefined : codeFor(feature)),
  invoke(operation) {
    const { ePackage } = ownerOf(operation);
    const isRedefined = ePackage !== null && redefinedIn(ePackage).has(operation.name);
    return isRedefined || documentedBodyOf(operation) !== null ? codeFor(operation) : undefined;
  },
  ...{ [READS_UML]: true },
};

/** The names of the operations that get a body from a redefinition. */
const redefinedIn = perMetamodelVersion((ePackage: EPackage) => {
  const redefinitions = classesOf([ePackage]).flatMap(redefinitionsIn);
  return new Set(redefinitions.filter(documentedBodyOf).map(({ name }) => name));
});

function codeFor(element: EStructuralFeature | EOperation): (self: EObject, ...args: unknown[]) => unknown {
  const code = (self: EObject, ...args: unknown[]): unknown => {
    const definition = environmentAround(ownerOf(element)).memberFor(element).definitionFor(self.eClass());
    if (definition !== null) return valueFor(element, definition, self, args);
    const problem = `${self.eClass().name}.${element.name}() has no code. Give it some with implement().`;
    throw new ModelError('notImplemented', problem);
  };
  delegated.add(code);
  return code;
}
