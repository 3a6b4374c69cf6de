/** Reads one file: probes it, decodes its main stream and judges the result. */
import { IsccError } from '@iscc-kit/codec';
import { noContentCode, type Extraction, type Warning, type InputFile } from '@iscc-kit/registry';
import { decodeAudio } from './audio.ts';
import type { Range, Seekable } from './binary.ts';
import { type BadEnding, checkEnding, isStreamed } from './containers/ending.ts';
import { ffmpegFollows, oggLayout } from './containers/ogg.ts';
import { checkLostShare, judgeDamage } from './damage.ts';
import { mediaTypeOf, mayBeChance } from './detect/signatures.ts';
import { framesOf, samplesOf } from './decode.ts';
import { extrasOf } from './extras.ts';
import { type FfmpegJob, ToolMissing } from './job.ts';
import { checkFrameSize, ffmpegLacks, unsupported } from './log.ts';
import { demuxerOf, exactType } from './media-types.ts';
import { readMetadata } from './metadata.ts';
import { packetsOf, type Packets } from './packets.ts';
import { hasDemuxer, type Media, probe, type Stream } from './probe.ts';
import { trailingTags } from './tags/trailing.ts';
import { tracksOf } from './tracks.ts';
import { traitsOf } from './traits.ts';
import { decodeVideo, SMALLEST_SIDE } from './video.ts';
import { endBeforeSurplus } from './containers/surplus.ts';
import { correctionsFor, ReadsOtherwise } from './corrections.ts';

/** Each part has a decoder of its own, and all are open at once. */
const MOST_PARTS = 200;

const TOO_SHORT = {
  audio: 'The audio is too short to fingerprint, which takes about 3 seconds.',
  video: 'The video is too short for a signature, which samples five frames a second.',
};

interface Container {
  readonly ending?: BadEnding;
  /** A stream states a placeholder for its length, and a chain the length of only one link. */
  readonly misstatesLength: boolean;
  /** The stretches to decode one by one, where ffmpeg would misread the whole. */
  readonly parts?: readonly Range[];
  readonly isChain?: boolean;
}

async function inspect(file: Seekable, media: Media, signal: AbortSignal): Promise<Container> {
  const { demuxer } = media;
  if (demuxer === 'flac') {
    // FLAC allows no tags at its end, so ffmpeg would take them for a damaged frame.
    const { start: end } = await trailingTags(file);
    return { misstatesLength: false, parts: end < file.size ? [{ start: 0, end }] : undefined };
  }
  if (demuxer === 'mp3' || demuxer === 'aac') {
    const end = await endBeforeSurplus(file, demuxer);
    if (end !== undefined) return { misstatesLength: false, parts: [{ start: 0, end }] };
  }
  if (demuxer !== 'ogg') {
    return { ending: await checkEnding(file, demuxer), misstatesLength: await isStreamed(file) };
  }
  const { links, ending } = await oggLayout(file, signal);
  const parts = ffmpegFollows(links) ? undefined : links;
  if (parts && parts.length > MOST_PARTS) {
    throw unsupported(
      `it is a chain of over ${MOST_PARTS} Ogg streams that ffmpeg can't read in a row`,
    );
  }
  return { ending, misstatesLength: links.length > 1, parts, isChain: links.length > 1 };
}

/** The content, or a warning that says why there is none. */
async function readContent(job: FfmpegJob, media: Media, { ending, parts }: Container) {
  const { mode, stream } = media;
  if (!stream.codec_name) {
    throw unsupported(`ffmpeg doesn't know its ${mode} codec, ${stream.codec_tag_string}`);
  }
  const { width = 0, height = 0 } = stream;
  checkFrameSize(width, height, job.limits);
  if (width > 0 && Math.min(width, height) < SMALLEST_SIDE) {
    const reason = `The video has ${width}×${height} pixels, and a signature needs 32×32.`;
    return { warnings: [noContentCode(reason)] };
  }
  const plan = { ...(await correctionsFor(job, media)), parts };
  const decoded = await (mode === 'audio' ? decodeAudio : decodeVideo)(job, media, plan);
  const flaws = judgeDamage(media, decoded, ending);
  const { content, log } = decoded;
  const warnings = content ? flaws : [noContentCode(TOO_SHORT[mode])];
  return {
    content,
    warnings,
    seconds: mode === 'audio' ? Math.min(log.seconds, decoded.seconds) : log.seconds,
  };
}

/** A whole file can look damaged: to an ffmpeg built without its format, or if it lacks its sizes. */
async function probeAs(
  file: Seekable,
  job: FfmpegJob,
  mediaType: string,
): Promise<Media | undefined> {
  try {
    return await probe(job);
  } catch (error) {
    const demuxer = demuxerOf(mediaType);
    const looksDamaged = error instanceof IsccError && error.code === 'FILE_DAMAGED';
    if (!looksDamaged) throw error;
    if (demuxer && !(await hasDemuxer(job, demuxer)))
      throw ffmpegLacks(job, `the demuxer "${demuxer}"`);
    if (!(await isStreamed(file))) throw error;
    throw unsupported('it was written as a stream, without the sizes that ffmpeg needs');
  }
}

/** Where another ffmpeg can take over, the error passes, so that it does. */
async function asWarning({ runner }: FfmpegJob, error: unknown): Promise<{ warnings: Warning[] }> {
  if (!(error instanceof ToolMissing)) throw error;
  if (error instanceof ReadsOtherwise && (await runner.fallback?.())) throw error;
  return { warnings: [error.warning] };
}

/** What only a look asks for. One pass over the packets serves all three lists. */
function forLook(
  file: Seekable,
  job: FfmpegJob,
  media: Media,
  { parts, isChain }: Container,
): Extraction {
  let reading: Promise<Packets> | undefined;
  async function packets() {
    if (isChain) throw unsupported('it is a chain of Ogg streams, each with tags of its own');
    return (reading ??= packetsOf(job, media));
  }
  return {
    async *extras() {
      yield* extrasOf(file, job, media, await packets());
    },
    traits: async () => traitsOf(file, job, media, await packets()),
    tracks: async () => tracksOf(media, await packets()),
    samples: (options) => samplesOf(job, media, options, parts?.[0]),
    ...(media.mode === 'video' && { frames: (options) => framesOf(job, media, options) }),
  };
}

async function soundtrackOf(job: FfmpegJob, media: Media, stream: Stream, { parts }: Container) {
  const { content } = await decodeAudio(job, { ...media, mode: 'audio', stream }, { parts });
  return content?.mode === 'audio' ? content : undefined;
}

function omissionsOf({ streams, stream, soundtrack, cover }: Media, hasCover: boolean): string[] {
  const used = [stream, soundtrack, cover].map((one) => one?.index);
  const kinds = streams
    .filter(
      ({ index, codec_type }) =>
        /^(?:audio|video)$/.test(codec_type ?? '') && !used.includes(index),
    )
    .map(({ codec_type }) => `further ${codec_type} tracks`);
  return [...new Set(kinds), ...(hasCover ? ['a cover'] : [])];
}

async function readMedia(file: Seekable, job: FfmpegJob, probed: Media): Promise<Extraction> {
  const { mode, demuxer, soundtrack } = probed;
  const container = await inspect(file, probed, job.signal);
  const media = container.misstatesLength ? { ...probed, duration: undefined } : probed;
  checkLostShare(media, container.ending);

  const result: Extraction & { seconds?: number } = job.skipContent
    ? {}
    : await readContent(job, media, container).catch((error: unknown) => asWarning(job, error));
  const duration = media.duration ?? (result.seconds || undefined);
  const timed = { ...media, duration };
  const { metadata, warnings, cover: inTag } = await readMetadata(file, timed, job.signal);
  const cover: Extraction['cover'] = async ({ side }) => {
    if (mode === 'video' || media.cover)
      return (await import('./cover.ts')).coverOf(job, timed, side);
    const bytes = await inTag?.();
    return bytes?.length ? { bytes } : undefined;
  };
  return {
    mode,
    mediaType: exactType(demuxer, mediaTypeOf(file.head), mode),
    metadata,
    ...(result.content && { content: result.content }),
    warnings: [...(result.warnings ?? []), ...warnings],
    ...forLook(file, job, media, container),
    ...(soundtrack && { soundtrack: () => soundtrackOf(job, media, soundtrack, container) }),
    omissions: async () =>
      omissionsOf(media, Boolean(media.pictures.length > 0 || media.cover || inTag)),
    ...((mode === 'video' || media.cover || inTag) && { cover }),
  };
}

export async function extractMedia(
  file: InputFile,
  mediaType: string,
  job: FfmpegJob,
): Promise<Extraction> {
  const { name: decoder, fallback } = job.runner;
  let media;
  try {
    media = await probeAs(file, job, mediaType);
  } catch (error) {
    const isRefused = error instanceof IsccError && error.code === 'FILE_DAMAGED';
    if (!isRefused || !mayBeChance(file)) throw error;
    const reason = `The file starts like ${mediaType}, but may be something else. ${error.reason}`;
    return { warnings: [noContentCode(reason, { code: 'UNKNOWN_TYPE' })] };
  }
  if (!media)
    return { warnings: [noContentCode('The file has no audio or video stream.')], decoder };
  try {
    return { ...(await readMedia(file, job, media)), decoder };
  } catch (error) {
    const runner = error instanceof ReadsOtherwise && (await fallback?.());
    if (!runner) throw error;
    return extractMedia(file, mediaType, { ...job, runner });
  }
}
