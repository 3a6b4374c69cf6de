export interface Progress {
  /** `download` is that of ffmpeg itself, which happens once, and only in a browser. */
  readonly phase: 'download' | 'decode';
  /** In bytes. */
  readonly done: number;
  readonly total: number;
}

export interface FfmpegWasmSettings {
  readonly onProgress?: (progress: Progress) => void;
  /** Browsers only: the address of `@ffmpeg/core/wasm`, for a bundler that doesn't follow `new URL`. */
  readonly wasmUrl?: string | URL;
  /** Browsers only: starts `@iscc-kit/ffmpeg-wasm/worker` as a module worker. */
  readonly startWorker?: () => Worker;
}

export interface Command {
  readonly program: 'ffmpeg' | 'ffprobe';
  readonly args: readonly string[];
  /** The one file that the program can open: a path in Node, and a Blob in a browser. */
  readonly input: string | Blob;
  /** The name of a file that the program makes, and that is wanted. */
  readonly writes?: string;
  readonly signal: AbortSignal;
  /** Gets each line of the log. */
  readonly onLine: (line: string) => void;
  /** Gets the standard output, in pieces. */
  readonly onOutput?: (bytes: Uint8Array) => void;
  /** Asked after each piece of output. If it gives a promise, the program soon waits for that. */
  readonly whenReady?: () => Promise<void> | undefined;
}

export interface Outcome {
  readonly status: number;
  readonly written?: Uint8Array;
}

/** What `createAvExtractor` takes as its setting `wasm`. */
export interface FfmpegWasm {
  /** The path at which the program finds the input. */
  readonly inputPath: string;
  /** Rejects with an `IsccError` if it is aborted, the input can't be read or the program crashes. */
  run(command: Command): Promise<Outcome>;
}
