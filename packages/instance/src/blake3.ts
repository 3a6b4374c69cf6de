import { blake3 } from '@noble/hashes/blake3.js';
import type { Hash } from './hash.ts';

export const createBlake3 = (): Hash => blake3.create();
