/** Joins the reader to the ffmpeg that this runtime has. */
import { runnerFor } from '#runners';
import {
  DEFAULT_LIMITS,
  type Extraction,
  type ExtractOptions,
  type InputFile,
} from '@iscc-kit/registry';
import { confirmType } from './detect/confirm.ts';
import { extractMedia } from './extract.ts';
import { ToolMissing, Interrupted } from './job.ts';
import { modeOf } from './media-types.ts';
import type { AvSettings } from './settings.ts';

export { listRequirements } from '#runners';

/** Detection has no limits of the caller's to go by. These allow for a frame of 8K video. */
const GUESS_LIMITS = { ...DEFAULT_LIMITS, pixels: 8192 * 4320 };
const GUESS_MILLISECONDS = 30_000;

const againIfInterrupted = <T>(read: () => Promise<T>) =>
  read().catch((error: unknown) => (error instanceof Interrupted ? read() : Promise.reject(error)));

export async function guess(file: InputFile, settings: AvSettings): Promise<string | undefined> {
  const signal = AbortSignal.timeout(GUESS_MILLISECONDS);
  const start = async () => ({
    runner: await runnerFor(file, settings),
    limits: GUESS_LIMITS,
    signal,
  });
  return againIfInterrupted(() => confirmType(start, file.extension));
}

export async function extract(
  file: InputFile,
  { mediaType, limits, signal, sceneThreshold, skipContent }: ExtractOptions,
  settings: AvSettings,
): Promise<Extraction> {
  let decoder: string | undefined;
  try {
    const runner = await runnerFor(file, settings);
    decoder = runner.name;
    const job = { runner, limits, signal, sceneThreshold, skipContent };
    return await againIfInterrupted(() => extractMedia(file, mediaType, job));
  } catch (error) {
    if (!(error instanceof ToolMissing)) throw error;
    return { mode: modeOf(mediaType), warnings: [error.warning], ...(decoder && { decoder }) };
  }
}
