/** Prints of a video's every second, by which a clip is found wherever it starts. Catalogs store them, so they never change. */
import type { Timeline, VideoContent } from '@iscc-kit/registry';

export const FRAMES_A_SECOND = 5;

const COLUMNS = 380;
const SIZE = 512;

/** A column is 1 where the areas that it compares are alike. In an ordinary picture, two in three aren't. */
const FEWEST_UNLIKE = COLUMNS / 4;

/** Fixed signs without a pattern, from the generator MINSTD. */
function signs(): Int8Array {
  let state = 1;
  return Int8Array.from({ length: COLUMNS }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return state < 2 ** 30 ? 1 : -1;
  });
}

const SIGNS = signs();

function hasDetail(frame: ArrayLike<number>): boolean {
  let unlike = 0;
  for (let column = 0; column < COLUMNS; column++) if (frame[column] !== 1) unlike++;
  return unlike >= FEWEST_UNLIKE;
}

/** The Walsh-Hadamard transform, in place. */
function transform(values: Int32Array): void {
  for (let half = 1; half < SIZE; half *= 2) {
    for (let block = 0; block < SIZE; block += 2 * half) {
      for (let at = block; at < block + half; at++) {
        const other = values[at + half]!;
        values[at + half] = values[at]! - other;
        values[at]! += other;
      }
    }
  }
}

/**
 * The signs of 256 projections of the frames' sum. The Video-Code's digest would not do: over a few frames, a third
 * of its pairs tie, and noise decides those.
 */
function digestOf(frames: VideoContent['frames']): Uint8Array {
  const digest = new Uint8Array(32);
  const detailed = frames.filter(hasDetail);
  if (2 * detailed.length <= frames.length) return digest;
  const sums = new Int32Array(SIZE);
  for (const frame of detailed) {
    for (let column = 0; column < COLUMNS; column++)
      sums[column]! += SIGNS[column]! * (frame[column]! - 1);
  }
  transform(sums);
  for (let bit = 0; bit < 256; bit++) {
    // An odd stride visits rows from all over the transform.
    if (sums[(bit * 197) % SIZE]! > 0) digest[bit >> 3]! |= 0x80 >> (bit & 7);
  }
  return digest;
}

export function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(String.fromCharCode(...bytes));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** A second begins at each frame. A video of less than a second has no print. */
export function timelineOf({ frames, times }: VideoContent): Timeline {
  const length = Math.max(0, frames.length - FRAMES_A_SECOND + 1);
  return {
    start: times?.[0] ?? 0,
    step: 1 / FRAMES_A_SECOND,
    prints: Array.from({ length }, (_, at) =>
      toBase64Url(digestOf(frames.slice(at, at + FRAMES_A_SECOND))),
    ),
  };
}
