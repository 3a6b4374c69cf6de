/** One run of a program, as the caller's thread sees it. */
import { IsccError } from '@iscc-kit/codec';
import { abortError } from '@iscc-kit/codec/check';
import type { Command, FfmpegWasmSettings } from './contract.ts';
import type { Report, Thread } from './messages.ts';

type Ended = Extract<Report, { is: 'ended' }>;

/** Gives a function that takes the log in pieces, and nothing at its end. */
function lineSplitter(onLine: Command['onLine']) {
  const decoder = new TextDecoder();
  let rest = '';
  return (bytes?: Uint8Array) => {
    const lines = (rest + decoder.decode(bytes, { stream: Boolean(bytes) })).split(/\r\n?|\n/);
    rest = bytes ? lines.pop()! : '';
    for (const line of lines) if (line) onLine(line);
  };
}

/** Settles once, and from then on calls none of the command's functions. */
export function runOn(
  thread: Thread,
  module: WebAssembly.Module,
  { program, args, input, writes, signal, onLine, onOutput, whenReady }: Command,
  { onProgress }: FfmpegWasmSettings,
): Promise<Ended> {
  const canShare =
    typeof SharedArrayBuffer === 'function' && globalThis.crossOriginIsolated !== false;
  const backlog = canShare ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
  const addToLog = lineSplitter(onLine);

  function acknowledge(): void {
    if (!backlog) return;
    Atomics.sub(backlog, 0, 1);
    Atomics.notify(backlog, 0);
  }

  /** Throws if the report tells of a failure. */
  function take(report: Report): void {
    if (report.is === 'output') onOutput?.(report.bytes);
    if (report.is === 'log') addToLog(report.bytes);
    if (report.is === 'ended') addToLog();
    if (report.is === 'progress' && program === 'ffmpeg') {
      onProgress?.({ phase: 'decode', done: report.done, total: report.total });
    }
    if (report.is === 'unreadable') {
      throw new IsccError('FILE_UNREADABLE', `Reading failed: ${report.reason}`);
    }
    if (report.is === 'unloaded') {
      const details = { remedy: 'Serve its script, and start it', option: 'startWorker' };
      throw new IsccError(
        'PLUGIN_FAILED',
        `The worker of ${program} as WebAssembly can't be loaded.`,
        details,
      );
    }
    if (report.is === 'crashed') {
      throw new IsccError('PLUGIN_FAILED', `${program} as WebAssembly crashed: ${report.reason}`);
    }
  }

  return new Promise((resolve, reject) => {
    let isOver = false;
    function end(settle: () => void): void {
      isOver = true;
      signal.removeEventListener('abort', abort);
      settle();
    }
    const abort = () => end(() => reject(abortError(signal)));
    signal.addEventListener('abort', abort);

    const isPaced = whenReady !== undefined;
    thread.send({ module, program, args, input, writes, backlog, isPaced }, (report) => {
      if (isOver) return;
      try {
        take(report);
        if (report.is === 'ended') end(() => resolve(report));
      } catch (error) {
        end(() => reject(error));
      }
      const ready = report.is === 'output' && whenReady?.();
      if (ready) void ready.then(acknowledge);
      else acknowledge();
    });
  });
}
