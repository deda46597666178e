// For emfkit's own packages, not for users. It follows semver among them.
export { stepsOf } from './change-record.js';
export { recordOf } from './change-recorder.js';
export { contentOf, isPatched } from './patch/file-content.js';
export { firstWhere } from './patch/first-where.js';
export { listDifference } from './patch/list-difference.js';
export type { Sides } from './patch/object-table.js';
export { PatchWriter } from './patch/patch-writer.js';
export { relativeTo, Side } from './patch/side.js';
export { nameOfClass, nameOfFeature, Vocabulary } from './patch/vocabulary.js';
export { performPatch } from './patch/apply-patch.js';
export { checkPatch } from './patch/check-patch.js';
export { gapsFor, positionsOfLeavers, Sequence } from './patch/placing.js';
export { definesModels, isEcoreClass, subjectsOf } from './patch/stages.js';
