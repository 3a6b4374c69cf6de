import { IF_BUNDLED, readBinary } from '#host';
import { IsccError } from '@iscc-kit/codec';
import { checkOptions, messageOf, throwIfAborted } from '@iscc-kit/codec/check';
import type { FfmpegWasm, FfmpegWasmSettings } from './contract.ts';
import { INPUT_PATH } from './messages.ts';
import { runOn } from './run.ts';
import { createThreads } from './threads.ts';

export type { FfmpegWasm, FfmpegWasmSettings };

/** A thread keeps an instance's memory until it collects garbage, so one that has used more is ended. */
const MOST_KEPT_BYTES = 2 ** 27;

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(settings: FfmpegWasmSettings): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(await readBinary(settings));
  } catch (cause) {
    compiled = undefined;
    const reason = `ffmpeg as WebAssembly failed to load (${messageOf(cause)}).`;
    throw new IsccError('PLUGIN_FAILED', reason, { ...IF_BUNDLED, cause });
  }
}

/** Nothing is loaded before the first run. */
export function createFfmpegWasm(settings: FfmpegWasmSettings = {}): FfmpegWasm {
  checkOptions(settings, ['onProgress', 'wasmUrl', 'startWorker']);
  const threads = createThreads(settings);
  return {
    inputPath: INPUT_PATH,
    async run(command) {
      throwIfAborted(command.signal);
      const module = await (compiled ??= compile(settings));
      throwIfAborted(command.signal);
      const thread = threads.take();
      let isKept = false;
      try {
        const { outcome, memoryBytes } = await runOn(thread, module, command, settings);
        isKept = memoryBytes <= MOST_KEPT_BYTES;
        return outcome;
      } finally {
        if (isKept) threads.giveBack(thread);
        else thread.stop();
      }
    },
  };
}

export default createFfmpegWasm();
