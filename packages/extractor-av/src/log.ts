/** What the messages of ffmpeg and ffprobe mean. */
import { IsccError } from '@iscc-kit/codec';
import { limitExceeded, type Limits } from '@iscc-kit/registry';
import { type FfmpegJob, outOfMemory, ToolMissing } from './job.ts';

/** Some of ffmpeg's messages bring their own. */
export const withFullStop = (reason: string) => reason.replace(/[.!]?\s*$/, '.');

export const damaged = (reason: string) =>
  new IsccError('FILE_DAMAGED', `The file is damaged or cut off: ${withFullStop(reason)}`);

export const unsupported = (reason: string) =>
  new IsccError('UNSUPPORTED', `The file can't be decoded: ${withFullStop(reason)}`);

export const ffmpegLacks = ({ runner }: FfmpegJob, what: string) =>
  new ToolMissing(`This build of ffmpeg lacks ${what}.`, runner.remedy);

/** Once the content has been read, a missing tool is no longer a warning. */
export function failIfMissing(error: unknown): never {
  if (!(error instanceof ToolMissing)) throw error;
  throw IsccError.from(unsupported(error.message), { remedy: error.warning.remedy });
}

export function checkFrameSize(width: number, height: number, limits: Limits): void {
  if (width * height <= limits.pixels) return;
  throw limitExceeded(`A frame has ${width}×${height} pixels`, 'pixels', limits);
}

const MESSAGE = /^(?:\[[^\]]* @ \w+\] )*(?:\[(info|warning|error|fatal|panic)\] )?(.*)/;
const KINDS = {
  tooLarge: /(?:Picture|Frame) size (\d+)x(\d+) exceeds/,
  noMemory: /Cannot allocate memory|out of memory/i,
  noFrameBuffer: /get_buffer\(\) failed/,
  badFrameSize: /image parameters invalid/,
  foreign: /not on whitelist/,
  encrypted: /DRM protected/,
  cutOff: /partial file|ended prematurely/i,
  estimated: /Estimating duration from bitrate/,
  shortPacket: /Packet corrupt|corrupt input packet/,
  corrupt: /corrupt decoded|concealing|CRC mismatch|incomplete frame/i,
  lateStream: /New (?:audio|video) stream/,
};

const UNIMPLEMENTED = /not (?:yet )?implemented|patches welcome|not enough information to do it/i;

/** How ffmpeg says that it was built without something, and what that is. */
const LACKS: readonly (readonly [RegExp, string])[] = [
  [/No such filter: '(\w+)'/, 'the filter'],
  [/'(\w+)' filter not present/, 'the filter'],
  [/(?:Decoder \(codec |no decoder found for: )(?!none)(\w+)/i, 'a decoder for'],
  [/Your platform doesn't sup+ort hardware accelerated (\w+)/, 'a software decoder for'],
  [/Unknown encoder '(\w+)'/, 'the encoder'],
  [/Default encoder for format \w+ \(codec (\w+)\) is probably disabled/, 'the encoder'],
  [/Requested output format '(\w+)'/, 'the muxer'],
];

/** Errors about tags, covers, H.261's first frame and the timestamps of our own output leave the content whole. */
const HARMLESS =
  /non monotonically increasing dts|ID3|BOM|skipped|mimetype|APP fields|lyrics|no keyframe|APE tag|tag (?:size|key)/i;
/** ffmpeg says this of every chained Ogg, as it looks for the duration. We find the links ourselves. */
const CHAINED_OGG = /failed to create or replace stream/;

const FRAME_INFO = /^\[Parsed_showinfo.* s:(\d+)x(\d+) /;
const NUMBER_FROM_FILTER = /^(?:\[Eval @ \w+\] )?\[warning\] (-?[\d.]+)$/;

/** The log of one run. Keeps the first message of each kind, since a bad file can cause millions. */
export class Log {
  readonly first: { [Kind in keyof typeof KINDS | 'error']?: string } = {};
  /** The time that the output has reached, in any of its streams. */
  seconds = 0;
  /** The frames that came out of the filters. */
  frames = 0;
  /** The seconds without a frame that came after an error. Other pauses are a still picture. */
  lostSeconds = 0;
  /** Sampling then drops frames until time has caught up. */
  timeRunsBack = false;
  errorCount = 0;
  #errorSinceJump = false;
  #largestFrame: [width: number, height: number] = [0, 0];
  #lacks: string | undefined;
  #unimplemented: string | undefined;
  readonly #job: FfmpegJob;
  readonly #otherCodecs: readonly string[];

  /** ffmpeg tries every stream at the start. What it says of `otherCodecs` doesn't count. */
  constructor(job: FfmpegJob, otherCodecs: readonly string[] = []) {
    this.#job = job;
    this.#otherCodecs = otherCodecs;
  }

  readonly onLine = (line: string): void => {
    if (this.#otherCodecs.some((codec) => line.startsWith(`[${codec} @`))) return;
    const [, measure, value] = /^(out_time_us|frame)=(\d+)$/.exec(line) ?? [];
    if (measure === 'frame') this.frames = Number(value);
    if (measure === 'out_time_us') this.seconds = Number(value) / 1e6;

    const [, jump] = NUMBER_FROM_FILTER.exec(line) ?? [];
    if (jump) this.#noteJump(Number(jump));

    const [, width, height] = FRAME_INFO.exec(line) ?? KINDS.tooLarge.exec(line) ?? [];
    const [widest, highest] = this.#largestFrame;
    if (Number(width) * Number(height) > widest * highest) {
      this.#largestFrame = [Number(width), Number(height)];
    }

    const [, level, message = ''] = MESSAGE.exec(
      line.replace(`file:${this.#job.runner.path}: `, ''),
    )!;
    if (level !== 'info') this.#note(message, level !== undefined && level !== 'warning');
  };

  #noteJump(seconds: number): void {
    if (seconds < 0) this.timeRunsBack = true;
    else if (this.#errorSinceJump) this.lostSeconds += seconds;
    this.#errorSinceJump = false;
  }

  #note(message: string, isError: boolean): void {
    // Damaged bytes also look like features that ffmpeg lacks, but then other errors come first.
    if (!this.first.error && UNIMPLEMENTED.test(message)) this.#unimplemented ??= message;
    if (isError && !HARMLESS.test(message) && !CHAINED_OGG.test(message)) {
      this.first.error ??= message;
      this.errorCount++;
      this.#errorSinceJump = true;
    }
    for (const kind of Object.keys(KINDS) as (keyof typeof KINDS)[]) {
      if (KINDS[kind].test(message)) this.first[kind] ??= message;
    }
    for (const [pattern, what] of LACKS) {
      const name = pattern.exec(message)?.[1];
      if (name) this.#lacks ??= `${what} "${name}"`;
    }
  }

  checkFrameSize(): void {
    checkFrameSize(...this.#largestFrame, this.#job.limits);
  }

  /** Throws unless the tool got through the whole file. */
  checkFinished(status: number): void {
    const { encrypted, noFrameBuffer, badFrameSize } = this.first;
    if (encrypted) throw protectedByDrm();
    // ffmpeg skips a frame that it has no memory for, and the code would depend on the machine.
    if (noFrameBuffer && !badFrameSize) throw outOfMemory();
    if (status === 0) return;
    this.checkFrameSize();
    throw this.blame(
      this.first.cutOff ?? this.first.error ?? `ffmpeg gave up with status ${status}`,
    );
  }

  /** The error for content that is missing. It is damage only if nothing else explains it. */
  blame(damage: string): Error {
    const { foreign, noMemory, cutOff } = this.first;
    if (this.#lacks) return ffmpegLacks(this.#job, this.#lacks);
    if (foreign) {
      const message = 'The file is a playlist or of another format that is not read as media.';
      return new IsccError('UNSUPPORTED', message);
    }
    if (noMemory) return outOfMemory();
    return this.#unimplemented && !cutOff ? unsupported(this.#unimplemented) : damaged(damage);
  }
}

export const protectedByDrm = () =>
  new IsccError('FILE_ENCRYPTED', 'The file is protected by DRM.');
