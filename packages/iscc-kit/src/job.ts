import { platform } from '#platform';
import type { Registry, UnitOptions } from '@iscc-kit/registry';
import type { Settings } from './settings.ts';
import type { Source } from './source/source.ts';
import type { Store } from './source/store.ts';

/** The work on one source, from opening it to closing it. */
export interface FileJob {
  readonly registry: Registry;
  readonly source: Source;
  readonly settings: Settings;
  /** The name for a work that has no title. */
  readonly fallbackName?: string;
  /** Fires when the caller aborts, and when the job ends while a part of it is still running. */
  readonly signal: AbortSignal;
  readonly unitOptions: UnitOptions;
  /** Set for a download or a part, which had to be opened to learn its name. */
  readonly store?: Store;
  closeAtEnd(store: Store): Promise<void>;
  /** Throws if a file that is open has changed since it was opened. */
  checkUnchanged(): Promise<void>;
  /** Aborts the job if `work` takes longer than the time limit. */
  inTime<T>(work: Promise<T>): Promise<T>;
}

/** A file that is open, with what is known of its name and type. */
export interface Located {
  readonly store: Store;
  readonly filename: string | undefined;
  readonly mediaType?: string | undefined;
}

export function unitOptionsOf(settings: Settings, signal: AbortSignal): UnitOptions {
  const { bits, trim, prints, partial = false, threads = platform.cores } = settings;
  const { byteOffsets = false, untrimmed = false, variants = false, timeline = false } = settings;
  const granular = settings.granular === true;
  return {
    bits,
    partial,
    trim,
    granular,
    byteOffsets,
    untrimmed,
    variants,
    timeline,
    prints,
    threads,
    signal,
  };
}
