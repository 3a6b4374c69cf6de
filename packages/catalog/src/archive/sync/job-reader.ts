/** What a queue's worker makes of one job. */
import { basename, sep } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { isKind, realPath } from '@iscc-kit/batch/internal/paths';
import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import { checkArray, checkOptions } from '@iscc-kit/codec/check';
import { readSettingsOf, type IdentifyOptions } from 'iscc-kit';
import type { Hash } from '../dossier.ts';
import type { Item } from '../entry.ts';
import { checkPath } from '../../match/checks.ts';
import { bytesOf } from '../hashing.ts';
import type { Job, Request } from './jobs.ts';
import { carriedOver, planReading } from './reading.ts';
import { checkPool, missingTools } from '../../common/reading.ts';
import { corruption, isCorrupt, isOutdated, missingPlugins, whyDue } from './rules.ts';
import { stampOf } from './stamp.ts';
import { loadTitleCoders } from '../given/title.ts';
import { discard, storeParts } from './parts.ts';
import type { StoreAccess } from '../store-contract.ts';
import type { SyncEvent } from './events.ts';

interface Reader {
  readonly pool: Pool;
  /** It reads only below these folders. */
  readonly roots: readonly string[];
  /** Called for each part of a file, once it is safe. */
  readonly onPart?: ((event: SyncEvent) => void | Promise<void>) | undefined;
}

type Result = { item?: Item; hash?: Hash; fileChanged?: boolean };

const isBelow = (root: string, path: string) =>
  path.startsWith(root.endsWith(sep) ? root : root + sep);

async function open(pool: Pool, path: string, options: IdentifyOptions, isInside: boolean) {
  try {
    if (!isInside) return { record: await pool.identify(path, options), parts: [] };
    const parts = pool.identifyInside(path, options);
    return { record: (await parts.next()).value!.result!, parts };
  } catch (error) {
    // These are the pool's trouble and not the file's, so the job comes again.
    if (!(error instanceof IsccError) || error.code === 'BUSY' || error.code === 'ABORTED')
      throw error;
    return { error, parts: [] };
  }
}

async function readJob(
  { pool, roots, onPart }: Reader,
  job: Job,
  earlier: Item | undefined,
  store: StoreAccess | undefined,
): Promise<Result> {
  const { path, edition } = job;
  const request: Request = job.request ?? {};
  const { inside, force, acceptCorrupt, needs = [], readBy } = request;
  const settings = { inside, limits: request.limit, ...readSettingsOf({ ...request, edition }) };
  await loadTitleCoders();
  const { plugins } = pool;
  const real = realPath(path);
  const stamp = stampOf(real);
  const cause = whyDue(earlier, stamp, { ...settings, plugins, force });
  const reading = planReading(pool, real, settings, carriedOver(earlier, cause ?? 'forced'));
  // The job ends with this, so the failure has to remember its plugin.
  function failure(code: ErrorCode, reason: string, fileChanged = false, details = {}): Result {
    const item = reading.itemOf({
      path,
      error: new IsccError(code, reason, { subject: path, ...details }),
    });
    return { item: { ...item, readBy: item.readBy ?? readBy }, fileChanged };
  }

  if (!roots.some((root) => isBelow(root, real))) {
    return failure('FILE_UNREADABLE', `It is outside the worker's roots (${roots.join(', ')}).`);
  }
  if (!cause) return {};
  // A pipe or a device would be read for ever.
  if (typeof stamp !== 'string' && !isKind(real, 'isFile')) {
    return failure('FILE_UNREADABLE', 'It is not a regular file.');
  }

  const fileChanged = isOutdated(earlier, stamp);
  const missing = missingPlugins([...needs, earlier?.readBy], plugins);
  if (missing.length > 0) {
    const reason = `The worker lacks plugins that it was enqueued or read with (${missing.join(', ')}).`;
    return failure('INCOMPLETE', reason, fileChanged, {
      remedy: 'Start the worker',
      option: 'plugins',
    });
  }

  const filename = basename(real) === basename(path) ? undefined : basename(path);
  const options = { ...reading.options, filename };
  const opened = await open(pool, real, options, reading.isInside && store !== undefined);

  async function settle(): Promise<Result> {
    const { record: result, error } = opened;
    const item = reading.itemOf(error ? { path, error } : { path, result });
    const [bytes] = await bytesOf(pool, [{ ...item, path: real }]);
    if (realPath(path) !== real)
      return failure('FILE_CHANGED', 'A link took its place while it was read.');
    if (bytes && !earlier?.error && isCorrupt(earlier, bytes) && !acceptCorrupt) {
      return { item: reading.itemOf({ path, error: corruption(path) }) };
    }
    if (item.error) return { item, hash: bytes, fileChanged };
    // Whoever enqueued it doesn't see this machine's warnings, so a poorer code is a failure here.
    const lacks = missingTools(item).map(({ message }) => message);
    if (lacks.length > 0) return failure('INCOMPLETE', lacks.join(' '), fileChanged);
    if (!item.lookedInside || !store) return { item, fileChanged };

    // The parts are stored first, so the job comes again if this worker dies among them.
    const events = storeParts(store, item, opened.parts, plugins);
    for (let step = await events.next(); ; step = await events.next()) {
      if (step.done) return { item: { ...item, lookedInside: step.value }, fileChanged };
      await onPart?.(step.value);
    }
  }
  return settle().finally(() => discard(opened.parts));
}

/** The function for a queue's `work`, which reads the jobs of `syncFolders`. */
export function createJobReader(
  options: Reader,
): (job: Job, earlier: Item | undefined, store?: StoreAccess) => Promise<Result> {
  checkOptions(options, ['pool', 'roots', 'onPart']);
  checkPool(options.pool);
  checkArray('roots', options.roots);
  for (const root of options.roots) checkPath(root);
  const reader = { ...options, roots: options.roots.map(realPath) };
  return (job, earlier, store) => readJob(reader, job, earlier, store);
}
