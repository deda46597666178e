import type { CallContext } from './call.js';

/** Adds `emfkit edit`. */
export function editCall(_context: CallContext): void {}
