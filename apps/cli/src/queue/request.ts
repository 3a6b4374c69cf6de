import type { ReadFlags } from '../flags.ts';

/** What travels with a job. Workers of later versions read it, so fields can only be added. */
export interface Request extends Omit<ReadFlags, 'plugin'> {
  readonly force?: boolean;
  /** The names that the enqueuer's plugins declare. They are compared, and never loaded. */
  readonly needs?: readonly string[];
  /** Size and time when it was enqueued, so that a file that changes while it is read makes a new request. */
  readonly stamp?: string;
}
