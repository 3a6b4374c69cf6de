import type { IsccError } from '@iscc-kit/codec';
import type { Entry, Failure } from '../entry.ts';

/** What a sync did about one path. It is told only once it is safe in the catalog or the queue. */
export type SyncEvent = { readonly path: string } & (
  | { readonly status: 'added' | 'changed'; readonly item: Entry }
  | { readonly status: 'failed'; readonly item: Failure }
  | { readonly status: 'unchanged' | 'vanished' | 'queued' }
  | { readonly status: 'kept'; readonly reason: string }
  | { readonly status: 'unreachable'; readonly error: IsccError }
);

export interface SyncProgress {
  /** First the folders are looked through, then the files that are due are read. */
  readonly phase: 'looking' | 'reading';
  readonly path: string;
  /** In files. */
  readonly done: number;
  readonly total?: number;
}
