// For emfkit's own packages, not for users. It follows semver among them.
export { binaryOnDemand } from './reading/binary.js';
export { disk } from './node/disk.js';
export { entriesOf, projectAround, statOf } from './node/folders-around.js';
export { NearSearch } from './node/near-search.js';
