import { createHash } from 'node:crypto';
import fc from 'fast-check';

/** `fc.assert` with a fixed seed. Returns a promise for an asynchronous property. */
export const checkProperty = (property, numRuns = 100) =>
  fc.assert(property, { seed: 24138, numRuns });

/** The SHAKE-256 output for `seed`. */
export const seededBytes = (seed, length) =>
  createHash('shake256', { outputLength: length }).update(seed).digest();

/** Cuts a string or an array at each of `cuts`, taken modulo its length. */
export function piecesOf(whole, cuts) {
  const ends = cuts.map((cut) => cut % (whole.length + 1)).toSorted((a, b) => a - b);
  return [0, ...ends].map((start, index) => whole.slice(start, ends[index]));
}
