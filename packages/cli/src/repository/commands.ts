// The subcommands of `emfkit repo`. The build makes this an entry of its own.
export { backUp, checkDatabase, restoreBackup } from './databases.js';
export { diff } from './diff.js';
export { exportFolder } from './export.js';
export { branch, log, merge, revert } from './history.js';
export { importFolder } from './import.js';
export { reporting } from './remote.js';
export { createToken, listTokens, revokeToken } from './tokens.js';
