/** What taggers leave after the last frame of an MP3 or AAC, and ffmpeg would take for a damaged frame. */
import type { Seekable } from '../binary.ts';
import { trailingTags } from '../tags/trailing.ts';
import { adtsFrameSize, endOfRun, mpegFrameSize } from './frames.ts';

/** More is likelier the unwritten rest of a download. */
const LONGEST_PADDING = 65_536;
const LAST_FRAMES = 16_384;

/** Where the frames end, if they are whole and are followed by Lyrics3 or by padding of one repeated byte. */
export async function endBeforeSurplus(file: Seekable, demuxer: 'mp3' | 'aac') {
  const { start: size, hasLyrics } = await trailingTags(file);
  const from = Math.max(0, size - LONGEST_PADDING - LAST_FRAMES);
  const tail = await file.read(from, size - from);
  const padding = tail.findLastIndex((byte) => byte !== tail.at(-1)) + 1;
  if (tail.length - padding > LONGEST_PADDING) return undefined;
  for (let at = Math.max(0, padding - LAST_FRAMES); at < padding; at++) {
    const end = endOfRun(tail, at, demuxer === 'mp3' ? mpegFrameSize : adtsFrameSize);
    if (end === undefined) continue;
    const isWhole = end >= padding && end <= tail.length;
    return isWhole && (hasLyrics || end < tail.length) ? from + end : undefined;
  }
  return undefined;
}
