/** Each code's neighbours among the others. */
import { BAND_VALUES, bandRadius, BANDS, countOnes, masksWithin } from './bands.ts';
import { HammingIndex } from './hamming-index.ts';
import { AGREEMENTS, allowanceFor, compareLanes, fillAgreements, LANES } from './lanes.ts';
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
  const allowances = Int32Array.from(masks, (mask) => allowanceFor(radius - countOnes(mask)));
  // The word without the band rules out nearly every pair by itself.
  const side = Number(band < 2);
  const agreements = new Int32Array(AGREEMENTS);
  // Of each near bucket that is not before this one: its start, its end and its allowance.
  const spans = new Int32Array(3 * masks.length);

  function confirm(i: number, j: number): void {
    const first = words[2 * i]! ^ words[2 * j]!;
    const second = words[2 * i + 1]! ^ words[2 * j + 1]!;
    if (countOnes(first) + countOnes(second) > radius || i >= j) return;
    if (!isFoundEarlier(first, second, radius, band)) visit(positions[i]!, positions[j]!);
  }

  for (let bucket = 0; bucket < BAND_VALUES; bucket++) {
    const end = starts[bucket + 1]!;
    if (starts[bucket] === end) continue;
    let size = 0;
    for (let probe = 0; probe < masks.length; probe++) {
      const near = bucket ^ masks[probe]!;
      spans[size] = starts[near]!;
      spans[size + 1] = starts[near + 1]!;
      spans[size + 2] = allowances[probe]!;
      size += 3 * Number(near >= bucket);
    }
    for (let start = starts[bucket]!; start < end; start += LANES) {
      fillAgreements(agreements, words, side, start, Math.min(end, start + LANES));
      compareLanes(agreements, words, side, spans.subarray(0, size), start, confirm);
    }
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
  if (radius >= 32 || !tablesPay(codes.length, radius)) return search;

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
