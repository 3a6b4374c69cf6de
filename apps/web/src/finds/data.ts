/** What the report of `iscc catalog search --html` shows. */
import type { Region } from '@iscc-kit/prints';
import type { Preview } from '../report/data.ts';

export interface Quote {
  before: string;
  words: string;
  after: string;
}

/** A work or a file that uses it, with what the two share. */
export interface Side extends Preview {
  name: string;
  regions: readonly Region[];
  quotes?: readonly Quote[] | undefined;
  /** In seconds. */
  times: readonly { offset: number; size: number }[];
  /** A recording's length. */
  seconds?: number | undefined;
}

export interface Use {
  title?: string | undefined;
  creator?: string | undefined;
  license?: string | undefined;
  /** Such as `identical` or `region`. */
  how: string;
  isWhole: boolean;
  places: readonly { inWork: string; inQuery: string }[];
  notes: readonly string[];
  work: Side;
  use: Side;
}

export interface Finds {
  day: string;
  uses: readonly Use[];
  /** How many of the uses have no preview for want of room, and how many more matches there are. */
  withoutPreviews: number;
  pastLimit: number;
  unmatched: readonly string[];
  unsearched: readonly { name: string; reason: string }[];
}
