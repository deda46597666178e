// For emfkit's own packages, not for users. It follows semver among them.
export { isReplaceable, replacing } from './admin/backup.js';
export { checkPath, PLUGINS } from './store/paths.js';
