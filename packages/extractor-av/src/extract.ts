import { IsccError } from '@iscc-kit/codec';
import type { Content, Extraction, ExtractOptions, InputFile, Warning } from '@iscc-kit/registry';
import { readFingerprint } from './audio.ts';
import { isCutOff } from './ending.ts';
import { checkFrameSize, damaged, type Job, Log, uncertain } from './ffmpeg.ts';
import type { AvSettings } from './index.ts';
import { exactType } from './media-types.ts';
import { metadataOf } from './metadata.ts';
import { type Media, probe } from './probe.ts';
import { findProgram, toolMissing } from './programs.ts';
import { mediaTypeOf } from './signatures.ts';
import { readSignatures } from './video.ts';

/** The signature filter averages a grid of 32×32 cells, and none may be empty. */
const SMALLEST_SIDE = 32;
/** Formats whose stated length counts samples, give or take an encoder's padding. */
const EXACT_LENGTH = new Set(['ape', 'flac', 'mp3', 'wv']);

const noContent = (reason: string): Warning => ({
  code: 'NO_CONTENT',
  message: `No Content-Code: ${reason}.`,
});

/** Throws if a part of the file was lost for certain, and warns if it may have been. */
function judgeDamage({ demuxer, stream, duration }: Media, log: Log): Warning[] {
  const missing = duration ? Number(stream.duration) - log.seconds : 0;
  const shortfall = `only ${log.seconds.toFixed(1)} of ${Number(stream.duration).toFixed(1)} seconds could be read`;
  if (missing > 0.5 && EXACT_LENGTH.has(demuxer)) throw damaged(shortfall);
  // A WAV of unknown length ends in a short packet, which ffmpeg calls corrupt.
  const logged = demuxer === 'wav' ? log.first.error : log.flaw;
  const flaw = logged ?? (missing > 2 ? shortfall : undefined);
  return flaw ? [uncertain(flaw)] : [];
}

/** The content, or the reason why there is none. */
async function decode(media: Media, job: Job, settings: AvSettings, log: Log) {
  const { mode, stream } = media;
  const ffmpeg = findProgram('ffmpeg', settings);
  if (!ffmpeg) return toolMissing('ffmpeg');
  if (mode === 'audio') {
    const fpcalc = findProgram('fpcalc', settings);
    if (!fpcalc) return toolMissing('fpcalc');
    const fingerprint = await readFingerprint({ ffmpeg, fpcalc }, job, stream, log);
    if (fingerprint.length > 0) return { mode, fingerprint } satisfies Content;
    return noContent('the audio is too short to fingerprint, which takes about 3 seconds');
  }
  const { width = 0, height = 0 } = stream;
  checkFrameSize(width, height, job.limits);
  if (width > 0 && Math.min(width, height) < SMALLEST_SIDE) {
    return noContent(`the video has ${width}×${height} pixels, and a signature needs 32×32`);
  }
  const frames = await readSignatures(ffmpeg, job, stream, log);
  if (frames.length > 0) return { mode, frames } satisfies Content;
  return noContent('the video is too short for a signature, which samples five frames a second');
}

export async function extractMedia(
  file: InputFile,
  { mediaType, limits, signal }: ExtractOptions,
  settings: AvSettings,
): Promise<Extraction> {
  const ffprobe = findProgram('ffprobe', settings);
  if (!ffprobe) {
    const mode = mediaType.startsWith('audio/') ? 'audio' : 'video';
    const needed = mode === 'audio' ? (['ffmpeg', 'fpcalc'] as const) : (['ffmpeg'] as const);
    const missing = needed.filter((program) => !findProgram(program, settings));
    // ffprobe comes with ffmpeg, so one remedy does for both.
    if (!missing.includes('ffmpeg'))
      return { mode, warnings: ['ffprobe' as const, ...missing].map(toolMissing) };
    return { mode, warnings: missing.map(toolMissing) };
  }
  if (!file.localPath)
    throw new IsccError('UNSUPPORTED', 'Audio and video can only be read in Node.');

  const job = { path: await file.localPath(), limits, signal };
  const media = await probe(ffprobe, job);
  if (!media) return { warnings: [noContent('the file has no audio or video stream')] };
  const { mode, demuxer } = media;
  if (await isCutOff(file, demuxer)) throw damaged('it ends before its container does');

  const log = new Log(job);
  const result = await decode(media, job, settings, log);
  const facts = {
    mode,
    mediaType: exactType(demuxer, mediaTypeOf(file.head), mode),
    metadata: metadataOf({ ...media, duration: media.duration ?? (log.seconds || undefined) }),
  };
  const wasDecoded = log.seconds > 0 || log.flaw !== undefined;
  const flaws = wasDecoded ? judgeDamage(media, log) : [];
  if ('mode' in result) return { ...facts, content: result, warnings: flaws };
  if (log.first.error) throw damaged(log.first.error);
  return { ...facts, warnings: [result] };
}
