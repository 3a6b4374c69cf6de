/** How the samples of a picture or recording are stored. */
export interface Coding {
  /** Such as `jpeg`, `flac` or `h264`. */
  readonly codec: string;
  readonly lossless: boolean;
  /** For a lossy codec: more is better. It is compared only within one codec. */
  readonly quality?: number | undefined;
  /**
   * For a picture that is coded as JPEG does it: the 64 steps, row by row, to which the cosine terms of its
   * brightness are rounded. With them the look can tell whether the picture was made from another.
   */
  readonly steps?: readonly number[] | undefined;
  /** For a lossy picture: how many pixels share one colour, such as 4 for 4:2:0. It is compared only within one codec. */
  readonly subsampling?: number | undefined;
}

/**
 * What a picture or recording holds that a copy with the same content may lack. A copy may go only if the file
 * that stays is no worse in each trait. Traits are matched by their names, which are shown to people.
 */
export interface Traits {
  readonly coding: Coding;
  /** What more is better of, such as `channels` or `bits a sample`. A file that doesn't state one has 0. */
  readonly amounts?: Readonly<Record<string, number>> | undefined;
  /** What another file has too only if its value is equal, such as `title`, `cover` or `chapters`. */
  readonly fields?: Readonly<Record<string, string | Uint8Array>> | undefined;
}
