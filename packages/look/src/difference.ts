/** A rectangle, in shares of the upright picture's width and height. */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** One way in which file `b` differs from file `a`. Later releases may add types. */
export type Difference = {
  /** For people, such as `mirrored` or `"March" → "April"`. It may quote the files. */
  readonly summary: string;
} &
  /** Words that `b` has in place of those of `a`. Either may be empty. */
  (
    | {
        readonly type: 'words';
        readonly a: string;
        readonly b: string;
        readonly before: string;
        readonly after: string;
      }
    /** A part of `b` that shows something else. */
    | { readonly type: 'region'; readonly region: Region }
    | { readonly type: 'mirrored' }
    /** Clockwise, after any mirroring. */
    | { readonly type: 'turned'; readonly degrees: 90 | 180 | 270 }
    /** `b` shows only this region of `a`. */
    | { readonly type: 'cropped'; readonly region: Region }
    /** `a` is only this region of `b`, which has more around it: a border, a bar or more of the scene. */
    | { readonly type: 'extended'; readonly region: Region }
    /** Brightness or colour, all over. */
    | { readonly type: 'tone' }
    /** A stretch of a recording, in seconds of `b`. */
    | { readonly type: 'stretch'; readonly start: number; readonly end: number }
    /** The lengths of two recordings, in seconds. */
    | { readonly type: 'length'; readonly a: number; readonly b: number }
    /** Embedded pictures, comments, a soundtrack and the like. */
    | { readonly type: 'extras'; readonly what: string }
    /** A difference that isn't spelled out, such as further words or another kind of content. */
    | { readonly type: 'other' }
    /** Something that couldn't be compared, and so may differ. */
    | { readonly type: 'unchecked' }
  );

export interface Look {
  /** Confirmed: there is no difference. */
  readonly isSame: boolean;
  /** Pictures that aren't the same: whether they still show one scene. Absent for other content. */
  readonly isRelated?: boolean;
  readonly differences: readonly Difference[];
}

export const other = (summary: string): Difference => ({ type: 'other', summary });
export const unchecked = (summary: string): Difference => ({ type: 'unchecked', summary });
