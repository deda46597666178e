// For emfkit's own packages, not for users. It follows semver among them.
export { documentedBodyOf, redefinitionsIn } from './check/uml-annotations.js';
export { type Evaluator, evaluatorOf } from './evaluate/compiler.js';
export { Extents } from './evaluate/extents.js';
export { delegated } from './evaluate/members.js';
export { argumentFor, evaluatorOfBody } from './rules/compiled.js';
export { complete, type Completions } from './rules/completion.js';
export { DocumentLoader, type DocumentReading } from './rules/document-loader.js';
export { embeddedInvariantsOf, environmentAround } from './rules/embedded.js';
export { conditionOfInvariant } from './rules/invariant.js';
export { bodyOfQuery } from './rules/query.js';
export { umlBodies } from './rules/uml-delegate.js';
export type { Body, Expression, Variable } from './tree/expression.js';
export { childrenOf, definitionsUsedBy, freeVariablesOf, variablesDeclaredBy } from './tree/traversal.js';
export { innermost, type Type } from './types/type.js';
export { snapshot, toPlain } from './values/conversion.js';
export { printValue, textOf } from './values/printing.js';
export { areEqual, Collection, EnumValue, isCollection, Tuple, type Value } from './values/value.js';
export { checkSpelledOut } from './values/weights.js';
