/** What passes through a queue, between a sync and the workers that read for it. */
import type { ReadSettings } from 'iscc-kit';
import type { CatalogEdition } from '../../match/checks.ts';

/** Workers of later versions read it, so fields can only be added. */
export interface Request extends Omit<ReadSettings, 'edition'> {
  /** What `limits` is called in the jobs of format 2 that are still queued. */
  readonly limit?: ReadSettings['limits'];
  readonly inside?: boolean;
  readonly force?: boolean;
  readonly acceptCorrupt?: boolean;
  /** The names that the enqueuer's plugins declare. They are compared, and never loaded. */
  readonly needs?: readonly string[];
  /** The one of those that claims the file's media type or extension. */
  readonly readBy?: string;
  /** Size and time when it was enqueued, so that a file that changes while it is read makes a new request. */
  readonly stamp?: string;
}

export interface Job {
  readonly path: string;
  readonly edition: CatalogEdition;
  /**
   * Whatever the reader needs to know, as plain JSON. The queue knows three fields, which a later request doesn't take
   * away: `needs`, the names of plugins; `readBy`, the one of them that reads the file; and `profile`.
   */
  readonly request?: object;
}

/** Such as the queue of `@iscc-kit/catalog-postgres`. */
export interface JobQueue {
  add(jobs: readonly Job[]): Promise<void>;
}
