/** Plays two videos side by side. docs/look.md explains the limits. */
import { other, TONE, unchecked, type Finding } from '../difference.ts';
import type { Grey } from '../picture/grey.ts';
import { areaOf, type Size } from '../picture/picture.ts';
import { framePairs, frameSizeOf, halfOf, PAIR_STEP, planesOf, type Video } from './frames.ts';
import { describeSteps } from './timeline.ts';
import { compareQuality, FineDetail } from './video-quality.ts';

const MOST_PIXELS = 1920 * 1080;
/** At a smaller share of its side, a video can't show a changed digit. */
const LEAST_SCALE = 1 / 3;
/** Encoders round the sides, which changes the proportions by up to this share. */
const SHAPE_SLACK = 0.02;

/** Gaps are means over squares of this side, in levels of 255. */
const SQUARE = 3;
/**
 * What one frame may be off by in one place, and what two in a row may. Noise moves on, and a caption stays. The limits
 * of brightness shrink with the copy, as what is left of a changed digit does.
 */
const BRIGHTNESS = { once: 48, twice: 20 };
const COLOUR = { once: 32, twice: 14 };
/** The mean gap of a whole plane, over all frames. */
const MOST_CAST = 1.8;

/** Follows one plane of two videos. */
class PlaneWatcher {
  readonly #limits: typeof BRIGHTNESS;
  /** The sums of the gaps over each square of the last frames, by the square's last pixel. */
  readonly #last: Int16Array;
  #gapSum = 0;
  #pixels = 0;

  constructor(size: Size, { once, twice }: typeof BRIGHTNESS, scale = 1) {
    this.#limits = { once: once * scale * SQUARE ** 2, twice: twice * scale * SQUARE ** 2 };
    this.#last = new Int16Array(areaOf(size));
  }

  get cast(): number {
    return Math.abs(this.#gapSum) / this.#pixels;
  }

  differs({ data: a, width, height }: Grey, { data: b }: Grey): boolean {
    const [last, { once, twice }] = [this.#last, this.#limits];
    const columns = new Int16Array(width);
    let [differs, gapSum] = [false, 0];
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0, sum = 0; x < width; x++, at++) {
        const [gap, above] = [a[at]! - b[at]!, at - SQUARE * width];
        gapSum += gap;
        columns[x]! += gap - (above < 0 ? 0 : a[above]! - b[above]!);
        sum += columns[x]! - (x < SQUARE ? 0 : columns[x - SQUARE]!);
        const size = Math.abs(sum);
        if (size > twice) differs ||= size > once || Math.sign(sum) * last[at]! > twice;
        last[at] = sum;
      }
    }
    this.#gapSum += gapSum;
    this.#pixels += a.length;
    return differs;
  }
}

export async function compareVideos(a: Video, b: Video): Promise<Finding> {
  const [small, large] =
    areaOf(a.track) <= areaOf(b.track) ? [a.track, b.track] : [b.track, a.track];
  if (Math.abs((small.width * large.height) / (large.width * small.height) - 1) > SHAPE_SLACK)
    return { differences: [other('other proportions')] };
  const size = frameSizeOf(small, MOST_PIXELS);
  const scale = Math.min(size.width / (large.width & ~1), 1);
  if (scale < LEAST_SCALE) return { differences: [unchecked('one video is too small to compare')] };

  const watchers = [
    new PlaneWatcher(size, BRIGHTNESS, scale),
    new PlaneWatcher(halfOf(size), COLOUR),
    new PlaneWatcher(halfOf(size), COLOUR),
  ];
  const differing: boolean[] = [];
  const detail = new FineDetail();
  for await (const frames of framePairs(a, b, size)) {
    const [own, others] = [planesOf(frames[0], size), planesOf(frames[1], size)];
    differing.push(watchers.map((one, at) => one.differs(own[at]!, others[at]!)).includes(true));
    detail.add(own[0], others[0]);
    detail.isEqual &&= frames[0].every((value, at) => value === frames[1][at]);
  }
  if (differing.length === 0)
    return { differences: [unchecked('the video is too short to compare')] };
  if (watchers.some(({ cast }) => cast > MOST_CAST)) return { differences: [TONE] };
  const differences = describeSteps(differing, PAIR_STEP);
  return differences.length > 0
    ? { differences }
    : { differences, advantages: await compareQuality(a, b, detail) };
}
