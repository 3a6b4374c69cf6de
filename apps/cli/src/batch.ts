import { IsccError, type IsccRecord, type Kit, type Progress } from 'iscc-kit';
import { thirdPartyOf } from './kit.ts';
import { toSource } from './paths.ts';
import { failed, runTask, type Method, type Outcome, type TaskOptions } from './pool/task.ts';
import { clearStatus, fail, printJson, showStatus, warn } from './terminal.ts';
import { isKind, walk, type Found } from './walk.ts';

export interface Batch<M extends Method> {
  readonly kit: Kit;
  readonly method: M;
  readonly options: TaskOptions;
  readonly jobs: number;
  /** The names that `kit` was loaded with, for the workers to do the same. */
  readonly plugins?: readonly string[];
}

/** A file, with options of its own beside those of the batch. */
type Input = Found & { options?: TaskOptions };

/** How far the workers may get ahead of a slow file whose result has to be printed first. */
const RESULTS_AHEAD = 1000;

const progressOf =
  (path: string) =>
  ({ done, total }: Progress) => {
    if (total && total > 2 ** 24) showStatus(`${Math.floor((100 * done) / total)}% ${path}`);
  };

/** A sum or a plain text meets no decoder that could crash or hang, so a lone one needs no worker. */
async function needsNoWorker(
  { kit, method, options }: Batch<Method>,
  path: string,
): Promise<boolean> {
  if (!isKind(path, 'isFile')) return false;
  if (thirdPartyOf(kit).length > 0) return false;
  if (method === 'sum') return true;
  return (options.mediaType ?? (await kit.detect(toSource(path)).catch(() => ''))) === 'text/plain';
}

/** The outcome for each of `files`, in their order. */
export async function* runAll<M extends Method>(
  batch: Batch<M>,
  files: AsyncIterable<Input> | Iterable<Input>,
): AsyncGenerator<Outcome<M>, void> {
  const { Pool } = await import('./pool/pool.ts');
  const { method, options } = batch;
  const pool = new Pool(batch.jobs, batch.plugins);
  const running: Promise<Outcome<M>>[] = [];
  try {
    for await (const file of files) {
      const { path, error } = file;
      // The workers share the cores, so each has one thread unless it is told otherwise.
      const task = { method, path, options: { threads: 1, ...options, ...file.options } };
      running.push(error ? Promise.resolve(failed(path, error)) : pool.run(task, progressOf(path)));
      if (running.length > RESULTS_AHEAD) yield running.shift()!;
    }
    yield* running;
  } finally {
    pool.close();
    clearStatus();
  }
}

/** The outcome for each file in or among `paths`, in a stable order. */
export async function* runBatch<M extends Method>(
  batch: Batch<M>,
  paths: readonly string[],
): AsyncGenerator<Outcome<M>> {
  const [path] = paths;
  if (path && paths.length === 1 && !isKind(path, 'isDirectory')) yield runOne(batch, path);
  else yield* runAll(batch, walk(paths));
}

/** The outcome for one file. */
export async function runOne<M extends Method>(batch: Batch<M>, path: string): Promise<Outcome<M>> {
  const { kit, method } = batch;
  const options = { threads: batch.jobs, ...batch.options };
  if (await needsNoWorker(batch, path))
    return runTask(kit, { method, path, options }, progressOf(path));
  const outcomes = runAll(batch, [{ path, options }]);
  const { value } = await outcomes.next();
  await outcomes.return();
  return value!;
}

/** The record of one file, with its warnings printed. A failure is thrown. */
export async function resultOf(batch: Batch<'identify'>, path: string): Promise<IsccRecord> {
  const { result, error } = await runOne(batch, path);
  if (error) throw new IsccError(error.code, error.message);
  warn(path, result.warnings);
  return result;
}

/** An error goes to stderr, and with `--json` among the results too. */
export async function reportFailure({ path, error }: Outcome, json = false): Promise<void> {
  if (!error) return;
  fail(error.message);
  if (json) await printJson({ path, error });
}
