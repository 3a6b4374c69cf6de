import { writeFileAtomically as write } from '@iscc-kit/batch/internal/write-file';
import { isKind } from '@iscc-kit/batch/internal/paths';
import { existsSync } from 'node:fs';
import { exitOnSignals } from './signals.ts';

/** A signal with a listener waits for synchronous work, so no temporary file is left behind. */
export function writeFileAtomically(path: string, content: string | Uint8Array): void {
  // A pipe may block for good, and a signal must still end that.
  if (isKind(path, 'isFile') || !existsSync(path)) exitOnSignals();
  write(path, content);
}
