/** A worker that starts while a bundled program is still loading. This module is small, so that it can be loaded first. */
import { startProcess, type WorkerProcess } from './pool/process.ts';
import { Scratch } from './pool/scratch.ts';

export interface EarlyWorker {
  /** For the pool. It gives the worker once. */
  take(): { readonly scratch: Scratch; readonly started: WorkerProcess } | undefined;
}

/**
 * `worker` is the script, as for `bundled.worker`. What its plugins print reaches standard error, and if no pool
 * takes it, it ends with the program. A `tuned` one starts later, but spends less on compiling a large decoder.
 */
export function startEarlyWorker(worker: string, { tuned = false } = {}): EarlyWorker {
  const scratch = new Scratch();
  const settings = { script: worker, names: [], showOutput: true, home: process.cwd() };
  const started = startProcess(settings, scratch, { tuned });
  started.child.unref();
  started.child.channel?.unref?.();
  function discard() {
    started.kill();
    scratch.removeAll();
  }
  process.on('exit', discard);

  let isTaken = false;
  return {
    take() {
      if (isTaken) return undefined;
      isTaken = true;
      process.off('exit', discard);
      return { scratch, started };
    },
  };
}
