/** A browser can start no programs and look for no packages, so it has the ffmpeg that it is given. */
import { IsccError } from '@iscc-kit/codec';
import type { InputFile, Requirement } from '@iscc-kit/registry';
import { ToolMissing } from '../job.ts';
import { type Runner, WASM_PACKAGE, wasmRunner } from '../runner.ts';
import type { AvSettings } from '../settings.ts';

const REMEDY = `Pass ${WASM_PACKAGE} to createAvExtractor as its setting "wasm"`;

export async function runnerFor(file: InputFile, { wasm }: AvSettings): Promise<Runner> {
  if (!wasm) throw new ToolMissing('Audio and video need ffmpeg.', REMEDY);
  if (!file.blob)
    throw new IsccError('UNSUPPORTED', 'This version of iscc-kit gives no Blob to read.');
  return wasmRunner(wasm, file.blob(), 'Read the file in Node, with the program ffmpeg installed');
}

export const listRequirements = async ({ wasm }: AvSettings): Promise<Requirement[]> => [
  { name: WASM_PACKAGE, provides: 'audio and video', found: wasm !== undefined, remedy: REMEDY },
];
