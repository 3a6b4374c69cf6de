/** What the page and its workers tell each other. */
import type { EmbeddedMetadata } from '@iscc-kit/registry';
import type { IsccRecord } from 'iscc-kit';

export type PageEdition = 'iso' | 'v1';

/** The longest units compare best, and only `iso` has a choice. */
export const BITS = { iso: 256, v1: 64 } as const;

export interface Input {
  readonly file: File;
  /** Typed text is plain text, whatever it looks like. */
  readonly typed?: boolean;
}

export interface Order extends Input {
  readonly edition: PageEdition;
}

export interface Passage {
  readonly text: string;
  readonly simprint: Uint32Array;
}

export interface Reading {
  readonly record: IsccRecord;
  /** As the extractor gave it, so that a new title needs no second reading. */
  readonly embedded?: EmbeddedMetadata;
  /** Why the content couldn't be read. The record then has only Data and Instance. */
  readonly damage?: string;
  readonly thumbnail?: Blob;
  readonly passages?: readonly Passage[];
  /** Whether the text goes on after its last passage. */
  readonly isCut?: boolean;
}

export type Report = { progress: number } | { reading: Reading } | { failure: string };
