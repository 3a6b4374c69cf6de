import { IsccError } from '@iscc-kit/codec';
import { noContentCode, type Limits, type Warning } from '@iscc-kit/registry';
import type { Command, Runner } from './runner.ts';

/** One file to read. */
export interface FfmpegJob {
  readonly runner: Runner;
  readonly limits: Limits;
  readonly signal: AbortSignal;
  /** Set if a video's cuts are wanted. */
  readonly sceneThreshold?: number;
  readonly skipContent?: boolean;
}

type Options = Omit<Command, 'program' | 'args' | 'signal'>;

export const outOfMemory = () =>
  new IsccError('PLUGIN_FAILED', 'ffmpeg ran out of memory while it read the file.');

/** After this, ffmpeg 6 skips the frame, and later versions may try it again for ever. */
const DECODER_LACKS_MEMORY = /^\[\w+ @ \w+\] \[error\] Could not allocate memory/;

export function runFfmpeg({ runner, signal }: FfmpegJob, args: string[], options: Options) {
  const stop = new AbortController();
  function onLine(line: string) {
    options.onLine(line);
    if (DECODER_LACKS_MEMORY.test(line)) stop.abort(outOfMemory());
  }
  const either = AbortSignal.any([signal, stop.signal]);
  return runner.run({ ...options, program: 'ffmpeg', args, signal: either, onLine });
}

export async function runFfprobe(
  { runner, signal }: FfmpegJob,
  args: string[],
  onLine: Command['onLine'],
) {
  const decoder = new TextDecoder();
  let output = '';
  const onOutput = (bytes: Uint8Array) => void (output += decoder.decode(bytes, { stream: true }));
  const { status } = await runner.run({ program: 'ffprobe', args, signal, onLine, onOutput });
  return { status, output };
}

/** The machine lacks something, and the file is not to blame. It ends as a warning. */
export class ToolMissing extends Error {
  readonly warning: Warning;

  constructor(reason: string, remedy: string) {
    super(reason);
    this.warning = noContentCode(reason, { code: 'TOOL_MISSING', remedy });
  }
}

/** A signal that was meant for the whole program has ended ffmpeg. The file is not to blame, and is read again. */
export class Interrupted extends Error {}
