import { seededBytes } from '@iscc-kit/testing';
import { KeptRows } from '../dist/kept-rows.js';

const COUNT = 40_000;
const random = new Int32Array(new Uint8Array(seededBytes('rows', 32 * COUNT)).buffer);
const wordsOf = (line) => [...random.subarray(8 * line, 8 * line + 8)];
const kept = new KeptRows();
for (let line = 0; line < COUNT; line++) kept.add(wordsOf(line), line);

function flipped(line, bits) {
  const words = wordsOf(line);
  for (const bit of [...new Set(seededBytes(`bits ${line}`, 400))].slice(0, bits))
    words[bit >> 5] ^= 1 << bit;
  return words;
}

/** The docs state these shares. */
test.each([
  [0, 1],
  [23, 1],
  [32, 0.95],
  [40, 0.8],
])('of rows that differ in %i bits, it finds a share of at least %d', (distance, share) => {
  const lines = Array.from({ length: 1000 }, (_, at) => 40 * at);
  const found = lines
    .map((line) => [line, kept.find(flipped(line, distance))])
    .filter(([, match]) => match);
  for (const [line, match] of found) expect(match).toEqual({ line, distance, bits: 256 });
  expect(found.length).toBeGreaterThanOrEqual(share * lines.length);
});

test('it finds no row that differs in 57 bits', () => {
  for (let line = 0; line < 500; line++) expect(kept.find(flipped(line, 57))).toBeUndefined();
});
