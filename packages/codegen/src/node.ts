export { type FileChange, pendingChanges, writeGeneratedFiles } from './node/output-folder.js';
