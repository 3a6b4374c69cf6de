/** The search for files, with all that is inside them. */
import { walk, type Input, type Opened, type Pool } from '@iscc-kit/batch';
import { IsccError } from '@iscc-kit/codec';
import { checkBoolean, invalidArgument, throwIfAborted } from '@iscc-kit/codec/check';
import { partPath, type IdentifyOptions, type PartOutcome, type Source } from 'iscc-kit';
import {
  checkReading,
  matchingOptions,
  READ_SETTINGS,
  WITH_PASSAGES,
} from '../../common/reading.ts';
import type { ReadSettings } from '../../common/reading.ts';
import type { Catalog } from '../catalog.ts';
import { storeOf } from '../revise.ts';
import { checkSearchOptions } from './options.ts';
import { resultsOf, summarized, type SearchResult } from './results.ts';
import { findWorks, type WorkSearchOptions } from './works.ts';

export interface FileSearchOptions extends ReadSettings, WorkSearchOptions {
  /** It reads the files. */
  pool: Pool;
  signal?: AbortSignal | undefined;
  /** Called before each file or part is looked up. */
  onProgress?: ((progress: { readonly query: string }) => void) | undefined;
}

type Paths = Iterable<string | Input<never>> | AsyncIterable<string | Input<never>>;
type Results = AsyncGenerator<SearchResult, void, void>;

const NAMES = ['pool', 'signal', 'onProgress', 'limit', 'history', 'checkFiles', 'onlyPassages'];

async function identifyOptionsOf(options: FileSearchOptions): Promise<IdentifyOptions> {
  checkSearchOptions(options, ...NAMES, ...READ_SETTINGS);
  checkBoolean('onlyPassages', options.onlyPassages ?? false);
  await checkReading(options);
  const { edition = 'iso', signal } = options;
  const more = { ...WITH_PASSAGES, prints: 'query', variants: true, otherProfile: true } as const;
  return { ...matchingOptions(options), ...(edition === 'iso' && more), omissions: true, signal };
}

/** A cut archive throws at its end. That is its own failure, and ends no search. */
async function* outcomesOf({ record, parts }: Opened): AsyncGenerator<PartOutcome, void, void> {
  yield { result: record };
  try {
    yield* parts;
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
    yield { error };
  }
}

async function* searchEach(
  catalog: Catalog,
  path: string,
  file: Opened,
  options: FileSearchOptions,
): Results {
  for await (const { part, result, error } of outcomesOf(file)) {
    const query = partPath(path, part);
    throwIfAborted(options.signal);
    options.onProgress?.({ query });
    if (error) yield { status: 'failed', query, error };
    else {
      // A scan's pages are its parts, and have their own turn.
      const record = result.mode === 'text' ? { ...result, imagePrints: undefined } : result;
      yield* resultsOf(query, result, await findWorks(storeOf(catalog), record, options));
    }
  }
}

/** Whoever made a delivery must not be able to hide a file in it. */
async function* filesIn(paths: Paths): AsyncGenerator<Input<never>> {
  if (typeof paths === 'string')
    throw invalidArgument('paths', 'an array or another iterable', paths);
  for await (const one of paths)
    yield* typeof one === 'string' ? walk([one], { complete: true }) : [one];
}

/**
 * Searches for each file in or among `paths` and for each of its parts, as whole works and by their passages.
 * The results come in the order of the files.
 */
export async function* searchFiles(
  catalog: Catalog,
  paths: Paths,
  options: FileSearchOptions,
): Results {
  const identifyOptions = await identifyOptionsOf(options);
  for await (const { path, result, error } of options.pool.identifyAllInside(
    filesIn(paths),
    identifyOptions,
  )) {
    if (error) yield { status: 'failed', query: path, error };
    else yield* summarized(searchEach(catalog, path, result, options));
  }
}

/** As `searchFiles`, for one source of any kind. If it can't be read at all, that is an error and no result. */
export async function* searchSource(
  catalog: Catalog,
  source: Source,
  { filename, ...options }: FileSearchOptions & { filename: string },
): Results {
  const parts = options.pool.identifyInside(source, {
    ...(await identifyOptionsOf(options)),
    filename,
  });
  const record = (await parts.next()).value!.result!;
  yield* summarized(searchEach(catalog, filename, { record, parts }, options));
}
