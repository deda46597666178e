import type { Edit } from '../change/edit.js';
import type { State } from '../store/state.js';
import type { DynamicEObject } from '../types/e-object.js';
import type { EClass, EOperation, EStructuralFeature } from '../types/metamodel.js';
import { noteEdit } from './version.js';

/** Code that stands in for a feature's stored value, or adds to it. */
export interface FeatureCode {
  /** Computes the value, or an iterable of them. Nothing is stored. */
  readonly get?: (self: DynamicEObject) => unknown;
  readonly set?: (self: DynamicEObject, value: unknown) => void;
  readonly isSet?: (self: DynamicEObject) => boolean;
  /**
   * Whether the code only gives another view of stored values, or is a placeholder for missing code. Validation and
   * `eCrossReferences` skip such a feature.
   */
  readonly isAuxiliary?: boolean;
  /** The value while none is stored. */
  readonly fallback?: (self: DynamicEObject) => unknown;
  /** Runs at the end of an edit that changed the feature, to bring other features in step with it. */
  readonly sync?: (edit: Edit, state: State) => void;
}

/**
 * A method of a class's instances: the code of an operation or, in Ecore, a helper that is not a modelled operation.
 */
export interface Method {
  readonly name: string;
  readonly operation: EOperation | null;
  readonly body: (self: DynamicEObject, ...args: unknown[]) => unknown;
}

/** The code that was given to one class. Its subclasses inherit it. */
export interface ClassCode {
  readonly features: Map<EStructuralFeature, FeatureCode>;
  readonly methods: Method[];
}

const codeByClass = new WeakMap<EClass, ClassCode>();

export function codeOf(eClass: EClass): ClassCode | undefined {
  return codeByClass.get(eClass);
}

/** The code of a class, for the caller to add to. */
export function openCode(eClass: EClass): ClassCode {
  let code = codeByClass.get(eClass);
  if (code === undefined) codeByClass.set(eClass, (code = { features: new Map(), methods: [] }));
  noteEdit(eClass);
  return code;
}
