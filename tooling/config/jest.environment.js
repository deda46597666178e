import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS = `Array, ArrayBuffer, BigInt, Boolean, DataView, Float64Array, Int32Array, JSON, Map, Math, Number, Object,
  Promise, Reflect, RegExp, Set, String, Symbol, Uint16Array, Uint32Array, Uint8Array, WeakMap, WeakRef, WeakSet`;

/**
 * Jest's environment for Node, with quick built-ins. In a `vm` context, each use of a global is a call into Node, which makes
 * code that runs over whole models several times slower. A constant of the same name is found first.
 */
export default class extends TestEnvironment {
  constructor(...options) {
    super(...options);
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
  }
}
