/** This runs before the command is loaded, so that a lone file's worker starts beside it and not after it. */
import { fileURLToPath } from 'node:url';
import { type EarlyWorker, startEarlyWorker } from '@iscc-kit/batch/early';

/** A plain text is read without a worker. */
const NEEDS_DECODER = /\.(?!txt$)[a-z]\w*$|\.3g\w+$/i;
/** Their decoders are megabytes of WebAssembly. */
const NEEDS_TUNING = /\.(?:pdf|hei[cf]|psd|jxl|jp2)$/i;

/** It goes by the look of the arguments. A wrong guess costs only time. */
export function startIfNeeded(args: readonly string[]): EarlyWorker | undefined {
  const command = args.find((arg) => !arg.startsWith('-')) ?? '';
  const isOtherCommand =
    /^[a-z-]+$/.test(command) && !/^(?:gen|compare|soft-binding)$/.test(command);
  const files = args.filter((arg) => NEEDS_DECODER.test(arg)).length;
  const isLone = files === 1 || (files === 2 && command === 'compare');
  if (isOtherCommand || !isLone || args.some((arg) => arg.startsWith('--plugin'))) return undefined;
  try {
    const tuned = args.some((arg) => NEEDS_TUNING.test(arg));
    return startEarlyWorker(fileURLToPath(new URL('../bin/worker.js', import.meta.url)), { tuned });
  } catch {
    // The pool tries again, and reports it.
    return undefined;
  }
}
