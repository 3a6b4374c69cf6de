import type { Pool } from '@iscc-kit/batch';
import type { IsccError } from '@iscc-kit/codec';
import type { Warning } from 'iscc-kit';
import type { ReadSettings } from '../common/reading.ts';
import type { Cache } from './cache.ts';
import type { DuplicatesProgress } from '../match/groups/asking.ts';

export interface Notice {
  readonly path: string;
  readonly error?: IsccError;
  readonly warnings?: readonly Warning[];
}

/** What all the steps of one search share. */
export interface DupesSettings {
  readonly pool: Pool;
  readonly cache: Cache;
  readonly reading: ReadSettings;
  /** Everything but the file that a result depends on, for the cache's keys. */
  readonly cacheKey: string;
  readonly inside: boolean;
  readonly wantsCodes: boolean;
  readonly radius?: number;
  readonly signal?: AbortSignal;
  readonly onProgress: (progress: DuplicatesProgress) => void;
  readonly onNotice: (notice: Notice) => void;
}
