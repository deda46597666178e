// For emfkit's own packages, not for users. It follows semver among them.
export { isArchive, isBinary, mentionsIn, NAMING_FILES, textOf } from './finding/declarations.js';
export { asFolder, below, folderOf, isBelow } from './finding/folders.js';
export { genModelsFrom } from './generator/load-gen-model.js';
export { searchProject } from './open-project.js';
export type { OpenedProject } from './project.js';
export { projectDelegates } from './derived/delegates.js';
export { respell } from './dialect.js';
export { BUILT_IN_DIALECTS } from './dialects/built-in.js';
export type { Plan } from './saving/saver.js';
export { packagesIn } from './reading/metamodel-finder.js';
export { Losses } from './saving/losses.js';
