/** The right codes are those of ffmpeg 5.1, which the WebAssembly is. These make a later ffmpeg read a file as that does. */
import { littleEndian } from '@iscc-kit/extractor-common/internal/bytes';
import { type FfmpegJob, ToolMissing } from './job.ts';
import { askFfprobe, type Media, type Packet } from './probe.ts';
import { WASM_PACKAGE } from './runner.ts';
import type { Range } from './binary.ts';

/** The version of libavformat in each ffmpeg, as `Media` has it. */
export const FFMPEG = { 5.1: 59.027, 6: 60, 7.1: 61.007, 8: 62, 9: 63, 10: 64 };

export interface Corrections {
  /** Options for a video's input. */
  readonly input?: readonly string[];
  /** The sample at which the sound should start, and the one at which this ffmpeg starts it. */
  readonly start?: { readonly right: number; readonly given: number };
  /** How many samples this ffmpeg drops at the end, and a second shortly before them. */
  readonly end?: { readonly dropped: number; readonly from: number };
}

/** How to decode a file. `parts` are decoded one after another, in place of the whole. */
export interface Plan extends Corrections {
  readonly parts?: readonly Range[] | undefined;
}

/** This ffmpeg would give another code, and nothing corrects that. */
export class ReadsOtherwise extends ToolMissing {
  constructor(reason: string, program: string) {
    super(
      reason,
      `Use ffmpeg ${program}, or run "npm install ${WASM_PACKAGE}", which is under the GPL`,
    );
  }
}

const skipsIn = (packet: Packet | undefined) =>
  packet?.side_data_list?.find((data) => data.skip_samples !== undefined) ?? {};

/** From 7.1 on, ffmpeg crops by the container too. */
export function croppingOf({ stream }: Media): string[] {
  const isCropped = stream.side_data_list?.some((one) => one.side_data_type === 'Frame Cropping');
  return isCropped ? ['-apply_cropping', 'codec'] : [];
}

/** Up to 7.0, ffmpeg rounds a codec's crop at the left down, to keep its memory aligned. */
async function checkLeftCrop(job: FfmpegJob, { stream, libavformat }: Media): Promise<void> {
  if (libavformat < FFMPEG[7.1]) return;
  const question = `-apply_cropping 0 -select_streams ${stream.index} -read_intervals %+#3 -show_entries frame=crop_left`;
  const { frames = [] } = (await askFfprobe(job, question)).report;
  if (frames.some(({ crop_left }) => crop_left))
    throw new ReadsOtherwise(
      'This version of ffmpeg crops the video in its own way.',
      '5.1 to 7.0',
    );
}

/** The first packets of sound, where ffmpeg 8 or later would skip the delay that Matroska states for them. */
async function delayedPackets(job: FfmpegJob, { demuxer, libavformat }: Media) {
  if (demuxer !== 'matroska' || libavformat < FFMPEG[8]) return [];
  const question = '-select_streams a -read_intervals %+#100 -show_packets';
  return (await askFfprobe(job, question)).report.packets ?? [];
}

/** The file then starts after that delay, and so other frames would be sampled. */
async function offsetOf(job: FfmpegJob, media: Media): Promise<string[]> {
  const packets = media.soundtrack ? await delayedPackets(job, media) : [];
  const times = packets
    .map(({ pts_time }) => Number(pts_time))
    .filter((time) => time < media.start);
  return times.length > 0 ? ['-itsoffset', (media.start - Math.min(...times)).toFixed(6)] : [];
}

/** The samples that Opus says to skip, in its own header. */
async function preSkipOf(job: FfmpegJob, { stream }: Media): Promise<number> {
  const question = `-select_streams ${stream.index} -show_data -show_entries stream=extradata`;
  const dump = (await askFfprobe(job, question)).report.streams[0]?.extradata ?? '';
  const [, words = ''] = /00000000:((?: \w{4}){6})/.exec(dump) ?? [];
  const header = Uint8Array.from(words.match(/\w\w/g) ?? [], (byte) => parseInt(byte, 16));
  return littleEndian(header, 10, 2);
}

/** ffmpeg 5.1 skips only what the codec does by itself. */
async function startOf(job: FfmpegJob, media: Media): Promise<Corrections['start']> {
  const { stream } = media;
  const first = (await delayedPackets(job, media)).find((one) => one.stream_index === stream.index);
  const { skip_samples: given } = skipsIn(first);
  // The first packet of Vorbis gives no samples anyway.
  if (!given || stream.codec_name === 'vorbis') return undefined;
  const right = stream.codec_name === 'opus' ? await preSkipOf(job, media) : 0;
  return right === given ? undefined : { right, given };
}

/** From 9 on, ffmpeg drops the padding of an MP4's last frame. */
async function endOf(job: FfmpegJob, media: Media): Promise<Corrections['end']> {
  const { demuxer, libavformat, stream, start } = media;
  if (demuxer !== 'mov' || libavformat < FFMPEG[9]) return undefined;
  const from = Math.max(0, (Number(stream.duration) || 0) - 1);
  const question = `-select_streams ${stream.index} -read_intervals ${start + from}% -show_entries packet=flags:packet_side_data`;
  const { packets = [] } = (await askFfprobe(job, question)).report;
  const padded = packets.find((one) => skipsIn(one).discard_padding && !one.flags?.includes('D'));
  if (!padded) return undefined;
  if (padded === packets.at(-1)) return { dropped: skipsIn(padded).discard_padding!, from };
  throw new ReadsOtherwise('This version of ffmpeg ends the sound in its own way.', '5.1 to 8');
}

/** Throws `ReadsOtherwise` where none would do. */
export async function correctionsFor(job: FfmpegJob, media: Media): Promise<Corrections> {
  const { libavformat, mode } = media;
  if (libavformat < FFMPEG[5.1] || libavformat >= FFMPEG[10])
    throw new ReadsOtherwise(
      "This version of ffmpeg isn't known to give the right codes.",
      '5.1 to 9',
    );
  if (mode === 'audio') return { start: await startOf(job, media), end: await endOf(job, media) };
  await checkLeftCrop(job, media);
  return { input: [...croppingOf(media), ...(await offsetOf(job, media))] };
}
