import type { Departure } from './suite.js';

/** Every kind of case in which emfkit differs from Java on purpose. docs/from-java.md tells users of each. */
export const departures: readonly Departure[] = [];
