export { type ConstraintDocument, parseConstraints, type ParseOptions } from './rules/constraint-document.js';
export { ocl } from './rules/delegate.js';
export { loadConstraints, type LoadConstraintsOptions } from './rules/document-loader.js';
export type { Invariant } from './rules/invariant.js';
export { compile, type CompileOptions, type Query } from './rules/query.js';
export { OclError, type OclErrorCode } from './text/ocl-error.js';
export type { EvaluateOptions } from './tree/evaluate-options.js';
export type { OclValue } from './values/conversion.js';
export { invalid } from './values/value.js';
