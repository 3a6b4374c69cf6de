/** What a look needs of a recording, beyond its fingerprint. */
import type { Coding } from './traits.ts';

interface CodedTrack {
  /** Its `quality` is the measured rate, in bits a second. */
  readonly coding: Coding;
  /** A digest of its packets and of all else that says how they play, such as a rotation. */
  readonly digest: string;
  /** When its packets play, in seconds: the start, a fixed choice of those between, and the end. */
  readonly times: readonly number[];
}

export interface SoundTrack extends CodedTrack {
  readonly kind: 'sound';
  readonly sampleRate: number;
  readonly channels: number;
}

export interface VideoTrack extends CodedTrack {
  readonly kind: 'video';
  /** As it is shown: upright, and with square pixels. */
  readonly width: number;
  readonly height: number;
  readonly frameRate: number;
}

/** Their words are an extra. */
export interface SubtitleTrack {
  readonly kind: 'subtitles';
  /** The start and end of each cue, in seconds. */
  readonly times: readonly number[];
}

export type Track = SoundTrack | VideoTrack | SubtitleTrack;

export interface SampleOptions {
  /** Which of the sound tracks, from 0. */
  readonly track: number;
  readonly sampleRate: number;
  readonly channels: number;
}

export interface FrameOptions {
  /** Both are even. */
  readonly width: number;
  readonly height: number;
  /** The video is played at so many frames a second, a whole number. */
  readonly frameRate: number;
  /** Of every `period` frames, `count` are wanted, from number `first` on. */
  readonly period: number;
  readonly first: number;
  readonly count: number;
}

/** The size of a frame: a plane of brightness, then blueness and redness at half the size, all in video range. */
export const frameBytes = ({ width, height }: FrameOptions) => 1.5 * width * height;
