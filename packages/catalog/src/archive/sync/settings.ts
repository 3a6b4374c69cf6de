import type { Pool } from '@iscc-kit/batch';
import type { CatalogEdition } from '../../match/checks.ts';
import type { Store } from '../store-contract.ts';
import type { SyncProgress } from './events.ts';
import type { JobQueue } from './jobs.ts';
import type { ReadSettings } from '../../common/reading.ts';
import type { DueOptions } from './rules.ts';
import type { Whereabouts } from './whereabouts.ts';

export interface SyncOptions extends ReadSettings {
  /** It reads the files, and its plugins say how. */
  pool: Pool;
  /** Leave the reading to this queue's workers. */
  queue?: JobQueue | undefined;
  /** Give each part of a file an entry too. It holds for those files from then on. */
  inside?: boolean | undefined;
  /** Read unchanged files again. */
  force?: boolean | undefined;
  /** Take a file whose bytes have changed under the same size and time as the new truth. It implies `force`. */
  acceptCorrupt?: boolean | undefined;
  /** Keep the entries of files that are gone. They are still told as `vanished`. */
  keepVanished?: boolean | undefined;
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: SyncProgress) => void) | undefined;
}

/** What all the steps of one sync share. */
export interface SyncSettings extends Omit<SyncOptions, keyof DueOptions>, DueOptions {
  readonly edition: CatalogEdition;
  readonly store: Store;
  readonly whereabouts: Whereabouts;
}
