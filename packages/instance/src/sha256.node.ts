import { createHash } from 'node:crypto';
import type { Hash } from './hash.ts';

export const createSha256 = (): Hash => createHash('sha256');
