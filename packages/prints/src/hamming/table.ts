import { BAND_VALUES, bandRadius, countOnes, probeCount } from './bands.ts';

/** A look-up costs about as much as comparing this many codes in a row. */
const PROBE_COST = 16;
/** And so does each code in its bucket, which is seldom in the cache. */
const BUCKET_COST = 3;

const probeCounts: number[] = [];

/** Whether looking up band values beats a scan of `size` codes. */
export const tablesPay = (size: number, radius: number) =>
  (probeCounts[radius] ??= probeCount(radius)) * (PROBE_COST + (BUCKET_COST * size) / BAND_VALUES) <
  size;

/** A code is two 32-bit words, and each word two bands. */
export const bandOf = (first: number, second: number, band: number) =>
  ((band < 2 ? first : second) >>> ((band & 1) << 4)) & 0xffff;

/** The codes sorted by one band. Each bucket has its codes in a row, in their original order. */
export interface Table {
  readonly starts: Uint32Array;
  readonly words: Int32Array;
  readonly positions: Uint32Array;
}

export function buildTable(codes: Int32Array, band: number): Table {
  const starts = new Uint32Array(BAND_VALUES + 1);
  for (let at = 0; at < codes.length; at += 2)
    starts[bandOf(codes[at]!, codes[at + 1]!, band) + 1]!++;
  for (let value = 0; value < BAND_VALUES; value++) starts[value + 1]! += starts[value]!;

  const next = starts.slice();
  const [words, positions] = [new Int32Array(codes.length), new Uint32Array(codes.length / 2)];
  for (let at = 0; at < codes.length; at += 2) {
    const slot = next[bandOf(codes[at]!, codes[at + 1]!, band)]!++;
    words[2 * slot] = codes[at]!;
    words[2 * slot + 1] = codes[at + 1]!;
    positions[slot] = at / 2;
  }
  return { starts, words, positions };
}

/** Whether an earlier band finds a code that differs in these bits, so that it is given only once. */
export function isFoundEarlier(
  first: number,
  second: number,
  radius: number,
  band: number,
): boolean {
  for (let earlier = 0; earlier < band; earlier++) {
    if (countOnes(bandOf(first, second, earlier)) <= bandRadius(radius, earlier)) return true;
  }
  return false;
}
