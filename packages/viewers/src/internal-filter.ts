// For emfkit's own packages, not for users. It follows semver among them. This part needs no DOM.
export { FilterPattern, literalStartOf } from './table-model/filter-pattern.js';
