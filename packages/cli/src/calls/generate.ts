import type { CallContext } from './call.js';

/** Adds `emfkit generate`. */
export function generateCall(_context: CallContext): void {}
