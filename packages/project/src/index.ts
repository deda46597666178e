export type { Dialect } from './dialect.js';
export { loadGenModel } from './generator/load-gen-model.js';
export { type HandlerProjectOptions, openProject, type ProjectOptions } from './open-project.js';
export type { Project, ProjectSaveOptions } from './project.js';
