/** ffprobe's word on a file that may be audio or video. */
import { IsccError } from '@iscc-kit/codec';
import { ToolMissing, type FfmpegJob } from '../job.ts';
import { exactType } from '../media-types.ts';
import { isUnderstood, probe } from '../probe.ts';

/** Up to this score, ffmpeg itself warns that it may be mistaken. */
const DOUBTFUL_SCORE = 25;

/** The media type, if ffprobe is sure of sound or moving pictures. */
export async function confirmType(
  start: () => Promise<FfmpegJob>,
  extension: string,
): Promise<string | undefined> {
  try {
    const media = await probe(await start());
    if (!media || media.score <= DOUBTFUL_SCORE) return undefined;
    const { demuxer, mode, stream, isStill } = media;
    // GSM shows in only four bits of each frame, which many a table of numbers has too.
    if (demuxer === 'gsm' && extension !== 'gsm') return undefined;
    return isUnderstood(stream) && !isStill ? exactType(demuxer, undefined, mode) : undefined;
  } catch (error) {
    // Nothing says that the file is ours, so it must not fail here.
    if (error instanceof IsccError || error instanceof ToolMissing) return undefined;
    throw error;
  }
}
