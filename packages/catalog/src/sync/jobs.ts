/** What passes through a queue, between a sync and the workers that read for it. */
import type { Limits, ReadOptions } from 'iscc-kit';
import type { CatalogEdition } from '../entry.ts';

/** Workers of later versions read it, so fields can only be added. */
export interface Request {
  readonly mediaType?: string;
  readonly encoding?: string;
  readonly profile?: ReadOptions['profile'];
  readonly limit?: Partial<Limits>;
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
  readonly request?: object;
}

/** Such as the queue of `@iscc-kit/catalog-postgres`. */
export interface JobQueue {
  add(jobs: readonly Job[]): Promise<void>;
}
