/** Searches among ten million 64-bit codes in memory. */
import assert from 'node:assert/strict';
import { HammingIndex } from '@iscc-kit/catalog';
import { makeCodes, scan, SPREADS, wordsOf } from '../codes.js';
import { asFast, median, milliseconds } from '../measure.js';

const COUNT = 10_000_000;

/** Each query is new, so that its buckets are not in the cache. */
function compare(index, codes, words, radius, queries) {
  const [ours, scans] = [[], []];
  for (let round = 0; round < queries; round++) {
    const query = (round * 99_991 + radius * 1_000_003) % COUNT;
    const start = performance.now();
    const found = index.search(codes[query], radius);
    const between = performance.now();
    const expected = scan(words, 2, query, radius);
    scans.push(performance.now() - between);
    ours.push(between - start);
    assert.deepEqual(found, expected);
  }
  return [ours, scans].map((times) => ({ seconds: median(times) / 1000 }));
}

export default async function* () {
  for (const spread of SPREADS) {
    const words = wordsOf(makeCodes('hamming', spread, COUNT, 8, 1000));
    const codes = new BigUint64Array(words.buffer, words.byteOffset, COUNT);
    const index = new HammingIndex(codes);
    for (const radius of spread === 'uniform' ? [8, 12, 16, 20, 21, 22, 24] : [8]) {
      const [ours, scanned] = compare(index, codes, words, radius, radius === 8 ? 51 : 7);
      const peak = `, ${Math.round((process.resourceUsage().maxRSS * 1024) / 1e6)} MB`;
      yield [
        `Radius ${radius}, 10 million ${spread} codes`,
        milliseconds(ours) + (radius === 8 ? peak : ''),
        `scan: ${milliseconds(scanned)}`,
        asFast(ours, scanned),
      ];
    }
  }
}
