/** How Node gets the module and a thread. */
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { FfmpegWasmSettings } from '../contract.ts';
import type { Report, Thread } from '../messages.ts';

export const IF_BUNDLED = { remedy: 'In a bundle for Node, keep @iscc-kit/ffmpeg-wasm external' };

export async function readBinary(_settings: FfmpegWasmSettings): Promise<BufferSource> {
  if (!import.meta.url?.endsWith('/node/host.js')) throw new Error('it is part of a bundle');
  return readFile(createRequire(import.meta.url).resolve('@ffmpeg/core/wasm'));
}

export function startThread(_settings: FfmpegWasmSettings): Thread {
  // The process's own flags, such as `--input-type`, can keep a worker from starting.
  const worker = new Worker(new URL('worker.js', import.meta.url), { execArgv: [] });
  let onReport: ((report: Report) => void) | undefined;
  worker.on('message', (report: Report) => onReport?.(report));
  worker.on('error', ({ message }) => onReport?.({ is: 'crashed', reason: message }));
  worker.on('exit', () => onReport?.({ is: 'crashed', reason: 'its thread ended' }));
  return {
    send(order, listener) {
      onReport = listener;
      worker.ref();
      worker.postMessage(order);
    },
    rest: () => worker.unref(),
    stop: () => void worker.terminate(),
  };
}

export function later(act: () => void, milliseconds: number): () => void {
  const timer = setTimeout(act, milliseconds).unref();
  return () => clearTimeout(timer);
}
