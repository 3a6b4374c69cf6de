/** The granular features of a video: a simprint for each scene, as iscc-sdk makes them. */
import type { Features, VideoContent } from '@iscc-kit/registry';
import { videoDigest } from './iso.ts';
import { FRAMES_A_SECOND, toBase64Url } from './timeline.ts';

const toMilliseconds = (seconds: number) => Number(seconds.toFixed(3));

const simprintOf = (frames: VideoContent['frames']) => toBase64Url(videoDigest(frames));

/** iscc-sdk ends the last scene with the video, and passes over the first cut. */
function endsOf({ cuts, lastFrameTime }: NonNullable<VideoContent['scenes']>): number[] {
  if (cuts.length === 0) return [];
  return [...new Set([...cuts, lastFrameTime].map(toMilliseconds))].slice(1);
}

export function sceneFeatures({ frames, times, scenes }: VideoContent): Features {
  const timeOf = (frame: number) => times?.[frame] ?? frame / FRAMES_A_SECOND;
  const found: { simprint: string; start: number; end: number }[] = [];
  let first = 0;
  for (const end of scenes ? endsOf(scenes) : []) {
    let last = first;
    while (last < frames.length && timeOf(last) < end) last++;
    if (last === frames.length) break;
    const simprint = simprintOf(frames.slice(first, last + 1));
    found.push({ simprint, start: found.at(-1)?.end ?? 0, end });
    first = last + 1;
  }
  if (found.length === 0) {
    found.push({ simprint: simprintOf(frames), start: 0, end: timeOf(frames.length - 1) });
  }
  return {
    maintype: 'content',
    subtype: 'video',
    version: 0,
    simprints: found.map(({ simprint }) => simprint),
    offsets: found.map(({ start }) => start),
    sizes: found.map(({ start, end }) => toMilliseconds(end - start)),
  };
}
