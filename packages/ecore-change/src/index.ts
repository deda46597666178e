export { ChangeRecord, type ReplayOptions } from './change-record.js';
export { ChangeRecorder, recordChanges, type RecordOptions } from './change-recorder.js';
