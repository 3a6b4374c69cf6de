/** The tools, as installed programs. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { IsccError } from '@iscc-kit/codec';
import type { AvSettings } from '../settings.ts';
import type { OnLine, Tools } from '../job.ts';
import { finish, inTemporaryFolder, start } from './child.ts';
import { findProgram, type Program, programMissing } from './programs.ts';

const FPCALC = '-raw -signed -length 0 -format wav -'.split(' ');
const TOO_SHORT = /Empty fingerprint|Not enough audio data/;

export function installedTools(settings: AvSettings, signal: AbortSignal): Tools {
  /** Finds the program at once, and gives a function that starts it. */
  function starter(name: Program) {
    const path = findProgram(name, settings);
    if (!path) throw programMissing(name);
    return (args: string[], onLine: OnLine, cwd?: string) =>
      start(name, path, args, { signal, onLine, cwd });
  }

  return {
    ffprobe: async (args, onLine) => finish(starter('ffprobe')(args, onLine)),

    ffmpeg: (args, onLine, writes) =>
      inTemporaryFolder(async (folder) => {
        const { status } = await finish(starter('ffmpeg')(args, onLine, folder));
        return { status, written: await readFile(join(folder, writes)).catch(() => undefined) };
      }),

    async fingerprint(args, onLine) {
      const [startFfmpeg, startFpcalc] = [starter('ffmpeg'), starter('fpcalc')];
      let complaint = '';
      const decoder = startFfmpeg([...args, 'pipe:1'], onLine);
      const hasher = startFpcalc(FPCALC, (line) => (complaint = line));
      // If fpcalc quits early, the decoder must not wait for it.
      const drain = () => decoder.stdout.resume();
      decoder.stdout.pipe(hasher.stdin).on('error', drain).on('close', drain);

      const hashing = finish(hasher);
      await Promise.allSettled([decoder.status, hashing]);
      const status = await decoder.status;
      if (status !== 0) return { status, values: new Int32Array(0) };

      // fpcalc 1.5.1 can exit with status 3 after a correct result, so only its output counts.
      const values = /^FINGERPRINT=(.+)/m.exec((await hashing).output)?.[1];
      if (values) return { status, values: Int32Array.from(values.split(','), Number) };
      if (TOO_SHORT.test(complaint)) return { status, values: new Int32Array(0) };
      const message = `The program fpcalc gave no fingerprint (${complaint || 'no message'}).`;
      throw new IsccError('PLUGIN_FAILED', message);
    },
  };
}
