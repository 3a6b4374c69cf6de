/** How grouping asks for a look at two files. */
import { IsccError } from '@iscc-kit/codec';
import type { Look } from '@iscc-kit/look';
import type { CodedFile } from './coded-file.ts';

/** Whether two files are the same, or also what differs. */
export type Question = 'same' | 'differences';

export type Judge = (ask: Question, a: CodedFile, b: CodedFile) => Promise<Look>;

export interface DuplicatesProgress {
  /** First all files are read for their codes, then those that match are looked at. */
  readonly phase: 'reading' | 'looking';
  readonly path: string;
  /** In files. */
  readonly done: number;
  readonly total: number;
}

export interface GroupOptions {
  readonly judge: Judge;
  /** Equal for any two texts that a look finds the same. Undefined where it can't be had. */
  readonly digestOf?: (file: CodedFile) => Promise<string | undefined>;
  readonly radius?: number;
  readonly onProgress: (progress: DuplicatesProgress) => void;
}

export const unconfirmed = (type: 'other' | 'unchecked', summary: string): Look => ({
  isSame: false,
  differences: [{ type, summary }],
});

/** Whatever goes wrong in a look, the two files are only similar. */
export function cautious(judge: Judge): Judge {
  return async (ask, a, b) => {
    if (!a.facts.mode || !b.facts.mode) return unconfirmed('other', 'some of the bytes');
    try {
      return await judge(ask, a, b);
    } catch (error) {
      if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
      return unconfirmed('unchecked', `not confirmed: ${error.message}`);
    }
  };
}
