export type { ModelScope } from './directory.js';
export { modelReferences, type ModelReferencesOptions } from './model-references.js';
export { objectOf } from './targets.js';
