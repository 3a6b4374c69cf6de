import type { Limits, Warning } from '@iscc-kit/registry';
import type { Command, Runner } from './runner.ts';

/** One file to read. */
export interface Job {
  readonly runner: Runner;
  readonly limits: Limits;
  readonly signal: AbortSignal;
  /** Set if a video's cuts are wanted. */
  readonly sceneThreshold?: number;
}

type Options = Omit<Command, 'program' | 'args' | 'signal'>;

export const runFfmpeg = ({ runner, signal }: Job, args: string[], options: Options) =>
  runner.run({ program: 'ffmpeg', args, signal, ...options });

export async function runFfprobe(
  { runner, signal }: Job,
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
  get warning(): Warning {
    return { code: 'TOOL_MISSING', message: `No Content-Code: ${this.message}.` };
  }
}
