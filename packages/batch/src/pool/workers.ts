/** A pool's workers, and the calls that wait for one. */
import { setTimeout } from 'node:timers/promises';
import { IsccError } from '@iscc-kit/codec';
import { abortError, throwIfAborted } from '@iscc-kit/codec/check';
import { startProcess, type WorkerProcess } from './process.ts';
import type { Scratch } from './scratch.ts';
import type { Settings } from './settings.ts';
import { Worker } from './worker.ts';

export class Workers {
  readonly #idle: Worker[];
  readonly #waiting = new Set<(worker: Worker) => void>();
  readonly #processes = new Set<WorkerProcess>();

  /** A process starts when its worker first has work. */
  constructor(settings: Settings, scratch: Scratch, early?: WorkerProcess) {
    const follow = (started: WorkerProcess) => {
      this.#processes.add(started);
      void started.ended.then(() => this.#processes.delete(started));
      return started;
    };
    let turn = Promise.resolve();
    const start = async () => {
      // Starting a process blocks the thread for a moment, so other work gets a turn between two.
      const earlier = turn;
      turn = earlier.then(() => setTimeout());
      await earlier;
      try {
        return follow(startProcess(settings, scratch));
      } catch (cause) {
        throw new IsccError('PLUGIN_FAILED', "A worker process can't be started.", { cause });
      }
    };
    this.#idle = Array.from(
      { length: settings.jobs },
      (_, at) => new Worker(start, early && at === 0 ? follow(early) : undefined),
    );
  }

  #next(signal: AbortSignal): Promise<Worker> {
    return new Promise((resolve, reject) => {
      const take = (worker: Worker) => {
        signal.removeEventListener('abort', leave);
        resolve(worker);
      };
      const leave = () => {
        this.#waiting.delete(take);
        reject(abortError(signal));
      };
      this.#waiting.add(take);
      signal.addEventListener('abort', leave, { once: true });
    });
  }

  /** Calls get a worker in the order in which they ask. */
  async withWorker<T>(signal: AbortSignal, use: (worker: Worker) => Promise<T>): Promise<T> {
    throwIfAborted(signal);
    const worker = this.#idle.pop() ?? (await this.#next(signal));
    try {
      throwIfAborted(signal);
      return await use(worker);
    } finally {
      const [next] = this.#waiting;
      if (next && this.#waiting.delete(next)) next(worker);
      else this.#idle.push(worker);
    }
  }

  /** Kills at once, and resolves when all have ended. */
  async stop(): Promise<void> {
    const all = [...this.#processes];
    for (const { child, kill } of all) {
      child.ref();
      child.channel?.ref?.();
      kill();
    }
    await Promise.all(all.map(({ ended }) => ended));
  }
}
