export { backup } from './admin/backup.js';
export { check, type CheckReport } from './admin/check.js';
export { restore } from './admin/restore.js';
export type { CommitRequest } from './commits/round.js';
export type { Limits, LogEntry, ServeOptions } from './server/options.js';
export { type RepositoryServer, serve } from './server/serve.js';
export type { User } from './store/tokens.js';
