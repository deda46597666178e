import type { ModelDiagnostic } from '../diagnostic.js';

/** Reports a problem of the element at hand: an error, unless `details` say otherwise. */
export type Report = (problem: string, details?: Partial<Pick<ModelDiagnostic, 'severity' | 'causes'>>) => void;

/** One of Ecore's constraints on metamodel elements of type `T`. */
export type Rule<T> = (element: T, report: Report) => void;

/** The constraints of one of Ecore's classes, by name. */
export type Rules<T> = Readonly<Record<string, Rule<T>>>;
