/** The tracks beside the one that the code is made from. */
import type { Extra } from '@iscc-kit/registry';
import { decodeAudio } from './audio.ts';
import type { Range, Seekable } from './binary.ts';
import { hasCaptions } from './containers/captions.ts';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { type Job, runFfmpeg, ToolMissing } from './job.ts';
import { damaged, Log, unsupported } from './log.ts';
import { isUnderstood, type Media, type Stream } from './probe.ts';

const FILE_NAME = 'track';
const TEXT_SUBTITLES = /^(?:subrip|srt|ass|ssa|mov_text|webvtt|text)$/;
/** A cue's number and times, and the tags of its style. */
const SUBTITLE_LAYOUT = /^\d+\r?\n[\d:,]+ --> .*$|<\/?(?:[bius]|font\b[^>]*)>|\{\\[^}]*\}/gm;
const FONT = /font|truetype|opentype/i;
/** In decibels below full scale. Dither and a codec's rounding stay under it. */
const SILENCE = -70;
/** A fingerprint with fewer different values says too little about its sound. */
const FEWEST_VALUES = 8;

/** Runs ffmpeg on the file, and gives what it wrote. `before` are options of the input. */
async function write(job: Job, output: string, before: string[] = []): Promise<Uint8Array> {
  const log = new Log(job);
  const input = [...before, ...inputArguments(job)];
  const args = [...logArguments(), ...DECODE_ARGUMENTS, ...input, ...output.split(' ')];
  const { status, written } = await runFfmpeg(job, args, { onLine: log.onLine, writes: FILE_NAME });
  log.checkFinished(status);
  if (!written) throw unsupported('ffmpeg gave nothing for one of its tracks');
  return written;
}

/** The digest of a track's packets, which stay the same in most other containers. */
async function packetsOf(job: Job, { index }: Stream, what: string): Promise<Extra> {
  const bytes = await write(job, `-map 0:${index} -c copy -f hash ${FILE_NAME}`);
  return { kind: 'data', what, bytes };
}

async function isSilent(job: Job, { index }: Stream): Promise<boolean> {
  let peak = Infinity;
  const output = `-map 0:${index} -af volumedetect -f null -`.split(' ');
  const args = [...logArguments('info'), ...DECODE_ARGUMENTS, ...inputArguments(job), ...output];
  const onLine = (line: string) => {
    peak = Number(/^\[Parsed_volumedetect.* max_volume: (\S+) dB$/.exec(line)?.[1] ?? peak);
  };
  const { status } = await runFfmpeg(job, args, { onLine });
  return status === 0 && peak < SILENCE;
}

async function soundOf(job: Job, media: Media, stream: Stream): Promise<Extra | undefined> {
  if (!isUnderstood(stream)) return packetsOf(job, stream, 'sound');
  if (await isSilent(job, stream)) return undefined;
  const { content, log } = await decodeAudio(job, { ...media, stream, otherCodecs: [] });
  if (log.first.error) throw damaged(log.first.error);
  const fingerprint = content?.mode === 'audio' ? content.fingerprint : [];
  const isTelling = new Set(Array.from(fingerprint)).size >= FEWEST_VALUES;
  return isTelling ? { kind: 'sound', fingerprint } : packetsOf(job, stream, 'sound');
}

async function subtitlesOf(job: Job, stream: Stream): Promise<Extra> {
  const what = 'subtitles';
  if (!TEXT_SUBTITLES.test(stream.codec_name ?? '')) return packetsOf(job, stream, what);
  const cues = await write(job, `-map 0:${stream.index} -f srt ${FILE_NAME}`);
  return { kind: 'text', what, text: new TextDecoder().decode(cues).replace(SUBTITLE_LAYOUT, '') };
}

/** The fonts of subtitles are layout. */
async function attachmentOf(job: Job, { index, tags }: Stream): Promise<Extra | undefined> {
  if (FONT.test(tags?.mimetype ?? '')) return undefined;
  const bytes = await write(job, '-t 0 -f null -', [`-dump_attachment:${index}`, FILE_NAME]);
  return { kind: 'data', what: 'attachments', bytes };
}

async function captionsOf(file: Seekable, job: Job, { mode, stream }: Media) {
  const areThere = mode === 'video' && (await hasCaptions(file, job.signal));
  return areThere ? packetsOf(job, stream, 'captions') : undefined;
}

async function extraOf(job: Job, media: Media, stream: Stream): Promise<Extra | undefined> {
  switch (stream.codec_type) {
    case 'audio':
      return soundOf(job, media, stream);
    case 'subtitle':
      return subtitlesOf(job, stream);
    case 'attachment':
      return attachmentOf(job, stream);
    case 'video':
      // In an audio file it has one frame, and is the cover.
      return media.mode === 'video' ? packetsOf(job, stream, 'video tracks') : undefined;
    default:
      // Timecodes, chapters and a camera's readings are metadata.
      return undefined;
  }
}

/** `parts` are the links of a chain that ffmpeg doesn't follow. */
export async function* extrasOf(file: Seekable, job: Job, media: Media, parts?: readonly Range[]) {
  if (parts && media.streams.length > 1) {
    throw unsupported('it is a chain of Ogg streams with several tracks');
  }
  try {
    for (const stream of media.streams) {
      const isMain = stream.index === media.stream.index;
      const extra = await (isMain ? captionsOf(file, job, media) : extraOf(job, media, stream));
      if (extra) yield extra;
    }
  } catch (error) {
    throw error instanceof ToolMissing ? unsupported(error.message) : error;
  }
}
