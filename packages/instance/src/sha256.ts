import { sha256 } from '@noble/hashes/sha2.js';
import type { Hash } from './hash.ts';

export const createSha256 = (): Hash => sha256.create();
