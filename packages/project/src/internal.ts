// For emfkit's own packages, not for users. It follows semver among them.
export { disk } from './node/disk.js';
export { searchProject } from './open-project.js';
