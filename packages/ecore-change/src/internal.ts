// For emfkit's own packages, not for users. It follows semver among them.
export { stepsOf } from './change-record.js';
export { recordOf } from './change-recorder.js';
