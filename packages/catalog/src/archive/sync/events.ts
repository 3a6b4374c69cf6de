import type { IsccError } from '@iscc-kit/codec';
import type { Key } from '../dossier.ts';
import type { Entry, Failure, Item } from '../entry.ts';
import { corruption, statusOf, type Cause } from './rules.ts';
import { failureOf } from '../failure.ts';

/** What a sync did about one path. It is told only once it is safe in the catalog or the queue. */
export type SyncEvent = { readonly path: string } & (
  | { readonly status: 'added' | 'changed' | 'updated'; readonly item: Entry }
  | { readonly status: 'moved'; readonly item: Entry; readonly from: string }
  | { readonly status: 'failed' | 'corrupt'; readonly item: Failure }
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

export function corruptEvent(file: Key): SyncEvent {
  return { status: 'corrupt', path: file.path, item: failureOf(file, corruption(file.path)) };
}

/** What to tell of a file that was read. `item` is absent where its entry was up to date. */
export function eventOf(
  path: string,
  item: Item | undefined,
  earlier: Item | undefined,
  cause?: Cause,
): SyncEvent {
  if (item?.error)
    return { status: item.error.code === 'FILE_CORRUPT' ? 'corrupt' : 'failed', path, item };
  const status = item ? statusOf(earlier, item, cause) : 'unchanged';
  return !item || status === 'unchanged' ? { status: 'unchanged', path } : { status, path, item };
}
