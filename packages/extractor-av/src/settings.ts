import type { FfmpegWasm } from './runner.ts';

/** A path beats its environment variable, which beats PATH. */
export interface AvSettings {
  /** Else `ISCC_FFMPEG`. The value `@iscc-kit/ffmpeg-wasm` picks that package over any program. */
  readonly ffmpeg?: string;
  /** Else `ISCC_FFPROBE`. It is also looked for beside an ffmpeg that a setting names. */
  readonly ffprobe?: string;
  /** The default export of `@iscc-kit/ffmpeg-wasm`, to be used in place of any program. A browser needs it. */
  readonly wasm?: FfmpegWasm;
}
