/** The Chromaprint of a stream. ffmpeg decodes, as fpcalc would follow a playlist anywhere. */
import type { Range } from './binary.ts';
import type { Decoded } from './damage.ts';
import { DECODE_ARGUMENTS, inputArguments, logArguments } from './ffmpeg.ts';
import type { Job } from './job.ts';
import { Log } from './log.ts';
import type { Media } from './probe.ts';

/** The samples keep their type, so that fpcalc resamples just as it would from the file. */
const PCM: Record<string, string> = { u8: 'u8', s16: 's16le', s32: 's32le', dbl: 'f64le' };

/** Chromaprint gives a value every 1,365 of 11,025 samples a second, after 22 such steps at most. */
const longestSoundOf = (values: Int32Array) => ((values.length + 22) * 1365) / 11_025;

/** `parts` are decoded one after another, in place of the whole file. */
export async function decodeAudio(
  job: Job,
  { stream, otherCodecs }: Media,
  parts?: readonly Range[],
): Promise<Decoded> {
  const pcm = PCM[stream.sample_fmt?.replace(/p$/, '') ?? ''] ?? 'f32le';
  const source = parts
    ? [
        ...parts.flatMap((part) => inputArguments(job, part)),
        '-filter_complex',
        `${parts.map((_, input) => `[${input}:a:0]`).join('')}concat=n=${parts.length}:v=0:a=1`,
        '-vn',
      ]
    : [...inputArguments(job), '-map', `0:${stream.index}`];
  // Where the channels change they are mixed to the first ones, and that must not clip.
  const output = `-rematrix_maxval 1 -map_metadata -1 -c:a pcm_${pcm} -f wav`.split(' ');

  const log = new Log(job, otherCodecs);
  const args = [...logArguments(), ...DECODE_ARGUMENTS, ...source, ...output];
  const { status, values } = await job.tools.fingerprint(args, log.onLine);
  log.checkFinished(status);
  if (values.length === 0) return { log, seconds: log.seconds };
  const content = { mode: 'audio', fingerprint: values } as const;
  return { log, seconds: longestSoundOf(values), content };
}
