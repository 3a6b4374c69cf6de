/** Each code's neighbours among the others. */
import { BAND_VALUES, bandRadius, BANDS, countOnes, masksWithin } from './bands.ts';
import { HammingIndex } from './hamming-index.ts';
import { buildTable, isFoundEarlier, tablesPay } from './table.ts';

/** A crowd has too many pairs to keep, so a code with more neighbours is searched for when asked. */
const MOST_KEPT = 32;

/**
 * Visits each pair that `band` is the first to find. Going bucket by bucket meets a pair once and
 * stays in the cache, which is several times quicker than a search for each code.
 */
function visitPairs(
  codes: Int32Array,
  radius: number,
  band: number,
  visit: (a: number, b: number) => void,
): void {
  const { starts, words, positions } = buildTable(codes, band);
  const masks = masksWithin(bandRadius(radius, band));
  // The word without the band rules out nearly every pair by itself.
  const others = words.filter((_, at) => at % 2 === Number(band < 2));
  const confirm = (i: number, j: number) => {
    const first = words[2 * i]! ^ words[2 * j]!;
    const second = words[2 * i + 1]! ^ words[2 * j + 1]!;
    if (
      countOnes(first) + countOnes(second) > radius ||
      isFoundEarlier(first, second, radius, band)
    )
      return;
    visit(positions[i]!, positions[j]!);
  };
  const joinBucket = (bucket: number) => {
    const start = starts[bucket]!;
    const end = starts[bucket + 1]!;
    for (let probe = 0; probe < masks.length; probe++) {
      const near = bucket ^ masks[probe]!;
      if (near < bucket) continue;
      const left = radius - countOnes(masks[probe]!);
      for (let j = starts[near]!, last = starts[near + 1]!; j < last; j++) {
        const word = others[j]!;
        for (let i = start, stop = near === bucket ? j : end; i < stop; i++) {
          if (countOnes(word ^ others[i]!) <= left) confirm(i, j);
        }
      }
    }
  };
  for (let bucket = 0; bucket < BAND_VALUES; bucket++) {
    if (starts[bucket]! < starts[bucket + 1]!) joinBucket(bucket);
  }
}

/** A function that gives the positions of the other codes within `radius` of one, in rising order. */
export function neighboursIn(
  codes: BigUint64Array,
  radius: number,
): (position: number) => number[] {
  const index = new HammingIndex(codes);
  const search = (position: number) =>
    index.search(codes[position]!, radius).filter((other) => other !== position);
  if (!tablesPay(codes.length, radius)) return search;

  const counts = new Uint32Array(codes.length);
  const kept = new Uint32Array(MOST_KEPT * codes.length);
  const keep = (position: number, other: number) => {
    const count = counts[position]!++;
    if (count < MOST_KEPT) kept[MOST_KEPT * position + count] = other;
  };
  const visit = (a: number, b: number) => {
    keep(a, b);
    keep(b, a);
  };
  const words = new Int32Array(codes.buffer, codes.byteOffset, 2 * codes.length);
  for (const band of BANDS) visitPairs(words, radius, band, visit);
  return (position) => {
    const [start, count] = [MOST_KEPT * position, counts[position]!];
    if (count > MOST_KEPT) return search(position);
    return count === 0 ? [] : [...kept.slice(start, start + count).sort()];
  };
}
