// For emfkit's own packages, not for users. It follows semver among them.
export { feedsOf, readerOf, subscribeTo } from './stores/store.js';
