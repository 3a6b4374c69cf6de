/** What the page and its workers tell each other. */
import type { FileGroup, FileToGroup } from '@iscc-kit/catalog/grouping';
import type { FileComparison, Look } from '@iscc-kit/look';
import type { IsccRecord } from 'iscc-kit';
import type { PASSAGE_FIELDS } from '@iscc-kit/prints';

export type PageEdition = 'iso' | 'v1';

/** The longest units compare best, and only `iso` has a choice. */
export const BITS = { iso: 256, v1: 64 } as const;

export interface Input {
  readonly file: File;
  /** With its folders, if it came in one. */
  readonly path: string;
  /** Typed text is plain text, whatever it looks like. */
  readonly typed?: boolean;
}

/** What stands for a file on the page. Pixels are redrawn, so the page never holds a visitor's file as a document. */
export interface Preview {
  readonly thumbnail?: { readonly blob: Blob; readonly width: number; readonly height: number };
  /** The start of its text. */
  readonly excerpt?: string;
}

export interface ReadResult extends Preview {
  /** As `iscc --json` gives it. */
  readonly record: IsccRecord;
  /** A picture's further codes, which only grouping needs. */
  readonly forMatching?: Pick<
    IsccRecord,
    'untrimmed' | 'variants' | (typeof PASSAGE_FIELDS)[number]
  >;
  /** Why the content couldn't be read. The record then has only Data and Instance. */
  readonly damage?: string;
  /** Whether that may be no fault of the file's. */
  readonly isWorthRetrying?: boolean;
}

export interface SharedPassages {
  readonly shared: readonly { readonly a: string; readonly b: string }[];
  /** How many passages the first text has. */
  readonly total: number;
  /** Whether a text goes on after its last passage. */
  readonly isCut: boolean;
}

export interface Finding extends Pick<FileComparison, 'verdict' | 'meaning' | 'differences'> {
  readonly previews: readonly [Preview, Preview];
  readonly passages?: SharedPassages;
  /** Where one is a piece of the other: the places in both. */
  readonly pieces?: FileComparison['passages'];
}

/** A file inside a file. It has a record, or else why not. */
export interface Part extends Preview {
  readonly part: string;
  readonly record?: IsccRecord;
  readonly failure?: string;
}

export interface Inside {
  readonly parts: readonly Part[];
  /** Why they may not be all. */
  readonly problem?: string;
}

export interface Grouping {
  readonly groups: readonly FileGroup[];
  /** For the next grouping, which then looks only at new pairs. */
  readonly looks: ReadonlyMap<string, Look>;
}

export interface Orders {
  read: { input: Input; edition: PageEdition };
  parts: { input: Input; edition: PageEdition };
  compare: { a: Input; b: Input; edition: PageEdition };
  group: { files: readonly (Input & FileToGroup)[]; looks: Grouping['looks'] };
}

export interface Results {
  read: ReadResult;
  parts: Inside;
  compare: Finding;
  group: Grouping;
}

export type Task = keyof Orders;
export type Order<T extends Task = Task> = { [One in T]: { task: One } & Orders[One] }[T];

/** How far a task is. `download` is that of the decoder for audio and video. */
export interface Step {
  readonly phase: 'bytes' | 'download' | 'decode' | 'look';
  readonly percent: number;
}

export type OnProgress = (phase: Step['phase'], share: number) => void;

export type Report<T extends Task = Task> =
  | { step: Step }
  | { result: Results[T] }
  | { failure: string };
