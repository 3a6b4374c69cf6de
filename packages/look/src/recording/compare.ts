import type { AudioContent, VideoContent } from '@iscc-kit/registry';
import type { Finding } from '../difference.ts';
import type { Side } from '../side.ts';
import { compareFootage } from './footage.ts';
import { compareSounds } from './sound.ts';

export async function compareAudio(a: Side<AudioContent>, b: Side<AudioContent>): Promise<Finding> {
  return { differences: compareSounds(a.fingerprint, b.fingerprint) };
}

export async function compareVideo(a: Side<VideoContent>, b: Side<VideoContent>): Promise<Finding> {
  return { differences: compareFootage(a.frames, b.frames) };
}
