export type { Dialect } from './dialect.js';
export { loadGenModel } from './generator/load-gen-model.js';
export { openProject } from './node/open-project.js';
export type { ProjectOptions } from './open-project.js';
export type { Project, ProjectSaveOptions } from './project.js';
