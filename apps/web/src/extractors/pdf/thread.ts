/** Each PDF gets a worker of its own, which pdf.js may patch and an abort can end at once. */
import { IsccError } from '@iscc-kit/codec';
import type { PdfReader, Reply, Request } from '@iscc-kit/extractor-pdf/portable';
import { startWorker } from '../../work/start-worker.ts';
// oxlint-disable-next-line import/default -- Vite gives the bundled worker's address
import workerScript from './worker.ts?worker&url';

function aborted({ reason: cause }: { reason: unknown }): IsccError {
  if (cause instanceof IsccError) return cause;
  return new IsccError('ABORTED', 'Reading the PDF was aborted.', { cause });
}

export const readInWorker: PdfReader = async (bytes, { signal, limits }) => {
  if (signal.aborted) throw aborted(signal);
  const worker = startWorker(workerScript);
  // pdf.js posts to the worker's own port, so the reply comes by another.
  const { port1: replies, port2: replyTo } = new MessageChannel();
  const finished = new AbortController();
  try {
    return await new Promise<Reply>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(aborted(signal)), { signal: finished.signal });
      worker.addEventListener('error', () => {
        reject(new IsccError('PLUGIN_FAILED', 'The PDF reader stopped. Reload the page.'));
      });
      replies.addEventListener('message', ({ data }: MessageEvent<Reply>) => resolve(data));
      replies.start();
      const data = new Uint8Array(bytes);
      const request: Request = { data, expandedBytes: limits.expandedBytes };
      worker.postMessage(request, [data.buffer, replyTo]);
    });
  } finally {
    finished.abort();
    replies.close();
    worker.terminate();
  }
};
