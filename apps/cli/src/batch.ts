/** The files of a command, read in a pool and with their progress shown. */
import type { Input, Outcome, Pool } from '@iscc-kit/batch';
import {
  IsccError,
  partPath,
  type IdentifyOptions,
  type IsccRecord,
  type Kit,
  type Progress,
  type Sum,
} from 'iscc-kit';
import { splitPart, withSlashes } from '@iscc-kit/batch/internal/paths';
import { isFile, isFolder, isUrl, sourceOf, STDIN } from './arguments.ts';
import { early } from './early-worker.ts';
import { hasThirdParty } from './kit.ts';
import type { PoolFlags } from './pool.ts';
import { clearStatus, fail, inform, printable, printJson, showStatus, warn } from './terminal.ts';

type Method = 'identify' | 'sum' | 'softBinding' | 'extractText';
type ResultOf<M extends Method> = Awaited<ReturnType<Kit[M]>>;
type Options = IdentifyOptions & { wide?: boolean };
type Files = AsyncIterable<Input<Options>> | Iterable<Input<Options>>;

export interface Batch<M extends Method> extends PoolFlags {
  /** This process's own, with the same plugins as the pool. */
  readonly kit: Kit;
  readonly method: M;
  readonly options: Options;
}

const progressOf =
  (path: string) =>
  ({ phase, done, total }: Progress) => {
    const share = total
      ? `${Math.floor((100 * done) / total)}%`
      : `${Math.floor(done / 2 ** 20)} MiB`;
    if (phase === 'download') showStatus(`Fetching ${share} ${path}`);
    else if (total && total > 2 ** 24) showStatus(`${share} ${path}`);
  };

/** A kit names a file as it was given to it, which may be as a URL, and a stream not at all. */
export const naming = (path: string, error: IsccError) =>
  IsccError.from(error, { subject: path === STDIN ? 'standard input' : path });

async function* inputsOf(files: Files): AsyncGenerator<Input<Options>> {
  for await (const file of files) {
    const options = { ...file.options, onProgress: progressOf(file.path) };
    yield {
      ...file,
      options,
      source: file.path === STDIN || isUrl(file.path) ? sourceOf(file.path) : undefined,
    };
  }
}

/** The outcome for each of `files`, in their order. */
export async function* runIn<M extends 'identify' | 'sum'>(
  pool: Pool,
  { method, options }: Batch<M>,
  files: Files,
): AsyncGenerator<Outcome<ResultOf<M>>, void> {
  for await (const outcome of pool[`${method}All`](inputsOf(files), options)) {
    const { path, error } = outcome;
    yield error
      ? { path, error: path === STDIN ? naming(path, error) : error }
      : (outcome as Outcome<ResultOf<M>>);
  }
}

/** The outcome for each file in or among `paths`, in a stable order. */
export async function* runBatch<M extends 'identify' | 'sum'>(
  batch: Batch<M>,
  paths: readonly string[],
): AsyncGenerator<Outcome<ResultOf<M>>, void, void> {
  const [path] = paths;
  if (path && paths.length === 1 && !isFolder(path)) return yield runOne(batch, path);
  const { openPool, walkArguments } = await import('./pool.ts');
  const pool = await openPool(batch);
  try {
    yield* runIn(pool, batch, walkArguments(paths));
  } finally {
    clearStatus();
    await pool.close();
  }
}

/** As `runBatch`, with each file followed by its parts. An archive that is cut off ends with its error. */
export async function* runInside(
  batch: Batch<'identify'>,
  paths: readonly string[],
): AsyncGenerator<Outcome<IsccRecord> & { part?: string }, void, void> {
  const { openPool, walkArguments } = await import('./pool.ts');
  const pool = await openPool(batch);
  try {
    const files = inputsOf(walkArguments(paths));
    for await (const { path: file, result, error } of pool.identifyAllInside(
      files,
      batch.options,
    )) {
      try {
        if (error) throw error;
        yield { path: file, result: result.record };
        for await (const outcome of result.parts) {
          const [path, { part }] = [partPath(file, outcome.part), outcome];
          yield outcome.error
            ? { path, part, error: naming(path, outcome.error) }
            : { path, ...outcome };
        }
      } catch (thrown) {
        if (!(thrown instanceof IsccError)) throw thrown;
        yield { path: file, error: naming(file, thrown) };
      }
    }
  } finally {
    clearStatus();
    await pool.close();
  }
}

/** A sum or a file of a light type meets no decoder that could crash or hang, so a lone one needs no worker. */
async function needsNoWorker({ kit, method, options }: Batch<Method>, path: string) {
  if (hasThirdParty(kit)) return false;
  // Finding a part takes its file's extractor.
  if (method === 'sum') return !splitPart(path);
  if (options.parts) return false;
  // Asking for the type would only hold up a worker that has started anyway.
  if (early.worker || !isFile(path)) return false;
  const type = options.mediaType ?? (await kit.detect(sourceOf(path)).catch(() => undefined));
  return kit.plugins.some(
    (plugin) => plugin.kind === 'extractor' && plugin.lightTypes?.includes(type ?? ''),
  );
}

/** The outcome for one file. */
export async function runOne<M extends Method>(
  batch: Batch<M>,
  path: string,
): Promise<Outcome<ResultOf<M>>> {
  const threads = batch.method !== 'extractText' && { threads: batch.jobs ?? 1 };
  const options = { ...threads, ...batch.options, onProgress: progressOf(path) };
  const source = sourceOf(path);
  const run = (kit: Kit) => kit[batch.method](source, options) as Promise<ResultOf<M>>;
  try {
    if (await needsNoWorker(batch, path)) return { path, result: await run(batch.kit) };
    const { withPool } = await import('./pool.ts');
    return { path, result: await withPool({ ...batch, jobs: 1 }, run) };
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    return { path, error: naming(path, error) };
  }
}

/** The outcome for a folder as a whole. Its path ends in the slash that marks a tree's line. */
export async function runTree(
  { kit, options, jobs }: Batch<'sum'>,
  folder: string,
): Promise<Outcome<Sum>> {
  const { sumTree } = await import('./pool.ts');
  const path = withSlashes(folder).replace(/\/?$/, '/');
  const onProgress = ({ done }: Progress) => {
    if (done > 2 ** 24) showStatus(`${Math.floor(done / 2 ** 20)} MiB ${path}`);
  };
  try {
    return {
      path,
      result: await sumTree(kit, folder, { wide: options.wide, threads: jobs, onProgress }),
    };
  } catch (error) {
    if (!(error instanceof IsccError)) throw error;
    return { path, error };
  } finally {
    clearStatus();
  }
}

/** As `runBatch`, with each record kept in a sidecar. A sidecar that can't be written is reported here. */
export async function* runWithSidecars(
  batch: Batch<'identify'>,
  paths: readonly string[],
): AsyncGenerator<Outcome<IsccRecord>, void, void> {
  const { identifyWithSidecars, openPool, walkArguments } = await import('./pool.ts');
  const pool = await openPool(batch);
  try {
    const files = inputsOf(walkArguments(paths));
    for await (const outcome of identifyWithSidecars(pool, files, batch.options)) {
      const { path, result, error } = outcome;
      if (result?.error) fail(result.error);
      if (result?.backup) inform(printable(`${path}: Its old sidecar is kept as ${result.backup}`));
      yield error ? { path, error } : { path, result: result.record };
    }
  } finally {
    clearStatus();
    await pool.close();
  }
}

/** The record of one file, with its warnings printed. A failure is thrown. */
export async function resultOf(batch: Batch<'identify'>, path: string): Promise<IsccRecord> {
  const { result, error } = await runOne(batch, path);
  if (error) throw error;
  warn(path, result.warnings);
  return result;
}

/** An error goes to stderr, and with `--json` among the results too. */
export async function reportFailure(
  { path, part, error }: Outcome<unknown> & { part?: string },
  json = false,
): Promise<void> {
  if (!error) return;
  fail(error);
  if (json) await printJson({ path, part, error });
}
