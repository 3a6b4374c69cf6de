/** Caps on the work that one file may cause. Past one, the file fails with `LIMIT_EXCEEDED`. */
export interface Limits {
  /** Width times height of an image. */
  readonly pixels: number;
}

export const DEFAULT_LIMITS: Limits = Object.freeze({
  pixels: 128_000_000,
});
