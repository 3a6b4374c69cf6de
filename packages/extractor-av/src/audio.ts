/** ffmpeg decodes and fpcalc gets bare samples, as fpcalc would follow a playlist anywhere. */
import { IsccError } from '@iscc-kit/codec';
import { finish, start } from './child.ts';
import { decodeArguments, type Job, type Log } from './ffmpeg.ts';
import type { Stream } from './probe.ts';

/** The samples keep their type, so that fpcalc resamples just as it would from the file. */
const PCM: Record<string, string> = { u8: 'u8', s16: 's16le', s32: 's32le', dbl: 'f64le' };

const FPCALC = '-raw -signed -length 0 -format wav -'.split(' ');
const TOO_SHORT = /Empty fingerprint|Not enough audio data/;

/** Empty for audio that is too short. */
export async function readFingerprint(
  programs: { ffmpeg: string; fpcalc: string },
  job: Job,
  stream: Stream,
  log: Log,
): Promise<Int32Array> {
  const pcm = PCM[stream.sample_fmt?.replace(/p$/, '') ?? ''] ?? 'f32le';
  const output = `-map_metadata -1 -c:a pcm_${pcm} -f wav pipe:1`.split(' ');
  const args = [...decodeArguments(job, stream.index), ...output];
  let complaint = '';
  const decoder = start('ffmpeg', programs.ffmpeg, args, { ...job, onLine: log.onLine });
  const hasher = start('fpcalc', programs.fpcalc, FPCALC, {
    ...job,
    onLine: (line) => (complaint = line),
  });
  // If fpcalc quits early, the decoder must not wait for it.
  const drain = () => decoder.stdout.resume();
  decoder.stdout.pipe(hasher.stdin).on('error', drain).on('close', drain);

  const hashing = finish(hasher);
  await Promise.allSettled([decoder.status, hashing]);
  log.checkFinished(await decoder.status);

  // fpcalc 1.5.1 can exit with status 3 after a correct result, so only its output counts.
  const values = /^FINGERPRINT=(.+)/m.exec((await hashing).output)?.[1];
  if (values) return Int32Array.from(values.split(','), Number);
  if (TOO_SHORT.test(complaint)) return new Int32Array(0);
  throw new IsccError(
    'PLUGIN_FAILED',
    `The program fpcalc gave no fingerprint (${complaint || 'no message'}).`,
  );
}
