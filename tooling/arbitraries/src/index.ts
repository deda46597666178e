export { randomEdit } from './edits.js';
export { randomLayout } from './layouts.js';
export { ISSUE, journal } from './journal.js';
export { pick, randomPackage, randomRoots, randomValue } from './models.js';
export { mutants } from './mutants.js';
