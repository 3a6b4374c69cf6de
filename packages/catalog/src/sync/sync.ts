import type { Pool } from '@iscc-kit/batch';
import { checkArray, checkBoolean, checkOptions } from '@iscc-kit/codec/check';
import type { Catalog } from '../catalog.ts';
import { checkPath } from '../entry.ts';
import { enqueue } from './enqueue.ts';
import type { SyncEvent, SyncProgress } from './events.ts';
import type { JobQueue } from './jobs.ts';
import { readDue } from './read-due.ts';
import { checkReading, READ_SETTINGS, type ReadSettings } from './reading.ts';
import { survey } from './survey.ts';

export interface SyncOptions extends ReadSettings {
  /** It reads the files, and its plugins say how. */
  pool: Pool;
  /** Leave the reading to this queue's workers. */
  queue?: JobQueue;
  /** Read unchanged files again. */
  force?: boolean;
  /** Keep the entries of files that are gone. They are still told as `vanished`. */
  keepVanished?: boolean;
  signal?: AbortSignal;
  onProgress?: (progress: SyncProgress) => void;
}

const NAMES = [...READ_SETTINGS, 'pool', 'queue', 'force', 'keepVanished', 'signal', 'onProgress'];

async function checkSync(paths: readonly string[], options: SyncOptions): Promise<void> {
  checkArray('paths', paths);
  for (const path of paths) checkPath(path);
  checkOptions(options, NAMES);
  checkBoolean('force', options.force ?? false);
  checkBoolean('keepVanished', options.keepVanished ?? false);
  await checkReading(options);
}

/**
 * Brings a catalog in step with files and folders: it reads what is new or changed, and drops what has
 * vanished. The work goes on as the events are taken, and may be left at any point.
 */
export async function* syncFolders(
  catalog: Catalog,
  paths: readonly string[],
  options: SyncOptions,
): AsyncGenerator<SyncEvent, void, void> {
  await checkSync(paths, options);
  const { edition = 'iso', pool, queue, keepVanished } = options;
  const terms = { ...options, edition, plugins: pool.plugins };
  const { due, unchanged, vanished } = yield* survey(catalog, paths, terms);
  for (const path of unchanged) yield { status: 'unchanged', path };
  for (const path of vanished) {
    if (!keepVanished) await catalog.remove(path, edition);
    yield { status: 'vanished', path };
  }
  yield* queue ? enqueue(queue, [...due.keys()], terms) : readDue(catalog, due, terms);
}
