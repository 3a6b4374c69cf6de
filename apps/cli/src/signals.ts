import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A signal ends Node without its `exit` listeners, and those remove the temporary files. */
export function exitOnSignals(): void {
  for (const signal of SIGNALS) {
    if (process.listenerCount(signal) > 0) continue;
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
}
