/** What passes between a pool and its workers. */
import type { ErrorFields } from '@iscc-kit/codec';
import type { Progress, IdentifyOptions, IsccRecord } from 'iscc-kit';

/** Names the pool's temporary folder to its workers. */
export const FOLDER_VARIABLE = 'ISCC_POOL_FOLDER';

export interface Order {
  readonly task: string;
  readonly module?: string;
  readonly source: string | { readonly href: string } | Uint8Array;
  /** What a relative path starts from. */
  readonly folder?: string;
  readonly options: Pick<IdentifyOptions, 'limits' | 'filename' | 'threads'>;
  readonly wantsProgress: boolean;
  readonly wantsText: boolean;
  readonly wantsOutcomes: boolean;
}

/** An outcome as it passes between processes. One with only a `part` says that this is about to be read. */
export interface SentOutcome {
  readonly part?: string;
  readonly result?: IsccRecord;
  readonly error?: ErrorFields;
}

export type OnOutcome = (outcome: SentOutcome) => void | Promise<void>;

export type Message = Order | 'text taken';

/** Each is a sign of life. `isDone`, `error` or `crash` ends the order. */
export interface Report {
  readonly progress?: Progress;
  readonly text?: string;
  readonly outcome?: SentOutcome;
  readonly isDone?: boolean;
  readonly result?: unknown;
  readonly error?: ErrorFields;
  readonly crash?: string;
}
