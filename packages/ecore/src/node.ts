export { fileSystem, fileSystemWithin } from './node/file-system.js';
