/** The paths of the programs. Each beats its environment variable, which beats PATH. */
export interface AvSettings {
  /** Else `ISCC_FFMPEG`. */
  readonly ffmpeg?: string;
  /** Else `ISCC_FFPROBE`. It is also looked for beside an ffmpeg that a setting names. */
  readonly ffprobe?: string;
  /** Chromaprint's program. Else `ISCC_FPCALC`. */
  readonly fpcalc?: string;
}
