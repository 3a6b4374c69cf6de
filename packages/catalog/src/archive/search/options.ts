import { checkBoolean, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import { checkRadius } from '@iscc-kit/prints';

export interface SearchOptions {
  /** How many of each 64 bits may differ. By default, each type of unit has its own threshold. */
  radius?: number | undefined;
}

export interface PassageSearchOptions extends SearchOptions {
  /** Hold and give only so many matches, the best. All by default. */
  limit?: number | undefined;
  /** Look whether the file of each match is still there. */
  checkFiles?: boolean | undefined;
}

export interface WholeSearchOptions extends PassageSearchOptions {
  /** Find earlier entries too: those of files that have changed or vanished since. */
  history?: boolean | undefined;
}

/** `more` are the names that it may have beside `radius`. */
export function checkSearchOptions(options: WholeSearchOptions, ...more: string[]): void {
  checkOptions(options, ['radius', ...more]);
  const { radius, limit = 0, history = false, checkFiles = false } = options;
  if (radius !== undefined) checkRadius(radius);
  if (!(limit >= 0 && (Number.isInteger(limit) || limit === Infinity)))
    throw invalidArgument('limit', 'a whole number', limit);
  checkBoolean('history', history);
  checkBoolean('checkFiles', checkFiles);
}
