export { type OutputChange, pendingChanges, writeGeneratedFiles } from './node/output-folder.js';
