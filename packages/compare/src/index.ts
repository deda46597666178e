export { compare, type CompareFile } from './compare.js';
export { CompareError } from './versions/compare-error.js';
export { type Difference, differences } from './differences.js';
export type { Conflict } from './merge/conflict.js';
export { merge, type MergeFile, type MergeOptions, type MergeResult } from './merge/merge.js';
export type { ConflictKind, Side as MergeSide } from './rules/revision.js';
