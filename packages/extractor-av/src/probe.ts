/** What a file holds, by ffprobe. */
import { IsccError } from '@iscc-kit/codec';
import { inputArguments, logArguments } from './ffmpeg.ts';
import { type FfmpegJob, runFfprobe } from './job.ts';
import { Log, protectedByDrm } from './log.ts';

type Tags = Readonly<Record<string, string>>;

export interface Stream {
  readonly index: number;
  readonly codec_type?: string;
  /** Absent for a codec that no ffmpeg of this version knows. */
  readonly codec_name?: string;
  readonly codec_tag_string?: string;
  readonly sample_fmt?: string;
  readonly sample_rate?: string;
  readonly channels?: number;
  readonly channel_layout?: string;
  readonly bits_per_sample?: number;
  readonly bits_per_raw_sample?: string;
  readonly profile?: string;
  readonly pix_fmt?: string;
  readonly color_range?: string;
  readonly color_transfer?: string;
  readonly color_primaries?: string;
  readonly sample_aspect_ratio?: string;
  readonly extradata_size?: number;
  readonly extradata?: string;
  readonly width?: number;
  readonly coded_width?: number;
  readonly height?: number;
  readonly avg_frame_rate?: string;
  readonly r_frame_rate?: string;
  readonly start_time?: string;
  readonly duration?: string;
  readonly nb_frames?: string;
  readonly disposition?: Readonly<Record<string, number>>;
  readonly side_data_list?: readonly { side_data_type?: string; displaymatrix?: string }[];
  readonly tags?: Tags;
}

interface Chapter {
  readonly start_time: string;
  readonly tags?: Tags;
}

export interface Packet {
  readonly stream_index?: number;
  readonly pts_time?: string;
  readonly flags?: string;
  readonly side_data_list?: readonly { skip_samples?: number; discard_padding?: number }[];
}

interface Format {
  readonly format_name: string;
  readonly probe_score: number;
  readonly start_time?: string;
  readonly duration?: string;
  readonly tags?: Tags;
}

interface Report {
  readonly chapters?: readonly Chapter[];
  readonly streams: readonly Stream[];
  readonly packets?: readonly Packet[];
  readonly frames?: readonly { crop_left?: number }[];
  readonly format: Format;
  readonly library_versions?: readonly { name: string; major: number; minor: number }[];
}

export interface Media {
  readonly mode: 'audio' | 'video';
  readonly demuxer: string;
  /** The version of the library that the demuxer is from, with its minor number in thousandths. */
  readonly libavformat: number;
  /** How sure ffprobe is of the demuxer, up to 100. */
  readonly score: number;
  /** The one that the code is made from. */
  readonly stream: Stream;
  /** The sound that ffmpeg would play with a video. */
  readonly soundtrack: Stream | undefined;
  /** All but covers and thumbnails, in the file's order. */
  readonly streams: readonly Stream[];
  /** The covers and thumbnails. */
  readonly pictures: readonly Stream[];
  readonly chapters: readonly Chapter[];
  /** An audio file's picture. */
  readonly cover: Stream | undefined;
  /** The codecs that only the other streams have, such as a cover's. */
  readonly otherCodecs: readonly string[];
  /** Whether the video has only one frame. */
  readonly isStill: boolean;
  /** Whether another stream of the kind takes over, as where two recordings were joined. */
  readonly hasSuccessor: boolean;
  /** The second at which the file's time starts. */
  readonly start: number;
  readonly tags: Tags;
  /** In seconds. Absent where the file doesn't state it. */
  readonly duration: number | undefined;
  /** The duration, even if it is only estimated from the file's size. */
  readonly roughDuration: number | undefined;
}

function quotient(fraction = ''): number | undefined {
  const [frames = 0, seconds = 0] = fraction.split('/').map(Number);
  return frames > 0 && seconds > 0 ? frames / seconds : undefined;
}

export const frameRateOf = (stream: Stream) =>
  quotient(stream.avg_frame_rate) ?? quotient(stream.r_frame_rate);

/** The demuxers of video without a container, and how many fields each counts for a frame. */
const FIELDS: Partial<Record<string, number>> = { h264: 2, hevc: 1, mpegvideo: 1, m4v: 1 };

/** From libavformat 60 on, such a video's average is always 25, and its true rate is stated in fields. */
function withTrueRate(stream: Stream, demuxer: string, libavformat: number): Stream {
  const [fields, rate] = [FIELDS[demuxer], quotient(stream.r_frame_rate)];
  if (libavformat < 60 || !fields || !rate) return stream;
  return { ...stream, avg_frame_rate: `${rate}/${fields}` };
}

/** Whether ffprobe has found out what it takes to decode a stream. */
export const isUnderstood = ({ codec_name, width, sample_rate, channels }: Stream) =>
  Boolean(codec_name && (width || (Number(sample_rate) && channels)));

const isCover = ({ disposition }: Stream) =>
  Boolean(disposition?.attached_pic) || Boolean(disposition?.timed_thumbnails);

/** ffmpeg's own choice: the most pixels or channels, with a head start for a default stream. */
const rank = ({ width = 0, height = 0, channels = 0, disposition }: Stream) =>
  width * height + channels + (disposition?.default ? 5_000_000 : 0);

/** A transport stream may announce streams that never come. They have nothing to rank by. */
function bestFirst({ streams }: Report, type: string | undefined): Stream[] {
  const candidates = streams.filter((stream) => stream.codec_type === type && !isCover(stream));
  return candidates.toSorted((a, b) => rank(b) - rank(a));
}

/** The front cover, else the first picture. */
function coverIn({ streams }: Report): Stream | undefined {
  const pictures = streams.filter(
    (stream) => stream.codec_type === 'video' && (isCover(stream) || isUnderstood(stream)),
  );
  return pictures.find(({ tags }) => /\(front\)/i.test(tags?.comment ?? '')) ?? pictures[0];
}

/** The report has only what `question` asks for, which is ffprobe's options. */
export async function askFfprobe(job: FfmpegJob, question: string) {
  const log = new Log(job);
  const args = [...logArguments(), ...inputArguments(job), '-of', 'json', ...question.split(' ')];
  const { status, output } = await runFfprobe(job, args, log.onLine);
  log.checkFinished(status);
  try {
    return { report: JSON.parse(output) as Report, log };
  } catch (cause) {
    throw new IsccError('PLUGIN_FAILED', 'The program taken for ffprobe gave no JSON.', { cause });
  }
}

/** Nearly every video shows a second frame within these, which saves asking again. */
const FIRST_PACKETS = 200;
const EVERYTHING = `-show_format -show_streams -show_chapters -show_library_versions -read_intervals %+#${FIRST_PACKETS} -show_entries packet=stream_index`;

/** Whether a stream has two packets or more. */
async function hasPackets(job: FfmpegJob, report: Report, { index }: Stream): Promise<boolean> {
  const count = ({ packets = [] }: Report) =>
    packets.filter((packet) => packet.stream_index === index).length;
  if (count(report) > 1) return true;
  const question = `-select_streams ${index} -read_intervals %+#2 -show_entries packet=stream_index`;
  return count((await askFfprobe(job, question)).report) > 1;
}

/** A stream that comes long after the start is announced, but ffprobe sees nothing of it. */
async function startsAfter(job: FfmpegJob, report: Report, other: Stream, main: Stream) {
  if (!isUnderstood(other)) return hasPackets(job, report, other);
  return Number(other.start_time) > Number(main.start_time) + Number(main.duration) - 1;
}

async function hasSuccessor(job: FfmpegJob, report: Report, main: Stream): Promise<boolean> {
  if (!/^mpeg(?:ts)?$/.test(report.format.format_name)) return false;
  for (const other of bestFirst(report, main.codec_type)) {
    if (other !== main && (await startsAfter(job, report, other, main))) return true;
  }
  return false;
}

/** Undefined for a container with neither sound nor pictures. */
export async function probe(job: FfmpegJob): Promise<Media | undefined> {
  const { report, log } = await askFfprobe(job, EVERYTHING);
  const [sound] = bestFirst(report, 'audio');
  const pictures = bestFirst(report, 'video');
  let video: Stream | undefined;
  for (const picture of pictures) {
    if (!video && (await hasPackets(job, report, picture))) video = picture;
  }
  // A single frame beside sound is its cover.
  const stream = video ?? sound ?? pictures[0];
  if (!stream) return undefined;
  const mode = stream === sound ? 'audio' : 'video';
  if (mode === 'video') log.checkFrameSize();
  if (/^(?:drm[si]|enc[av]|aavd)$/.test(stream.codec_tag_string ?? '')) throw protectedByDrm();

  const { format_name, probe_score, start_time, duration, tags } = report.format;
  const { major = 0, minor = 0 } =
    report.library_versions?.find(({ name }) => name === 'libavformat') ?? {};
  const [demuxer = ''] = format_name.split(',');
  // ffmpeg states these where it writes to a pipe, and so can't know the length.
  const isPlaceholder =
    (demuxer === 'avi' && Number(stream.nb_frames) === 2 ** 30) ||
    (demuxer === 'rm' && Number(duration) === 3600);
  const roughDuration = isPlaceholder ? undefined : Number(duration) || undefined;
  return {
    mode,
    demuxer,
    libavformat: major + minor / 1000,
    score: probe_score,
    stream: withTrueRate(stream, demuxer, major),
    soundtrack: video && sound && isUnderstood(sound) ? sound : undefined,
    streams: report.streams.filter((one) => !isCover(one)),
    pictures: report.streams.filter(isCover),
    chapters: report.chapters ?? [],
    cover: mode === 'audio' ? coverIn(report) : undefined,
    otherCodecs: report.streams
      .flatMap(({ codec_name }) => codec_name ?? [])
      .filter((codec) => codec !== stream.codec_name && codec !== demuxer),
    isStill: mode === 'video' && !video,
    hasSuccessor: await hasSuccessor(job, report, stream),
    start: Number(start_time) || 0,
    // Ogg keeps a work's tags in its stream. Elsewhere a stream's title only labels a track.
    tags: { ...(demuxer === 'ogg' ? stream.tags : {}), ...tags },
    duration: log.first.estimated ? undefined : roughDuration,
    roughDuration,
  };
}

export async function hasDemuxer(job: FfmpegJob, demuxer: string): Promise<boolean> {
  const { output } = await runFfprobe(job, ['-hide_banner', '-demuxers'], () => {});
  return output.split(/[\s,]+/).includes(demuxer);
}
