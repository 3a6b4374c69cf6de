/** Places in a text or a video. */
import type { Distance } from './prints.ts';

export interface Span {
  offset: number;
  size: number;
  /** Absent for characters of the cleaned text. `bytes` are those of its UTF-8. */
  unit?: 'bytes' | 'seconds';
}

/** A stretch of the entry that the query has too. The distance is that of its least alike passage. */
export interface SharedPassage extends Span, Distance {
  query: Span;
}
