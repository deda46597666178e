export { binary, binaryFormat } from './binary-format.js';
export type { BinaryOptions, BinaryStyle } from './options.js';
