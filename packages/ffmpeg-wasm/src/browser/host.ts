/** How a browser gets the module and a thread. */
import type { FfmpegWasmSettings } from '../contract.ts';
import type { Report, Thread } from '../messages.ts';

export const IF_BUNDLED = {
  remedy: 'If the bundler has not copied @ffmpeg/core/wasm, serve that file and name it',
  option: 'wasmUrl',
};

/** Of the pinned version. A server that compresses the file states another length. */
export const BINARY_BYTES = 32_232_419;

/**
 * The cache of a private window fails one of two downloads of this size that run at once. So workers take turns,
 * and on a page without https, which has no locks, they pass the cache by.
 */
export async function readBinary(settings: FfmpegWasmSettings): Promise<BufferSource> {
  const { wasmUrl = new URL('@ffmpeg/core/wasm', import.meta.url), onProgress } = settings;
  onProgress?.({ phase: 'download', done: 0, total: BINARY_BYTES });
  if (!isSecureContext) return download(wasmUrl, 'no-store', onProgress);
  return navigator.locks.request(String(wasmUrl), () => download(wasmUrl, 'default', onProgress));
}

async function download(
  wasmUrl: string | URL,
  cache: RequestCache,
  onProgress: FfmpegWasmSettings['onProgress'],
) {
  const response = await fetch(wasmUrl, { cache });
  if (!response.ok) throw new Error(`${String(wasmUrl)} gives the status ${response.status}`);
  let done = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(piece, output) {
      done = Math.min(done + piece.length, BINARY_BYTES);
      onProgress?.({ phase: 'download', done, total: BINARY_BYTES });
      output.enqueue(piece);
    },
  });
  return new Response(response.body?.pipeThrough(counter)).arrayBuffer();
}

export function startThread({ startWorker }: FfmpegWasmSettings): Thread {
  const worker =
    startWorker?.() ?? new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  return {
    send(order, onReport) {
      worker.onmessage = ({ data }: MessageEvent<Report>) => onReport(data);
      worker.onerror = (event) => {
        // Else the error would also count as one of the worker that started this one.
        event.preventDefault();
        onReport(event.message ? { is: 'crashed', reason: event.message } : { is: 'unloaded' });
      };
      worker.postMessage(order);
    },
    rest() {},
    stop: () => worker.terminate(),
  };
}

export function later(act: () => void, milliseconds: number): () => void {
  const timer = setTimeout(act, milliseconds);
  return () => clearTimeout(timer);
}
