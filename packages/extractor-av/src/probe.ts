/** What a file holds, by ffprobe. */
import { IsccError } from '@iscc-kit/codec';
import { finish, start } from './child.ts';
import { inputArguments, type Job, Log } from './ffmpeg.ts';

export type Tags = Readonly<Record<string, string>>;

export interface Stream {
  readonly index: number;
  readonly codec_type?: string;
  readonly codec_tag_string?: string;
  readonly sample_fmt?: string;
  readonly width?: number;
  readonly height?: number;
  readonly avg_frame_rate?: string;
  readonly r_frame_rate?: string;
  readonly duration?: string;
  readonly disposition?: Readonly<Record<string, number>>;
  readonly tags?: Tags;
}

interface Report {
  readonly streams: readonly Stream[];
  readonly format: { format_name: string; duration?: string; tags?: Tags };
}

export interface Media {
  readonly mode: 'audio' | 'video';
  readonly demuxer: string;
  /** The one that the code is made from. */
  readonly stream: Stream;
  readonly tags: Tags;
  /** In seconds. Absent where the file doesn't state it. */
  readonly duration: number | undefined;
}

const isStill = ({ disposition }: Stream) =>
  Boolean(disposition?.attached_pic) || Boolean(disposition?.timed_thumbnails);

/** ffmpeg's own choice: the largest picture, with a head start for a default stream. */
const rank = ({ width = 0, height = 0, disposition }: Stream) =>
  width * height + (disposition?.default ? 5_000_000 : 0);

function mainStream({ streams }: Report, type: string): Stream | undefined {
  const candidates = streams.filter((stream) => stream.codec_type === type && !isStill(stream));
  return candidates.toSorted((a, b) => rank(b) - rank(a))[0];
}

function parseReport(output: string): Report {
  try {
    return JSON.parse(output) as Report;
  } catch (cause) {
    throw new IsccError('PLUGIN_FAILED', 'The program taken for ffprobe gave no JSON.', { cause });
  }
}

/** Undefined for a container with neither sound nor moving pictures. */
export async function probe(ffprobe: string, job: Job): Promise<Media | undefined> {
  const log = new Log(job);
  const args = [...inputArguments(job), '-of', 'json', '-show_format', '-show_streams'];
  const { status, output } = await finish(
    start('ffprobe', ffprobe, args, { ...job, onLine: log.onLine }),
  );
  log.checkFinished(status);

  const report = parseReport(output);
  const video = mainStream(report, 'video');
  const stream = video ?? mainStream(report, 'audio');
  if (!stream) return undefined;
  if (video) log.checkFrameSize();
  if (/^(?:drm[si]|enc[av]|aavd)$/.test(stream.codec_tag_string ?? '')) {
    throw new IsccError('FILE_ENCRYPTED', 'The file is protected by DRM.');
  }
  const [demuxer = ''] = report.format.format_name.split(',');
  // Ogg keeps a work's tags in its stream. Elsewhere a stream's title only labels a track.
  const tags = { ...(demuxer === 'ogg' ? stream.tags : {}), ...report.format.tags };
  const duration = log.first.estimated ? undefined : Number(report.format.duration) || undefined;
  return { mode: video ? 'video' : 'audio', demuxer, stream, tags, duration };
}
