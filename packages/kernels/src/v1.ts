import { invalidArgument } from '@iscc-kit/codec/check';
import { MinHash } from './minhash.ts';

export { simHash as similarityHash } from './simhash.ts';

/** The first `n` minima of a set of unsigned 32-bit features. */
export function minimumHash(features: Iterable<number>, n = 64): number[] {
  if (typeof features !== 'object' || features === null || !(Symbol.iterator in features)) {
    throw invalidArgument('features', 'an iterable of numbers', features);
  }
  if (!Number.isInteger(n) || n < 1 || n > 64) {
    throw invalidArgument('n', 'an integer from 1 to 64', n);
  }
  const all = [...features];
  if (all.length === 0) throw invalidArgument('features', 'at least one number', all);
  for (const feature of all) {
    if (typeof feature !== 'number' || feature >>> 0 !== feature) {
      throw invalidArgument('each feature', 'an unsigned 32-bit integer', feature);
    }
  }
  return [...new MinHash().add(Uint32Array.from(all)).minima.subarray(0, n)];
}
