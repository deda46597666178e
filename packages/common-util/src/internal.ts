// For emfkit's own packages, not for users. It follows semver among them.
export { nearestName } from './nearest-name.js';
export { checkOptions, checkOptionsOrIndex, type OptionRules } from './options.js';
