import type { Extraction, Traits } from '@iscc-kit/registry';

/** Reads a file again, and lends `use` the extraction. */
export type Reopen = <T>(use: (extraction: Extraction) => Promise<T>) => Promise<T>;

/** One of the two files whose content is compared. */
export type Side<Shown> = Shown & {
  readonly mediaType?: string;
  /** Absent if its reader states none. Such a file stays in any case. */
  readonly traits?: Traits;
  readonly reopen: Reopen;
};
