/** Joins the reader to the installed programs. */
import { IsccError } from '@iscc-kit/codec';
import {
  DEFAULT_LIMITS,
  type Extraction,
  type ExtractOptions,
  type InputFile,
} from '@iscc-kit/registry';
import { confirmType } from '../detect/confirm.ts';
import { extractMedia } from '../extract.ts';
import type { AvSettings } from '../settings.ts';
import { modeOf } from '../media-types.ts';
import { findProgram, type Program, programMissing } from './programs.ts';
import { installedTools } from './tools.ts';

export { listRequirements } from './programs.ts';

/** Detection has no limits of the caller's to go by. These allow for a frame of 8K video. */
const GUESS_LIMITS = { ...DEFAULT_LIMITS, pixels: 8192 * 4320 };
const GUESS_MILLISECONDS = 30_000;

export async function guessWithPrograms(file: InputFile, settings: AvSettings) {
  if (!file.localPath) return undefined;
  const signal = AbortSignal.timeout(GUESS_MILLISECONDS);
  const tools = installedTools(settings, signal);
  const job = { path: await file.localPath(), tools, limits: GUESS_LIMITS, signal };
  return confirmType(job, file.extension);
}

/** Names every program that the file will need, so that they can be installed in one go. */
function withoutFfprobe(mediaType: string, settings: AvSettings): Extraction {
  const mode = modeOf(mediaType);
  // ffprobe comes with ffmpeg, so one remedy does for both.
  const missing: Program[] = [findProgram('ffmpeg', settings) ? 'ffprobe' : 'ffmpeg'];
  if (mode === 'audio' && !findProgram('fpcalc', settings)) missing.push('fpcalc');
  return { mode, warnings: missing.map((program) => programMissing(program).warning) };
}

export async function extractWithPrograms(
  file: InputFile,
  { mediaType, limits, signal }: ExtractOptions,
  settings: AvSettings,
): Promise<Extraction> {
  if (!findProgram('ffprobe', settings)) return withoutFfprobe(mediaType, settings);
  if (!file.localPath) {
    throw new IsccError('UNSUPPORTED', 'Audio and video can only be read in Node.');
  }
  const tools = installedTools(settings, signal);
  return extractMedia(file, mediaType, { path: await file.localPath(), tools, limits, signal });
}
