import type { Extraction } from '@iscc-kit/registry';
import type { Holdings } from './view.ts';

/** Reads a file again, and lends `use` the extraction. */
export type Reopen = <T>(
  use: (extraction: Extraction) => Promise<T>,
  options?: { skipContent: boolean },
) => Promise<T>;

/** One of the two files whose content is compared. */
export type Side<Shown> = Shown &
  Holdings & { readonly mediaType?: string; readonly reopen: Reopen };
