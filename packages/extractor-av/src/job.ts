/** What the reader needs of its surroundings. `node/` provides it with child processes. */
import { IsccError } from '@iscc-kit/codec';
import type { Limits, Warning } from '@iscc-kit/registry';

/** Gets each line of a tool's log. */
export type OnLine = (line: string) => void;

/** Each call gives the tool's exit status. It rejects with `PLUGIN_FAILED` if the tool crashes. */
export interface Tools {
  ffprobe(args: string[], onLine: OnLine): Promise<{ status: number; output: string }>;
  /** Also gives the file `writes`, if ffmpeg left it in its working folder. */
  ffmpeg(
    args: string[],
    onLine: OnLine,
    writes: string,
  ): Promise<{ status: number; written?: Uint8Array }>;
  /**
   * Runs ffmpeg with `args`, which describe a WAV and lack only where to put it. Gives that WAV's
   * Chromaprint, which is empty if the sound is too short or ffmpeg has failed.
   */
  fingerprint(args: string[], onLine: OnLine): Promise<{ status: number; values: Int32Array }>;
}

/** One file to read. */
export interface Job {
  /** Where the tools find the file. */
  readonly path: string;
  readonly tools: Tools;
  readonly limits: Limits;
  readonly signal: AbortSignal;
}

export function aborted({ reason }: AbortSignal): IsccError {
  if (reason instanceof IsccError) return reason;
  return new IsccError('ABORTED', 'Decoding was aborted.', { cause: reason });
}

/** The machine lacks something, and the file is not to blame. It ends as a warning. */
export class ToolMissing extends Error {
  get warning(): Warning {
    return { code: 'TOOL_MISSING', message: `No Content-Code: ${this.message}.` };
  }
}
