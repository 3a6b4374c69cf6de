/** The streams and the exit status of the run that is under way. `main` starts each run anew. */
import type { Readable, Writable } from 'node:stream';
import type { WriteStream } from 'node:tty';

export type Output = Writable & Partial<Pick<WriteStream, 'isTTY' | 'columns' | 'hasColors'>>;

/** `process` is one. */
export interface Io {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
}

interface Run {
  readonly io: Io;
  status: number;
  /** What an error exits with, where 1 means something else. */
  errorStatus?: number;
  hasStatusLine?: boolean;
  /** Its work counts even if nobody reads its output to the end. */
  outlivesReader?: boolean;
  isReaderGone?: boolean;
}

export let run: Run = { io: process, status: 0 };

export function startRun(io: Io): void {
  run = { io, status: 0 };
}
