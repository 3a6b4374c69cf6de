import type { Pool } from '@iscc-kit/batch';
import type { CatalogEdition } from '../entry.ts';
import type { Store } from '../store-contract.ts';
import type { SyncProgress } from './events.ts';
import type { JobQueue } from './jobs.ts';
import type { ReadSettings } from './reading.ts';
import type { Circumstances } from './rules.ts';
import type { Whereabouts } from './whereabouts.ts';

export interface SyncOptions extends ReadSettings {
  /** It reads the files, and its plugins say how. */
  pool: Pool;
  /** Leave the reading to this queue's workers. */
  queue?: JobQueue;
  /** Read unchanged files again. */
  force?: boolean;
  /** Take a file whose bytes have changed under the same size and time as the new truth. It implies `force`. */
  acceptCorrupt?: boolean;
  /** Keep the entries of files that are gone. They are still told as `vanished`. */
  keepVanished?: boolean;
  signal?: AbortSignal;
  onProgress?: (progress: SyncProgress) => void;
}

/** What all the steps of one sync share. */
export interface Terms extends Omit<SyncOptions, keyof Circumstances>, Circumstances {
  readonly edition: CatalogEdition;
  readonly store: Store;
  readonly whereabouts: Whereabouts;
}
