import { Blake3 } from '@iscc-kit/kernels/internal/blake3';
import { blake3 } from '@noble/hashes/blake3.js';
import { chooseBySize } from './by-size.ts';
import type { Hash } from './hash.ts';

/** Below this, plain JavaScript is done before the kernel has started. */
const WORTH_STARTING = 4 * 1024;

const createPlain = (): Hash => blake3.create();

/** The kernel is only faster, so a page that forbids WebAssembly gets the same digest without it. */
function createSimd(): Hash {
  try {
    return new Blake3();
  } catch {
    return createPlain();
  }
}

export const createBlake3 = (): Hash => chooseBySize(WORTH_STARTING, createPlain, createSimd);
