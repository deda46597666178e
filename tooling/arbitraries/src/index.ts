export { ISSUE, journal } from './journal.js';
export { pick, randomPackage, randomRoots } from './models.js';
export { mutants } from './mutants.js';
