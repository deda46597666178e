// For emfkit's own packages, not for users. It follows semver among them.
export { disk } from './node/disk.js';
export { builtInEcore, projectsAround } from './node/eclipse-uris.js';
export { MetamodelsBeside } from './node/metamodels-beside.js';
export { entriesOf, metamodelsBelow, metamodelsIn, projectAround, statOf } from './node/paths.js';
