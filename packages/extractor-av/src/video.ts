/** MPEG-7 frame signatures, from ffmpeg's `signature` filter. */
import { IsccError } from '@iscc-kit/codec';
import type { Range } from './binary.ts';
import type { Decoded } from './damage.ts';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { runFfmpeg, type FfmpegJob } from './job.ts';
import { Log, unsupported } from './log.ts';
import type { Media, Stream } from './probe.ts';
import { CutFinder, SCORE } from './scenes.ts';
import { parseSignatures } from './signature-file.ts';
import type { Plan } from './corrections.ts';

/** The signature filter averages a grid of 32×32 cells, and none may be empty. */
export const SMALLEST_SIDE = 32;
const FRAMES_A_SECOND = 5;

/** Relative to ffmpeg's working folder, so that no path needs the escapes of a filter graph. */
const FILE_NAME = 'signature.bin';

/** Passes every frame, and logs each jump in time of over a second, which sampling would hide. */
const LOG_JUMPS = "select='if(gt(abs(t-prev_t),1),print(t-prev_t,24),1)'";
const SAMPLE = `fps=fps=${FRAMES_A_SECOND}`;
const SIGN = `signature=format=binary:filename=${FILE_NAME}`;
const LOG_SIZES = 'showinfo=checksum=0';
/** Else the scaler rounds in its own way on each kind of processor. */
const EXACTLY = 'flags=bicubic+accurate_rnd+bitexact';
/** `scale` works out its size once, from the first frame. */
const KEEP_FIRST_SIZE = `scale='max(iw,${SMALLEST_SIDE})':'max(ih,${SMALLEST_SIDE})':${EXACTLY}`;

/**
 * iscc-sdk lets ffmpeg take the sound along. In MPEG-PS and TS that sets where time starts, and
 * so which frames are sampled. Copying the sound has the same effect as decoding it.
 */
const streamArguments = ({ stream, soundtrack }: Media) => [
  '-map',
  `0:${stream.index}`,
  ...(soundtrack ? ['-map', `0:${soundtrack.index}`, '-c:a', 'copy'] : []),
];

const NOWHERE = ['-f', 'null', '-'];

/** A second output with filters of its own, so that they can't change what the signature sees. */
const scoring = ({ sceneThreshold }: FfmpegJob, { stream }: Media, ...before: string[]) =>
  sceneThreshold === undefined
    ? []
    : ['-map', `0:${stream.index}`, '-vf', [...before, SCORE].join(','), ...NOWHERE];

const plainly = (media: Media, input: string[], filters: string[]) => [
  ...logArguments(),
  ...input,
  ...streamArguments(media),
  '-vf',
  filters.join(','),
];

/** The quarter turns and flips that a stream's display matrix asks for. */
export function turnsOf({ side_data_list = [] }: Stream): string[] {
  const matrix = side_data_list.find((data) => data.displaymatrix)?.displaymatrix ?? '';
  const [a = 1, b = 0, , c = 0, d = 1] = matrix.match(/(?<= )-?\d+/g)?.map(Number) ?? [];
  const isOnItsSide = Math.abs(b) > Math.abs(a);
  return [
    ...(isOnItsSide ? ['transpose=cclock_flip'] : []),
    ...((isOnItsSide ? c : a) < 0 ? ['hflip'] : []),
    ...((isOnItsSide ? b : d) < 0 ? ['vflip'] : []),
  ];
}

/**
 * Keeps one set of filters through changes of size and pixel format. Only `scale` can take such a
 * change, so the picture is turned after it, and not before as ffmpeg would.
 */
const atFirstSize = (job: FfmpegJob, media: Media, input: string[]) => [
  ...logArguments('info'),
  ...'-reinit_filter 0 -noautorotate'.split(' '),
  ...input,
  ...streamArguments(media),
  '-vf',
  [LOG_JUMPS, SAMPLE, LOG_SIZES, KEEP_FIRST_SIZE, ...turnsOf(media.stream), SIGN].join(','),
  ...NOWHERE,
  ...scoring(job, media, KEEP_FIRST_SIZE),
];

function joined(job: FfmpegJob, { stream }: Media, parts: readonly Range[]): string[] {
  const fit = `${LOG_SIZES},scale=${stream.width}:${stream.height}:${EXACTLY},setsar=1`;
  const fitted = parts.map((_, input) => `[${input}:v:0]${fit}[part${input}];`).join('');
  const labels = parts.map((_, input) => `[part${input}]`).join('');
  const isScored = job.sceneThreshold !== undefined;
  const fork = isScored ? [`split[signed][scored];[scored]${SCORE},nullsink;[signed]null`] : [];
  const filters = [`concat=n=${parts.length}`, ...fork, LOG_JUMPS, SAMPLE, SIGN].join(',');
  return [
    ...logArguments('info'),
    ...parts.flatMap((part) => inputArguments(job, part)),
    '-an',
    '-filter_complex',
    fitted + labels + filters,
    ...NOWHERE,
  ];
}

async function run(job: FfmpegJob, media: Media, args: string[]) {
  const log = new Log(job, media.otherCodecs);
  const cuts = job.sceneThreshold === undefined ? undefined : new CutFinder(job.sceneThreshold);
  const { status, written } = await runFfmpeg(job, [...DECODE_ARGUMENTS, ...args], {
    onOutput: cuts?.onOutput,
    onLine: log.onLine,
    writes: FILE_NAME,
  })
    // A frame past the limit is the cause of whatever else went wrong.
    .finally(() => log.checkFrameSize());
  log.checkFinished(status);
  return { log, written, scenes: cuts?.scenes };
}

/** Fewer errors than this touch too few frames to matter. */
const isRiddled = ({ errorCount, frames }: Log) => errorCount > Math.max(20, frames / 10);

/** Undefined unless each sampled frame has its signature. */
async function sign(job: FfmpegJob, media: Media, args: string[]): Promise<Decoded | undefined> {
  const first = await run(job, media, args);
  // What threads make of bad frames differs from run to run, and so would the code.
  const { log, written, scenes } = isRiddled(first.log)
    ? await run(job, media, ['-threads', '1', ...args])
    : first;
  const { frames, times } = written ? parseSignatures(written) : { frames: [], times: [] };
  if (frames.length < log.frames) return undefined;
  if (frames.length === 0) return { log, seconds: 0 };
  // Sampling rounds, so up to one more interval was there.
  const seconds = (frames.length + 1) / FRAMES_A_SECOND - log.lostSeconds;
  return { log, seconds, content: { mode: 'video', frames, times, ...(scenes && { scenes }) } };
}

/** The signature filter fails or crashes when it gets no frame, and that may be all that went wrong. */
async function signPlainly(
  job: FfmpegJob,
  media: Media,
  input: string[],
): Promise<Decoded | undefined> {
  try {
    const signing = plainly(media, input, [LOG_JUMPS, SAMPLE, SIGN]);
    const decoded = await sign(job, media, [...signing, ...NOWHERE, ...scoring(job, media)]);
    if (!decoded || decoded.content) return decoded;
  } catch (error) {
    if (!(error instanceof IsccError) || error.code !== 'PLUGIN_FAILED') throw error;
  }
  const { log } = await run(job, media, [
    ...plainly(media, input, [SAMPLE]),
    '-frames:v',
    '1',
    ...NOWHERE,
  ]);
  return log.frames === 0 ? { log, seconds: 0 } : undefined;
}

/**
 * Where the size or pixel format changes, ffmpeg builds its filters anew, and the signatures so
 * far are lost. Such a video is decoded a second time.
 */
export async function decodeVideo(
  job: FfmpegJob,
  media: Media,
  { parts, input: corrections = [] }: Plan,
): Promise<Decoded> {
  const input = [...corrections, ...inputArguments(job)];
  const decoded = parts
    ? await sign(job, media, joined(job, media, parts))
    : ((await signPlainly(job, media, input)) ??
      (await sign(job, media, atFirstSize(job, media, input))));
  if (decoded) return decoded;
  throw unsupported('its picture changes in a way that makes ffmpeg sign only a part of it');
}
