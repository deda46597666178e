import type { Diagnostic } from '@emfkit/common-util';
import type { DynamicEObject } from '../types/e-object.js';
import type { EStructuralFeature } from '../types/metamodel.js';

/** A finding about a model object. Its `code` is the name of the constraint. */
export interface ModelDiagnostic extends Diagnostic {
  /** A model with no `error` is valid. */
  readonly severity: 'info' | 'warning' | 'error';
  /** The message without the name of the object, as for a form. */
  readonly reason: string;
  /** The object at fault. */
  readonly object: DynamicEObject;
  /** The feature at fault, if the constraint is about the values of one. */
  readonly feature: EStructuralFeature | null;
  /** The details, such as each facet that a value breaks. Often empty. */
  readonly causes: readonly Diagnostic[];
}
