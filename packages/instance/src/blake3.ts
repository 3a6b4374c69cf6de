import { Blake3 } from '@iscc-kit/kernels/internal/blake3';
import { blake3 } from '@noble/hashes/blake3.js';
import { chooseBySize } from './by-size.ts';
import type { Hash } from './hash.ts';

/** For fewer bytes, plain JavaScript is done before the kernel has started. Many inputs pay for the start together. */
const WORTH_STARTING = { bytes: 4 * 1024, inputs: 16 };

const createPlain = (): Hash => blake3.create();

/** The kernel is only faster, so a page that forbids WebAssembly gets the same digest without it. */
function createSimd(): Hash {
  try {
    return new Blake3();
  } catch {
    return createPlain();
  }
}

let inputs = 0;

export function createBlake3(): Hash {
  if (++inputs >= WORTH_STARTING.inputs) return createSimd();
  return chooseBySize(WORTH_STARTING.bytes, createPlain, createSimd);
}
