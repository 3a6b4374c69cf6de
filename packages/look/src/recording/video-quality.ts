/** Which of two copies of a video has the better frames. Encoding a video again takes fine detail away. */
import type { Advantages } from '../difference.ts';
import { slopesOf, type Grey } from '../picture/grey.ts';
import { areaOf, type Size } from '../picture/picture.ts';
import { reduce } from '../picture/reduce.ts';
import { amongEquals, better, isStatedBetter, UNDECIDED } from '../quality.ts';
import { frameSizeOf, planesOf, type Video } from './frames.ts';

/** The better video has this share more fine detail, for each doubling of the bit rate up to three. An encoder's noise adds less. */
const LEAST_SURPLUS = 0.05;
/** Where it has the other's detail this much stronger, it was sharpened. */
const MOST_AMPLIFIED = 1.05;
/** Real detail makes a frame's slopes this much steeper than those of its reduction. An enlargement's stay under it. */
const LEAST_GAIN = 1.7;

/** The fine detail of two videos at one size, summed over their frames. */
export class FineDetail {
  readonly #energies = { a: 0, b: 0, shared: 0 };
  isEqual = true;

  add({ data: a, width }: Grey, { data: b }: Grey): void {
    const sums = this.#energies;
    for (let at = width; at < a.length - width; at++) {
      const inA = 4 * a[at]! - a[at - 1]! - a[at + 1]! - a[at - width]! - a[at + width]!;
      const inB = 4 * b[at]! - b[at - 1]! - b[at + 1]! - b[at - width]! - b[at + width]!;
      sums.a += inA * inA;
      sums.b += inB * inB;
      sums.shared += inA * inB;
    }
  }

  /** Whether `side` has the other's detail, and more. */
  isRicherIn(side: 'a' | 'b', doublings = 1): boolean {
    const { a, b, shared } = this.#energies;
    const [own, other] = side === 'a' ? [a, b] : [b, a];
    return own > (1 + doublings * LEAST_SURPLUS) * other && shared < MOST_AMPLIFIED * other;
  }
}

async function hasDetailBeyond({ track, frames }: Video, smaller: Size): Promise<boolean> {
  const size = frameSizeOf(track);
  let [whole, reduced] = [0, 0];
  for await (const frame of frames({ ...size, frameRate: 1, period: 1, first: 0, count: 1 })) {
    const [brightness] = planesOf(frame, size);
    whole += slopesOf(brightness);
    reduced += slopesOf(reduce(brightness, smaller));
  }
  return whole > LEAST_GAIN * reduced;
}

export async function compareQuality(a: Video, b: Video, detail: FineDetail): Promise<Advantages> {
  const isOneSize = areaOf(a.track) === areaOf(b.track);
  if (isOneSize && detail.isEqual) return amongEquals(a.track.coding, b.track.coding);
  const side = detail.isRicherIn('a') ? 'a' : 'b';
  if (!detail.isRicherIn(side)) return UNDECIDED;
  const [own, other] = side === 'a' ? [a, b] : [b, a];
  if (isOneSize) {
    const [mine, rival] = [own.track.coding, other.track.coding];
    const doublings = Math.min(Math.log2((mine.quality ?? 1) / (rival.quality ?? 1)), 3);
    const isBetter = isStatedBetter(mine, rival) && detail.isRicherIn(side, doublings);
    return isBetter ? better(side) : UNDECIDED;
  }
  const isLarger = areaOf(own.track) > areaOf(other.track);
  return isLarger && (await hasDetailBeyond(own, other.track))
    ? better(side, 'more detail', 'detail')
    : UNDECIDED;
}
