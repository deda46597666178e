export { ChangeRecord, type ReplayOptions } from './change-record.js';
export { ChangeRecorder, recordChanges, type RecordOptions } from './change-recorder.js';
export { applyPatch, type ApplyPatchOptions } from './patch/apply-patch.js';
export { invertPatch } from './patch/invert-patch.js';
export type * from './patch/patch.js';
export { PatchError, type PatchErrorCode } from './patch/patch-error.js';
export type { PatchKeys, PatchOptions } from './patch/patch-options.js';
export { patchOf } from './patch/patch-of.js';
