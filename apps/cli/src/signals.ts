import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal ends Node without its `exit` listeners, and those remove the temporary files. */
export function exitOnSignals(): void {
  for (const signal of SIGNALS) {
    if (process.listenerCount(signal) > 0) continue;
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}

/** SIGTERM or Ctrl-C asks for an orderly end. After that, Ctrl-C ends the process. */
export function stopOnSignals(): AbortSignal {
  const stop = new AbortController();
  process.on('SIGTERM', () => stop.abort());
  process.on('SIGINT', () =>
    stop.signal.aborted ? process.exit(128 + constants.signals.SIGINT) : stop.abort(),
  );
  return stop.signal;
}
