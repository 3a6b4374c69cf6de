import { fork, type ChildProcess } from 'node:child_process';
import { DEFAULT_LIMITS, limitExceeded } from '@iscc-kit/registry';
import type { Progress } from 'iscc-kit';
import { failed, type Method, type Outcome, type Report, type Task } from './task.ts';

const HAS_GROUPS = process.platform !== 'win32';

/** For a process to start, on a busy machine too. */
const GRACE_SECONDS = 3;

/**
 * The other cores have workers of their own, so collector and compiler stay on this one. And V8 weighs
 * decoded pixels against its heap: with a small one, it would collect it all after every other photo.
 */
const V8_FLAGS = ['--single-threaded', '--initial-heap-size=192'];

/** After these, the process may be broken or still busy, so the next task gets a new one. */
const SPOILING = new Set(['PLUGIN_FAILED', 'LIMIT_EXCEEDED']);

/**
 * Runs one task at a time in a child process. It is a process and not a thread because a native
 * decoder that crashes would take every thread with it.
 */
export class Worker {
  readonly #plugins: readonly string[];
  readonly #temporaryFolder: string | undefined;
  #child?: ChildProcess;

  constructor(plugins: readonly string[], temporaryFolder: string | undefined) {
    this.#plugins = plugins;
    this.#temporaryFolder = temporaryFolder;
  }

  start(): ChildProcess {
    if (this.#child?.connected) return this.#child;
    const folder = this.#temporaryFolder;
    this.#child = fork(new URL('child.js', import.meta.url), this.#plugins, {
      // What a plugin prints must not get among the results.
      stdio: ['inherit', 2, 2, 'ipc'],
      execArgv: [...V8_FLAGS, ...process.execArgv],
      env: { ...process.env, ...(folder && { TMPDIR: folder, TEMP: folder, TMP: folder }) },
      // In a group of its own, it can be stopped together with the programs that it has started.
      detached: HAS_GROUPS,
    });
    // A failure to start or to send shows in `run`, if there is a task for it to cost.
    return this.#child.on('error', () => {});
  }

  async run<M extends Method>(task: Task<M>, onProgress: (progress: Progress) => void) {
    const child = this.start();
    const { path } = task;
    const limits = { ...DEFAULT_LIMITS, ...task.options.limits };
    let watchdog: NodeJS.Timeout | undefined;
    const outcome = await new Promise<Outcome>((resolve) => {
      // The child keeps to the time limit by itself, unless a decoder blocks its thread.
      const giveUp = () => {
        const { code, message } = limitExceeded('Reading it takes a time', 'seconds', limits);
        resolve(failed(path, { code, message: `${path}: ${message}` }));
      };
      watchdog = setTimeout(giveUp, Math.min((limits.seconds + GRACE_SECONDS) * 1000, 2 ** 31 - 1));
      child.on('message', (report: Report) => {
        watchdog?.refresh();
        if ('outcome' in report) resolve(report.outcome);
        else if (report.progress) onProgress(report.progress);
      });
      child.on('close', (status, signal) => {
        const message = `${path}: The process reading it crashed (${signal ?? `status ${status}`}).`;
        resolve(failed(path, { code: 'PLUGIN_FAILED', message }));
      });
      child.send(task);
    });
    clearTimeout(watchdog);
    child.removeAllListeners('message').removeAllListeners('close');
    if (SPOILING.has(outcome.error?.code ?? '')) this.stop();
    return outcome as Outcome<M>;
  }

  stop(): void {
    const pid = this.#child?.pid;
    this.#child = undefined;
    try {
      if (pid) process.kill(HAS_GROUPS ? -pid : pid, 'SIGKILL');
    } catch {
      // It has ended by itself.
    }
  }
}
