/** Places in a work. */
import type { Distance } from './print.ts';

/** A stretch of a text, a video or a sound. */
export interface Span {
  offset: number;
  size: number;
  /** Absent for characters of the cleaned text. `bytes` are those of its UTF-8. */
  unit?: 'bytes' | 'seconds';
}

/** A rectangle, in shares of the upright picture's width and height. */
export interface Region {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Area {
  region: Region;
  /** In a scanned document: the part that is this page's picture. */
  part?: string;
}

export interface SharedSpan extends Span, Distance {
  mode: 'text' | 'audio' | 'video';
  query: Span;
}

export interface SharedArea extends Area, Distance {
  mode: 'image';
  query: Area;
  isMirrored?: true;
}

/** A piece of the entry that the query has too. The distance is that of its least alike print. */
export type SharedPassage = SharedSpan | SharedArea;
