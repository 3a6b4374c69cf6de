import { createHash } from 'node:crypto';
import fc from 'fast-check';

/**
 * `fc.assert` with a fixed seed.
 * @type {<P>(property: P, numRuns?: number) => P extends fc.IAsyncProperty<any> ? Promise<void> : void}
 */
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

const PATTERNS = {
  zeros: (length) => Buffer.alloc(length),
  random: (length) => seededBytes('random', length),
  'period-1000': (length) => Buffer.alloc(length, seededBytes('period-1000', 1000)),
};

/** The input of a row of `vectors/data.json`. */
export const vectorBytes = ({ pattern, length }) => PATTERNS[pattern](length);
