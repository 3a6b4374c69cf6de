import type { Region } from '@iscc-kit/prints';

export type { Region };

/** One way in which file `b` differs from file `a`. Later releases may add types. */
export type Difference = {
  /** For people, such as `mirrored` or `"March" → "April"`. It may quote the files. */
  readonly summary: string;
} &
  /** Words that `b` has in place of those of `a`. Either may be empty. `before` and `after` have the spaces that part them from these. */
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

/** Something that one of two copies has and the other lacks. */
export interface Advantage {
  /** The trait's name, such as `detail`, `compression`, `channels` or `title`. */
  readonly trait: string;
  /** For people. It follows "has", as in `more channels (2 against 1)`. */
  readonly summary: string;
}

/** A copy may go in favour of the other file only if its own list is empty. */
export interface Advantages {
  readonly a: readonly Advantage[];
  readonly b: readonly Advantage[];
}

export interface Look {
  /** Confirmed: the content is the same. Either file may still have `advantages`. */
  readonly isSame: boolean;
  /** Texts that aren't confirmed as the same: whether their words are equal. Absent for other content. */
  readonly hasSameText?: boolean;
  /** Pictures that aren't the same: whether they still show one scene. Absent for other content. */
  readonly isRelated?: boolean;
  readonly differences: readonly Difference[];
  /** There if `isSame`. */
  readonly advantages?: Advantages;
}

/** What the comparison of one kind of content gives. */
export type Finding = Omit<Look, 'isSame'>;

export const other = (summary: string): Difference => ({ type: 'other', summary });
export const otherExtras = (what: string): Difference => ({
  type: 'extras',
  what,
  summary: `other ${what}`,
});
/** `doubt` says what kept the look from a verdict. */
export const unchecked = (doubt: string): Difference => ({
  type: 'unchecked',
  summary: `not confirmed, as ${doubt}`,
});
export const TONE: Difference = { type: 'tone', summary: 'other brightness or colour' };

export const NO_ADVANTAGES: Advantages = { a: [], b: [] };

export const joinAdvantages = (all: readonly Advantages[]): Advantages => ({
  a: all.flatMap(({ a }) => a),
  b: all.flatMap(({ b }) => b),
});

/** Stands for the differences where the caller only asks whether there are any. */
export const SOME: Finding = { differences: [other('other content')] };
