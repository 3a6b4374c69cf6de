/** A browser can start no programs, so it only tells audio from video. */
import type { Extraction, ExtractOptions, InputFile, Requirement } from '@iscc-kit/registry';
import { modeOf } from '../media-types.ts';

export const guessWithPrograms = async () => undefined;

export async function extractWithPrograms(
  _file: InputFile,
  { mediaType }: ExtractOptions,
): Promise<Extraction> {
  const message =
    "No Content-Code, and no embedded title: audio and video need ffmpeg, which a browser can't start. Read the file in Node.";
  return { mode: modeOf(mediaType), warnings: [{ code: 'TOOL_MISSING', message }] };
}

export const listRequirements = (): Requirement[] => [
  { name: 'ffmpeg', provides: 'audio and video', found: false, remedy: 'Read such files in Node.' },
];
