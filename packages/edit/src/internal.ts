// For emfkit's own packages, not for users. It follows semver among them.
export { historyOf } from './stack/command-stack.js';
export { Execution, type ExecutionMark, isPromise, refusePromise } from './stack/execution.js';
export type { ReadOnlyGuard } from './stack/read-only-guard.js';
export { UndoStep } from './stack/undo-step.js';
export { labelSlotOf, nameOfObject } from './scopes/label-slot.js';
