import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

/** The globals that inner loops use. A test can spy on their members, but can't replace them. */
const BUILT_INS = `Array ArrayBuffer BigInt BigInt64Array BigUint64Array Boolean Buffer DataView
  Float32Array Float64Array Int8Array Int16Array Int32Array JSON Map Math Number Object Promise
  Reflect RegExp Set String Symbol Uint8Array Uint8ClampedArray Uint16Array Uint32Array`.split(
  /\s+/,
);

/**
 * Jest runs a test file in a `vm` context, where each use of a global calls into C++ and can't be
 * optimized. A constant of the same name and value is as fast as a global is outside Jest.
 */
export default class Environment extends TestEnvironment {
  async setup() {
    await super.setup();
    runInContext(`const { ${BUILT_INS.join(', ')} } = globalThis;`, this.getVmContext());
    // Each `expect` records its stack, and Jest would have it take 100 frames. This is Node's number.
    this.global.Error.stackTraceLimit = 10;
  }
}
