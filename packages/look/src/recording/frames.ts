/** Takes two frames a second from one video, each with the frame of another video that is most like it. */
import type { Extraction, VideoTrack } from '@iscc-kit/registry';
import type { Grey } from '../picture/grey.ts';
import { areaOf, sizeWithin, type Size } from '../picture/picture.ts';

export interface Video {
  readonly track: VideoTrack;
  readonly frames: NonNullable<Extraction['frames']>;
}

/** In seconds. */
export const PAIR_STEP = 0.5;
/** An encoder may move a frame by so many seconds. */
const REACH = 0.05;
const [SLOWEST, FASTEST] = [6, 240];

export function frameSizeOf(size: Size, mostPixels = Infinity): Size {
  const { width, height } = sizeWithin(size, mostPixels);
  return { width: Math.max(width & ~1, 2), height: Math.max(height & ~1, 2) };
}

export const halfOf = ({ width, height }: Size) => ({ width: width / 2, height: height / 2 });

/** A frame's brightness, blueness and redness. */
export function planesOf(frame: Uint8Array, size: Size): [Grey, Grey, Grey] {
  const area = areaOf(size);
  return [
    { ...size, channels: 1, data: frame.subarray(0, area) },
    { ...halfOf(size), channels: 1, data: frame.subarray(area, 1.25 * area) },
    { ...halfOf(size), channels: 1, data: frame.subarray(1.25 * area) },
  ];
}

function distanceOf(a: Uint8Array, b: Uint8Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at += 7) sum += (a[at]! - b[at]!) ** 2;
  return sum;
}

export async function* framePairs(
  a: Video,
  b: Video,
  size: Size,
): AsyncGenerator<[a: Uint8Array, b: Uint8Array]> {
  // Each frame of the slower video is in the faster one, and not the other way round.
  const [slow, fast] = a.track.frameRate <= b.track.frameRate ? [a, b] : [b, a];
  const period = Math.ceil(PAIR_STEP * Math.min(Math.max(fast.track.frameRate, SLOWEST), FASTEST));
  const frameRate = period / PAIR_STEP;
  const seconds = Math.max(REACH, 1 / slow.track.frameRate);
  const reach = Math.min(Math.ceil(frameRate * seconds), (period - 1) >> 1);
  const options = { ...size, frameRate, period, first: 0, count: 2 * reach + 1 };

  const candidates = fast.frames(options)[Symbol.asyncIterator]();
  try {
    for await (const frame of slow.frames({ ...options, first: reach, count: 1 })) {
      let nearest: { frame: Uint8Array; distance: number } | undefined;
      for (let at = 0; at < options.count; at++) {
        const next = await candidates.next();
        if (next.done) break;
        const distance = distanceOf(frame, next.value);
        if (!nearest || distance < nearest.distance) nearest = { frame: next.value, distance };
      }
      if (!nearest) return;
      yield slow === a ? [frame, nearest.frame] : [nearest.frame, frame];
    }
  } finally {
    await candidates.return?.();
  }
}
