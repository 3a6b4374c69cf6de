import type { Dossier, Failure, Item } from '@iscc-kit/catalog';
import type { Job, StoreAccess } from '@iscc-kit/catalog/store';

export type { Job };

export interface JobResult {
  /** An entry or a failure for the job's path and edition. Absent if the catalog is up to date. */
  readonly item?: Item;
  /** With a failure: the file's bytes, so that they can be verified. */
  readonly hash?: Dossier['hash'];
  /** Only then does a failure replace a good entry. */
  readonly fileChanged?: boolean;
}

/** `earlier` is what the catalog has for the file. `store` takes the file's parts. A job for which this throws is tried again. */
export type JobReader = (
  job: Job,
  earlier: Item | undefined,
  store: StoreAccess,
) => Promise<JobResult>;

export interface WorkOptions {
  /** How many jobs run at once. 1 by default. */
  readonly concurrency?: number;
  /** After so long without a sign of life from this worker, others take its jobs. 20 by default. */
  readonly takeoverSeconds?: number;
  /** End when nothing is queued or running, on any worker. */
  readonly untilEmpty?: boolean;
  /** Finish the current jobs, and end. */
  readonly signal?: AbortSignal;
  /** Called once a job's outcome is safe. */
  readonly onDone?: (job: Job, item?: Item, earlier?: Item) => void | Promise<void>;
  /** Trouble that the worker outlasts, such as a lost connection. */
  readonly onNotice?: (message: string) => void;
}

export interface QueueStatus {
  readonly queued: number;
  readonly running: number;
  /** `done` and `failed` count the catalog's files, by how their last reading went. */
  readonly done: number;
  readonly failed: number;
  /** How many failed with each error code. */
  readonly reasons: Readonly<Record<string, number>>;
  /** The first ones by path. */
  readonly failures: readonly Failure[];
}

export interface Queue {
  /** All or none. A path and edition has one job at most, which follows its latest request. */
  add(jobs: readonly Job[]): Promise<void>;
  /** `limit` is the most `failures` to give, 20 by default. */
  status(options?: { limit?: number }): Promise<QueueStatus>;
  work(read: JobReader, options?: WorkOptions): Promise<void>;
  close(): Promise<void>;
}
