/** Each code's neighbours among the others, while grouping takes more and more of them away. */
import { NeighbourTables } from '@iscc-kit/kernels/internal/hamming';
import { bandRadius, BANDS, masksWithin, probeCount } from '@iscc-kit/prints';
import { HammingIndex } from '@iscc-kit/prints';

type Search = (position: number) => Iterable<number>;

/** Fewer codes are scanned sooner than the tables are set up. */
const FEWEST_CODES = 500;
/** The tables are pruned once searches have found this share of their codes, and at least so many. */
const STALE = { share: 0.2, count: 20_000 };

export const kernelPays = (count: number, radius: number) =>
  count >= Math.max(FEWEST_CODES, probeCount(radius)) && count <= NeighbourTables.MOST_CODES;

function searchInKernel(words: Int32Array, radius: number, isFree: (position: number) => boolean) {
  const masks = BANDS.map((band) => masksWithin(bandRadius(radius, band)));
  const tables = new NeighbourTables(words, radius, masks);
  let [left, found] = [words.length / 2, 0];
  return (position: number) => {
    if (found > Math.max(STALE.share * left, STALE.count))
      [left, found] = [tables.prune(isFree), 0];
    const near = tables.search(position);
    found += near.length;
    return near;
  };
}

function searchInIndex(words: Int32Array, radius: number): Search {
  const codes = new BigUint64Array(words.slice().buffer);
  const index = new HammingIndex(codes);
  return (position) => index.search(codes[position]!, radius);
}

/**
 * A function that gives the positions of the other free codes within `radius` of one, in rising order.
 * A code is two of `words`. One that is no longer free must stay so.
 */
export function neighboursIn(
  words: Int32Array,
  radius: number,
  isFree: (position: number) => boolean,
): (position: number) => number[] {
  const search = kernelPays(words.length / 2, radius)
    ? searchInKernel(words, radius, isFree)
    : searchInIndex(words, radius);
  return (position) => {
    const others = [];
    for (const other of search(position))
      if (other !== position && isFree(other)) others.push(other);
    return others;
  };
}
