/**
 * pdf.js runs in a thread of its own. It reports skipped text only to the console, it patches
 * globals, and nothing else can stop it in the middle of a page.
 */
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { IsccError } from '@iscc-kit/codec';
import { messageOf, throwIfAborted } from '@iscc-kit/codec/check';
import type { ExtractOptions } from '@iscc-kit/registry';
import type { Reply, Request } from './reading.ts';

/** Starting pdf.js takes longer than reading most files, so the thread stays for the next one. */
let worker: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

const PACKAGE = '@iscc-kit/extractor-pdf';

function isBundled(): boolean {
  try {
    return (createRequire(import.meta.url)('../package.json') as { name: string }).name !== PACKAGE;
  } catch {
    return true;
  }
}

function startWorker(): Worker {
  // A `worker.js` beside a bundle is someone else's.
  if (isBundled()) {
    const message = `The PDF reader can't start its thread from a bundle. Keep ${PACKAGE} external.`;
    throw new IsccError('PLUGIN_FAILED', message);
  }
  // The host's flags, such as --input-type, aren't meant for this thread.
  const started = new Worker(new URL('worker.js', import.meta.url), { execArgv: [] });
  const forget = () => {
    if (worker === started) worker = undefined;
  };
  return started.on('error', forget).on('exit', forget);
}

async function ask(bytes: Uint8Array, { signal, limits }: ExtractOptions): Promise<Reply> {
  throwIfAborted(signal);
  const thread = (worker ??= startWorker());
  thread.ref();
  try {
    const copy = new Uint8Array(bytes);
    const request: Request = { data: copy, expandedBytes: limits.expandedBytes };
    thread.postMessage(request, [copy.buffer]);
    const [reply] = (await once(thread, 'message', { signal })) as [Reply];
    thread.unref();
    if ('overLimit' in reply) worker = undefined;
    return reply;
  } catch (cause) {
    worker = undefined;
    await thread.terminate();
    throwIfAborted(signal);
    throw new IsccError('PLUGIN_FAILED', `The PDF reader stopped (${messageOf(cause)}).`, {
      cause,
    });
  }
}

/** Files take turns, so that each console message belongs to one of them. */
export function readInThread(bytes: Uint8Array, options: ExtractOptions): Promise<Reply> {
  const turn = queue.then(() => ask(bytes, options));
  queue = turn.catch(() => undefined);
  return turn;
}
