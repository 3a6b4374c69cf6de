/** Node prefers installed programs, which are faster and read more, and else looks for the package. */
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { InputFile, Requirement } from '@iscc-kit/registry';
import { ToolMissing } from '../job.ts';
import { type FfmpegWasm, type Runner, WASM_PACKAGE, wasmRunner } from '../runner.ts';
import type { AvSettings } from '../settings.ts';
import { nativeRunner } from './native.ts';
import { findProgram, installProgram, searchProgram, settingOf } from './programs.ts';

const INSTALL_PACKAGE = `run "npm install ${WASM_PACKAGE}", which is under the GPL`;

async function importWasm(): Promise<FfmpegWasm | undefined> {
  try {
    // A bundler can't follow this, so it never takes the package in unasked.
    const name = [WASM_PACKAGE].join('');
    return ((await import(/* @vite-ignore */ name)) as { default: FfmpegWasm }).default;
  } catch (cause) {
    const [message = ''] = messageOf(cause).split('\n');
    if (message.includes(`'${WASM_PACKAGE}'`) || message.includes(`"${WASM_PACKAGE}"`))
      return undefined;
    throw new IsccError('PLUGIN_FAILED', `${WASM_PACKAGE} can't be loaded: ${message}`, { cause });
  }
}

const asksForWasm = (settings: AvSettings) =>
  settings.wasm !== undefined || settingOf('ffmpeg', settings) === WASM_PACKAGE;

export async function runnerFor(file: InputFile, settings: AvSettings): Promise<Runner> {
  if (!file.localPath) throw new IsccError('UNSUPPORTED', 'In Node, audio and video need a path.');
  const isAsked = asksForWasm(settings);
  const ffprobe = isAsked ? undefined : findProgram('ffprobe', settings);
  const ffmpeg = isAsked ? undefined : findProgram('ffmpeg', settings);
  if (ffmpeg && ffprobe) {
    const path = await file.localPath();
    const fallback = async () => {
      const wasm = await importWasm();
      return wasm && wasmRunner(wasm, path, 'Use the program ffmpeg in a version from 5.1 to 7.0');
    };
    return { ...nativeRunner({ ffmpeg, ffprobe }, path), fallback };
  }

  const wasm = settings.wasm ?? (await importWasm());
  // ffprobe comes with ffmpeg, so one remedy does for both.
  const missing = ffmpeg ? 'ffprobe' : 'ffmpeg';
  const remedy = isAsked ? 'Use the program ffmpeg' : `For the program, ${installProgram(missing)}`;
  if (wasm) return wasmRunner(wasm, await file.localPath(), remedy);
  if (isAsked)
    throw new ToolMissing(
      `${WASM_PACKAGE} is asked for and missing.`,
      `To get it, ${INSTALL_PACKAGE}`,
    );
  throw new ToolMissing(
    `${missing} is needed for audio and video and is not on PATH.`,
    `Either ${installProgram(missing)}; or ${INSTALL_PACKAGE}`,
  );
}

export async function listRequirements(settings: AvSettings): Promise<Requirement[]> {
  const programs = (['ffmpeg', 'ffprobe'] as const).map((name) => ({
    name,
    found: searchProgram(name, settings) !== undefined,
    remedy: installProgram(name),
  }));
  const hasWasm = (settings.wasm ?? (await importWasm())) !== undefined;
  const isNative = !asksForWasm(settings) && programs.every(({ found }) => found);
  const roleOf = (isUsed: boolean, otherwise: string) =>
    `audio and video${isUsed ? ', and is in use' : otherwise}`;
  return [
    ...programs.map((program) => ({
      ...program,
      provides: roleOf(isNative, hasWasm ? ', faster and with more codecs' : ''),
    })),
    {
      name: WASM_PACKAGE,
      provides: roleOf(!isNative && hasWasm, ' where there is no program ffmpeg'),
      found: hasWasm,
      remedy: INSTALL_PACKAGE,
    },
  ];
}
