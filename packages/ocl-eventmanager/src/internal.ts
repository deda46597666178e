// For emfkit's own packages, not for users. It follows semver among them.
export { callAll } from './call-all.js';
export { expansionOf } from './expansion.js';
