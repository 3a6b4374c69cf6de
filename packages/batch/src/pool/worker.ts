import { IsccError } from '@iscc-kit/codec';
import { abortError, messageOf } from '@iscc-kit/codec/check';
import { DEFAULT_LIMITS, outOfTime } from '@iscc-kit/registry';
import type { Progress } from 'iscc-kit';
import type { OnOutcome, Order, Report } from './messages.ts';
import type { WorkerProcess } from './process.ts';

/** For a process to start, on a busy machine too. */
const GRACE_SECONDS = 3;
const LONGEST_TIMER = 2 ** 31 - 1;

/** After these, the process may be broken or still busy, so the next order gets a new one. */
const SPOILING = new Set(['PLUGIN_FAILED', 'LIMIT_EXCEEDED']);

export interface Caller {
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  readonly onText?: (piece: string) => void | Promise<void>;
  readonly onOutcome?: OnOutcome;
}

/** `failure` is what went wrong on this side, where no kit has named the file. */
export type Ending = Pick<Report, 'result' | 'error'> & { failure?: unknown; wasTaken: boolean };

function follow({ child }: WorkerProcess, order: Order, caller: Caller): Promise<Ending> {
  const { signal, onProgress, onText, onOutcome } = caller;
  const limits = { ...DEFAULT_LIMITS, ...order.options.limits };
  let wasTaken = false;

  return new Promise((resolve) => {
    function end(ending: Omit<Ending, 'wasTaken'>) {
      clearTimeout(watchdog);
      signal.removeEventListener('abort', onAbort);
      child.off('message', onReport).off('close', onClose);
      resolve({ ...ending, wasTaken });
    }
    const fail = (failure: unknown) => end({ failure });
    const onAbort = () => fail(abortError(signal));
    const onClose = (status: number | null, name: string | null) =>
      fail(
        new IsccError(
          'PLUGIN_FAILED',
          `The process reading it crashed (${name ?? `status ${status}`}).`,
        ),
      );

    async function take({ progress, text, outcome, isDone, result, error, crash }: Report) {
      wasTaken = true;
      watchdog.refresh();
      if (progress) onProgress?.(progress);
      if (crash !== undefined) fail(new IsccError('PLUGIN_FAILED', crash));
      else if (isDone || error) end({ result, error });
      else if (outcome) await onOutcome?.(outcome);
      else if (text !== undefined) {
        await onText?.(text);
        child.send('text taken');
      }
    }
    const onReport = (report: Report) => void take(report).catch(fail);

    // The worker keeps to the time limit by itself, unless a decoder blocks its thread.
    const seconds = (Number(limits.seconds) || 0) + GRACE_SECONDS;
    const watchdog = setTimeout(
      () => fail(outOfTime(limits)),
      Math.min(1000 * Math.max(seconds, GRACE_SECONDS), LONGEST_TIMER),
    );
    if (signal.aborted) return onAbort();
    signal.addEventListener('abort', onAbort);
    child.on('message', onReport).on('close', onClose);
    try {
      child.send(order);
    } catch (cause) {
      const message = `options must be plain data, to reach another process: ${messageOf(cause)}`;
      fail(new IsccError('INVALID_ARGUMENT', message, { cause }));
    }
  });
}

/**
 * Runs one order at a time in a child process. It is a process and not a thread because a native
 * decoder that crashes would take every thread with it.
 */
export class Worker {
  readonly #start: () => Promise<WorkerProcess>;
  #process?: WorkerProcess;

  constructor(start: () => Promise<WorkerProcess>, started?: WorkerProcess) {
    this.#start = start;
    this.#process = started;
  }

  async run(order: Order, caller: Caller): Promise<Ending> {
    const isReused = Boolean(this.#process?.child.connected);
    const process = (this.#process = isReused ? this.#process! : await this.#start());
    const ending = await follow(process, order, caller);
    if ('failure' in ending || SPOILING.has(ending.error?.code ?? '')) {
      process.kill();
      this.#process = undefined;
    } else {
      // While it works, the watchdog keeps the program alive. An idle worker must not.
      process.child.unref();
      // Bun's channel has no such method, and follows its process.
      process.child.channel?.unref?.();
    }
    // A process that died while it was idle, or of a signal before it had started, is no fault of this file.
    const isInnocent = isReused || /^SIG(?:INT|TERM)$/.test(process.child.signalCode ?? '');
    const wasDead = ending.failure instanceof IsccError && ending.failure.code === 'PLUGIN_FAILED';
    return isInnocent && wasDead && !ending.wasTaken ? this.run(order, caller) : ending;
  }
}
