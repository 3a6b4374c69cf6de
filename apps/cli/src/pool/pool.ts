import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import type { Progress } from 'iscc-kit';
import { exitOnSignals } from '../signals.ts';
import type { Method, Outcome, Task } from './task.ts';
import { Worker } from './worker.ts';

/** Most files need none, so a folder that can't be made is an error only for those that do. */
function makeTemporaryFolder(): string | undefined {
  try {
    return mkdtempSync(resolve(tmpdir(), 'iscc-'));
  } catch {
    return undefined;
  }
}

/** Up to `size` workers, started as they are needed. */
export class Pool {
  /** A killed worker can't remove its temporary files, so they all go in a folder of ours. */
  readonly #folder = makeTemporaryFolder();
  readonly #workers: readonly Worker[];
  readonly #idle: Worker[];
  readonly #waiting: ((worker: Worker) => void)[] = [];

  constructor(size: number, plugins: readonly string[] = []) {
    this.#workers = Array.from({ length: size }, () => new Worker(plugins, this.#folder));
    this.#idle = [...this.#workers];
    exitOnSignals();
    process.on('exit', this.close);
  }

  async run<M extends Method>(
    task: Task<M>,
    onProgress: (progress: Progress) => void = () => {},
  ): Promise<Outcome<M>> {
    const worker =
      this.#idle.pop() ?? (await new Promise<Worker>((take) => this.#waiting.push(take)));
    try {
      return await worker.run(task, onProgress);
    } finally {
      const next = this.#waiting.shift();
      if (next) next(worker);
      else this.#idle.push(worker);
    }
  }

  readonly close = (): void => {
    process.off('exit', this.close);
    this.#waiting.length = 0;
    for (const worker of this.#workers) worker.stop();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  };
}
