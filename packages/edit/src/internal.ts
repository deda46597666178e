// For emfkit's own packages, not for users. It follows semver among them.
export { Execution, type ExecutionMark, refusePromise, type SideEffect } from './stack/execution.js';
export { UndoStep } from './stack/undo-step.js';
