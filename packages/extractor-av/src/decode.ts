/** A track's samples or frames, decoded no faster than they are asked for. */
import { frameBytes, type FrameOptions, type SampleOptions } from '@iscc-kit/registry';
import { ONE_THREAD } from './audio.ts';
import type { Range } from './binary.ts';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import { type FfmpegJob, runFfmpeg } from './job.ts';
import { damaged, failIfMissing, Log } from './log.ts';
import type { Media } from './probe.ts';
import { soundsIn } from './tracks.ts';
import { croppingOf } from './corrections.ts';

const SAMPLE_BLOCK = 2 ** 16;
/** ffmpeg is held up once so many blocks wait. */
const MOST_WAITING = 4;

/** ffmpeg's output in blocks of `size` bytes. The last may be shorter. */
function blocksOf(job: FfmpegJob, { otherCodecs }: Media, args: string[], size: number) {
  const log = new Log(job, otherCodecs);
  const stop = new AbortController();
  const signal = AbortSignal.any([job.signal, stop.signal]);
  let [block, filled] = [new Uint8Array(size), 0];
  let ready: Promise<void> | undefined;
  let resume: (() => void) | undefined;

  async function run(queue: ReadableStreamDefaultController<Uint8Array>) {
    function onOutput(bytes: Uint8Array) {
      for (let rest = bytes; rest.length > 0 && !signal.aborted;) {
        const piece = rest.subarray(0, size - filled);
        block.set(piece, filled);
        rest = rest.subarray(piece.length);
        if ((filled += piece.length) < size) continue;
        queue.enqueue(block);
        [block, filled] = [new Uint8Array(size), 0];
      }
    }
    const whenReady = () =>
      queue.desiredSize! > 0 ? undefined : (ready ??= new Promise((done) => (resume = done)));
    const all = [...logArguments(), ...DECODE_ARGUMENTS, ...args, '-flush_packets', '0', 'pipe:1'];
    const options = { onLine: log.onLine, onOutput, whenReady };
    log.checkFinished((await runFfmpeg({ ...job, signal }, all, options)).status);
    if (log.first.error) throw damaged(log.first.error);
    if (filled > 0) queue.enqueue(block.subarray(0, filled));
    queue.close();
  }

  return new ReadableStream<Uint8Array>(
    {
      start: (queue) => void run(queue).catch((error: unknown) => queue.error(error)),
      pull() {
        ready = undefined;
        resume?.();
      },
      cancel: () => stop.abort(),
    },
    { highWaterMark: MOST_WAITING },
  );
}

/** Not every browser can iterate a stream. */
async function* each<T>(stream: ReadableStream<T>) {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } catch (error) {
    failIfMissing(error);
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** `part` stands in for the whole file. */
export async function* samplesOf(
  job: FfmpegJob,
  media: Media,
  options: SampleOptions,
  part?: Range,
) {
  const { track, sampleRate, channels } = options;
  const { index } = soundsIn(media)[track]!;
  // Without a limit, a mix of channels in floats would be louder than one in integers.
  const output = `-map 0:${index} -af aresample=rematrix_maxval=1 -ac ${channels} -ar ${sampleRate} -f f32le`;
  const args = [...ONE_THREAD, ...inputArguments(job, part), ...output.split(' ')];
  for await (const { buffer, length } of each(blocksOf(job, media, args, SAMPLE_BLOCK)))
    yield new Float32Array(buffer, 0, length >> 2);
}

export async function* framesOf(job: FfmpegJob, media: Media, options: FrameOptions) {
  const { width, height, frameRate, period, first, count } = options;
  const filters = [
    'setpts=PTS-STARTPTS',
    `fps=${frameRate}`,
    `select='between(mod(n,${period}),${first},${first + count - 1})'`,
    `scale=${width}:${height}:flags=bicubic+accurate_rnd:out_range=tv`,
    'format=yuv420p',
    `setpts=N/${frameRate}/TB`,
  ];
  const output = `-map 0:${media.stream.index} -vf ${filters.join(',')} -r ${frameRate} -f rawvideo`;
  const args = [...croppingOf(media), ...inputArguments(job), ...output.split(' ')];
  yield* each(blocksOf(job, media, args, frameBytes(options)));
}
