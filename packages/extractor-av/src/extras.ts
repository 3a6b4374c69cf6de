/** What must be equal in two copies: subtitles, captions, further video and attachments. */
import type { Extra } from '@iscc-kit/registry';
import type { Seekable } from './binary.ts';
import { hasCaptions } from './containers/captions.ts';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { type FfmpegJob, runFfmpeg } from './job.ts';
import { failIfMissing, Log, unsupported } from './log.ts';
import type { Packets } from './packets.ts';
import type { Media, Stream } from './probe.ts';

const FILE_NAME = 'track';
const TEXT_SUBTITLES = /^(?:subrip|srt|ass|ssa|mov_text|webvtt|text)$/;
/** A cue's number and times, and the tags of its style. Tracks have the times, and traits the styles. */
const SUBTITLE_LAYOUT = /^\d+\r?\n[\d:,]+ --> .*$|<\/?(?:[bius]|font\b[^>]*)>|\{\\[^}]*\}/gm;

export const isFont = ({ tags }: Stream) => /font|truetype|opentype/i.test(tags?.mimetype ?? '');

/** Runs ffmpeg on the file, and gives what it wrote. `before` are options of the input. */
async function write(job: FfmpegJob, output: string, before: string[] = []): Promise<Uint8Array> {
  const log = new Log(job);
  const input = [...before, ...inputArguments(job)];
  const args = [...logArguments(), ...DECODE_ARGUMENTS, ...input, ...output.split(' ')];
  const { status, written } = await runFfmpeg(job, args, { onLine: log.onLine, writes: FILE_NAME });
  log.checkFinished(status);
  if (!written) throw unsupported('ffmpeg gave nothing for one of its tracks');
  return written;
}

async function extraOf(
  file: Seekable,
  job: FfmpegJob,
  media: Media,
  stream: Stream,
  hash = '',
): Promise<Extra | undefined> {
  const { index, codec_type, codec_name = '' } = stream;
  const packets = (what: string): Extra => ({ kind: 'markup', what, text: hash });
  if (codec_type === 'subtitle') {
    if (!TEXT_SUBTITLES.test(codec_name)) return packets('subtitles');
    const cues = new TextDecoder().decode(await write(job, `-map 0:${index} -f srt ${FILE_NAME}`));
    const text = cues.replace(SUBTITLE_LAYOUT, '').replaceAll('\r', '');
    return { kind: 'text', what: 'subtitles', text };
  }
  if (codec_type === 'attachment' && !isFont(stream)) {
    const bytes = await write(job, '-t 0 -f null -', [`-dump_attachment:${index}`, FILE_NAME]);
    return { kind: 'data', what: 'attachments', bytes };
  }
  // In an audio file a video has one frame, and is the cover.
  if (codec_type !== 'video' || media.mode !== 'video') return undefined;
  if (index !== media.stream.index) return packets('video tracks');
  return (await hasCaptions(file, job.signal)) ? packets('captions') : undefined;
}

export async function* extrasOf(file: Seekable, job: FfmpegJob, media: Media, packets: Packets) {
  for (const stream of media.streams) {
    const hash = packets.get(stream.index)?.hash;
    const extra = await extraOf(file, job, media, stream, hash).catch(failIfMissing);
    if (extra) yield extra;
  }
}
