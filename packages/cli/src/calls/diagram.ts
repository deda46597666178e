import type { CallContext } from './call.js';

/** Adds `emfkit diagram`. */
export function diagramCall(_context: CallContext): void {}
