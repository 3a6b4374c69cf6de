/** What ffmpeg and ffprobe are told about their input, and what their messages mean. */
import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Limits, type Warning } from '@iscc-kit/registry';
import { DEMUXERS } from './media-types.ts';

/** One file to read. */
export interface Job {
  readonly path: string;
  readonly limits: Limits;
  readonly signal: AbortSignal;
}

/** Decoders count a frame with its padding, so their cap is looser than our own check. */
const PADDING_PIXELS = 2 ** 21;

export function inputArguments({ path, limits }: Job): string[] {
  const maxPixels = Math.min(Math.ceil(limits.pixels) + PADDING_PIXELS, 2 ** 31 - 1);
  return [
    ['-hide_banner', '-loglevel', 'repeat+level+warning'],
    ['-protocol_whitelist', 'file'],
    ['-format_whitelist', Object.keys(DEMUXERS).join(',')],
    ['-max_pixels', String(maxPixels)],
    ['-i', `file:${path}`],
  ].flat();
}

export const decodeArguments = (job: Job, stream: number): string[] => [
  ...'-nostdin -nostats -progress pipe:2'.split(' '),
  ...inputArguments(job),
  '-map',
  `0:${stream}`,
];

/** Some of ffmpeg's messages bring their own. */
const withFullStop = (reason: string) => reason.replace(/[.!]?$/, '.');

export const damaged = (reason: string) =>
  new IsccError('FILE_DAMAGED', `The file is damaged or cut off: ${withFullStop(reason)}`);

export const uncertain = (reason: string): Warning => ({
  code: 'CONTENT_UNCERTAIN',
  message: `The file has a flaw, so a part of it may be wrong or missing: ${withFullStop(reason)}`,
});

export function checkFrameSize(width: number, height: number, limits: Limits): void {
  if (width * height <= limits.pixels) return;
  throw limitExceeded(`A frame has ${width}×${height} pixels`, 'pixels', limits);
}

const MESSAGE = /\[(warning|error|fatal|panic)\] (.*)/;
const KINDS = {
  tooLarge: /Picture size (\d+)x(\d+) exceeds/,
  foreign: /not on whitelist/,
  noDecoder: /Decoder \(codec .*\) not found|no decoder found/i,
  cutOff: /partial file|ended prematurely|filesize and duration do not match/i,
  estimated: /Estimating duration from bitrate/,
  corrupt: /corrupt|concealing|CRC mismatch|incomplete frame/i,
};
/** Errors about tags, covers and the timestamps of our own output leave the content whole. */
const HARMLESS = /non monotonically increasing dts|ID3|BOM|skipped|mimetype|APP fields|lyrics/i;

/** Keeps the first message of each kind, since a bad file can cause millions. */
export class Log {
  readonly first: { [Kind in keyof typeof KINDS | 'error']?: string } = {};
  /** How much has been decoded. */
  seconds = 0;
  readonly #job: Job;

  constructor(job: Job) {
    this.#job = job;
  }

  readonly onLine = (line: string): void => {
    const progress = /^out_time_us=(\d+)/.exec(line);
    if (progress) this.seconds = Number(progress[1]) / 1e6;
    const [, level, message] = MESSAGE.exec(line.replace(`file:${this.#job.path}: `, '')) ?? [];
    if (message === undefined) return;
    if (level !== 'warning' && !HARMLESS.test(message)) this.first.error ??= message;
    for (const kind of Object.keys(KINDS) as (keyof typeof KINDS)[]) {
      if (KINDS[kind].test(message)) this.first[kind] ??= message;
    }
  };

  checkFrameSize(): void {
    const [, width, height] = KINDS.tooLarge.exec(this.first.tooLarge ?? '') ?? [];
    if (width) checkFrameSize(Number(width), Number(height), this.#job.limits);
  }

  /** Throws unless the program got through the whole file. */
  checkFinished(status: number): void {
    const { foreign, noDecoder, cutOff, error } = this.first;
    if (cutOff) throw damaged(cutOff);
    if (status === 0) return;
    this.checkFrameSize();
    if (foreign) {
      const message = 'The file is a playlist or of another format that is not read as media.';
      throw new IsccError('UNSUPPORTED', message);
    }
    if (noDecoder)
      throw new IsccError('UNSUPPORTED', `This ffmpeg can't decode it: ${withFullStop(noDecoder)}`);
    throw damaged(error ?? `ffmpeg gave up with status ${status}`);
  }

  /** The first flaw that the decoder got past. */
  get flaw(): string | undefined {
    return this.first.error ?? this.first.corrupt;
  }
}
