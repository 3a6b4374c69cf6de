/** The reader says what ffmpeg is to do, and a runner has it done: by installed programs, or by WebAssembly. */

export interface Command {
  readonly program: 'ffmpeg' | 'ffprobe';
  readonly args: readonly string[];
  /** A file that the program makes in its working folder, and that is wanted. */
  readonly writes?: string;
  readonly signal: AbortSignal;
  /** Gets each line of the log. */
  readonly onLine: (line: string) => void;
  readonly onOutput?: (bytes: Uint8Array) => void;
  /** Asked after each piece of output. If it gives a promise, the program soon waits for that. */
  readonly whenReady?: () => Promise<void> | undefined;
}

export interface Outcome {
  readonly status: number;
  readonly written?: Uint8Array;
}

/** For one file. */
export interface Runner {
  /** For the record and for messages. */
  readonly name: string;
  /** What to do where this ffmpeg lacks something. */
  readonly remedy: string;
  /** Where the programs find the file. */
  readonly path: string;
  /** The WebAssembly, if it is installed, for a file that this ffmpeg would read in another way. */
  readonly fallback?: () => Promise<Runner | undefined>;
  /** Rejects with `PLUGIN_FAILED` if the program crashes. */
  run(command: Command): Promise<Outcome>;
}

/** What `@iscc-kit/ffmpeg-wasm` exports. It is under the GPL, so nothing here imports it by name. */
export interface FfmpegWasm {
  readonly inputPath: string;
  run(command: Command & { readonly input: string | Blob }): Promise<Outcome>;
}

export const WASM_PACKAGE = '@iscc-kit/ffmpeg-wasm';

export const wasmRunner = (wasm: FfmpegWasm, input: string | Blob, remedy: string): Runner => ({
  name: WASM_PACKAGE,
  remedy,
  path: wasm.inputPath,
  run: (command) => wasm.run({ ...command, input }),
});
