// For emfkit's own packages, not for users. It follows semver among them.
export { type Collision, Footprint, type Meanings } from './protocol/collisions.js';
export * from './protocol/messages.js';
export * from './protocol/portions.js';
export { project } from './protocol/projection.js';
export { errorOf, type Refusal, refusalOf } from './protocol/repository-error.js';
export * from './protocol/snapshot.js';
export { Builder } from './replica/builder.js';
export { Keys, randomText } from './replica/keys.js';
export { nameOfPath, pathOfName, pathOfURI, ROOT, uriOfPath } from './protocol/paths.js';
export { KEYS_AT_ONCE, modelOptions, Replica, type Source } from './replica/replica.js';
export { type Address, addressOf } from './session/address.js';
export { longWork } from './session/follower.js';
export { Link } from './session/link.js';
export { settle } from './session/settle.js';
export { digestOf, fetchFile, importFiles, openLink } from './session/transfer.js';
