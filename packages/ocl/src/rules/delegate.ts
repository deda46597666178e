import {
  type Delegate,
  type EClass,
  Ecore,
  type EObject,
  type EOperation,
  type EStructuralFeature,
} from '@emfkit/ecore';
import { derivationOf, embeddedIn, isInvariantOperation } from '../check/annotations.js';
import { delegated } from '../evaluate/members.js';
import type { Definition } from '../tree/expression.js';
import { valueFor } from './compiled.js';
import { embeddedInvariantsOf, environmentAround } from './embedded.js';
import type { Invariant } from './invariant.js';
import { metamodelRules } from './metamodel-rules.js';

/**
 * Turns on the OCL in the annotations of metamodels, as in `new ResourceSet({ delegates: [ocl] })`. Derived features
 * and operations then have their code, and `validate` checks a model's invariants and a metamodel's OCL. Reading a
 * feature or calling an operation throws an `OclError` if its OCL is faulty, or gives `invalid`.
 */
export const ocl: Delegate = {
  derive: (feature) => (derivationOf(feature) === null ? undefined : codeFor(feature)),
  invoke(operation) {
    if (embeddedIn(operation, 'body') === null) return undefined;
    if (!isInvariantOperation(operation)) return codeFor(operation);
    const invariants = (): readonly Invariant[] => embeddedInvariantsOf(operation.eContainingClass as EClass);
    return (self) => invariants().every((each) => each.name !== operation.name || each.check(self) === true);
  },
  constraints: (eClass) =>
    eClass === (Ecore.EStringToStringMapEntry as unknown) ? metamodelRules() : embeddedInvariantsOf(eClass),
};

function codeFor(element: EStructuralFeature | EOperation): (self: EObject, ...args: unknown[]) => unknown {
  const code = (self: EObject, ...args: unknown[]): unknown => {
    const definition = environmentAround(element.eContainingClass as EClass).embeddedIn(element);
    return valueFor(element, definition as Definition, self, args);
  };
  delegated.add(code);
  return code;
}
