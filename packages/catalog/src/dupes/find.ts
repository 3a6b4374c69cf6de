import type { Pool } from '@iscc-kit/batch';
import {
  checkArray,
  checkBoolean,
  checkOptions,
  checkString,
  invalidArgument,
} from '@iscc-kit/codec/check';
import { checkPath } from '../entry.ts';
import { checkReading, READ_SETTINGS, type ReadSettings } from '../sync/reading.ts';
import { checkRadius } from '../thresholds.ts';
import { NO_CACHE, openCache } from './cache.ts';
import type { Context, Notice } from './context.ts';
import { groupByBytes, groupByLook } from './form-groups.ts';
import type { FileGroup } from './group.ts';
import type { DuplicatesProgress } from './inquiry.ts';
import { createJudge } from './judge.ts';
import { listFiles, type SkippedFolder } from './list.ts';
import { withPins } from './place/pins.ts';
import { readFiles } from './read.ts';

export interface DuplicatesOptions extends ReadSettings {
  /** It reads the files and looks at them. */
  pool: Pool;
  /** Folders whose files are preferred and never redundant. They are searched too. */
  keep?: readonly string[];
  /** Patterns in gitignore syntax. */
  exclude?: readonly string[];
  /** Files to leave out, such as a report that the caller is about to write. */
  skip?: readonly string[];
  /** In bytes. 1 by default, so that empty files form no group. */
  minSize?: number;
  /** Find only files with the same bytes, and decode nothing. */
  identical?: boolean;
  /** With `identical`, `false` leaves out the files' codes, which take most of the time. `units` is then empty. */
  codes?: boolean;
  radius?: number;
  /** A file in which results are kept for later runs. */
  cache?: string;
  signal?: AbortSignal;
  onProgress?: (progress: DuplicatesProgress) => void;
  /** Called for each file with an error or warnings. A damaged file can still be a copy of another. */
  onNotice?: (notice: Notice) => void;
}

export interface Duplicates {
  /** Those with the largest files first. A file is in at most one. */
  groups: FileGroup[];
  /** How many files were searched. */
  files: number;
  /** The bytes that removing all copies would free. */
  gain: number;
  /** A folder is searched if it is named itself. */
  skipped: SkippedFolder[];
}

const NAMES = [
  ...READ_SETTINGS,
  'pool',
  'keep',
  'exclude',
  'skip',
  'minSize',
  'identical',
  'codes',
  'radius',
  'cache',
  'signal',
  'onProgress',
  'onNotice',
];

async function checkedTerms(paths: readonly string[], options: DuplicatesOptions) {
  checkOptions(options, NAMES);
  const {
    keep = [],
    exclude = [],
    skip = [],
    minSize = 1,
    identical = false,
    codes = true,
    radius,
    cache,
    signal,
  } = options;
  for (const [name, list] of Object.entries({ paths, keep, skip })) {
    checkArray(name, list);
    for (const path of list) checkPath(path);
  }
  if (!(minSize >= 0) || typeof minSize !== 'number')
    throw invalidArgument('minSize', 'a number of bytes', minSize);
  checkBoolean('identical', identical);
  checkBoolean('codes', codes);
  if (radius !== undefined) checkRadius(radius);
  if (cache !== undefined) checkString('cache', cache);
  await checkReading(options);
  const ownFiles = cache === undefined ? [] : [cache, `${cache}-journal`];
  return { keep, exclude, skip: [...skip, ...ownFiles], minSize, identical, signal };
}

async function contextOf(options: DuplicatesOptions): Promise<Context> {
  const { pool, edition = 'iso', mediaType, encoding, profile, limits, radius, signal } = options;
  const reading = { edition, mediaType, encoding, profile, limits };
  const plugins = pool.plugins.map((one) => [one.name, one.kind === 'extractor' && one.revision]);
  return {
    pool,
    reading,
    wantsCodes: !options.identical || options.codes !== false,
    radius,
    signal,
    circumstances: JSON.stringify([reading, plugins]),
    cache: options.cache === undefined ? NO_CACHE : await openCache(options.cache),
    onProgress: options.onProgress ?? (() => {}),
    onNotice: options.onNotice ?? (() => {}),
  };
}

/**
 * Finds the files in or among `paths` that are copies of each other, and those that only look it. Codes find
 * the candidates, and a look at the files decides. No file is changed.
 */
export async function findDuplicateFiles(
  paths: readonly string[],
  options: DuplicatesOptions,
): Promise<Duplicates> {
  const terms = await checkedTerms(paths, options);
  const listing = await listFiles(paths, terms);
  const context = await contextOf(options);
  try {
    const { read, failed } = await readFiles(listing.files, terms.identical, context);
    const { radius, onProgress, signal } = context;
    const files = await withPins(read, listing, signal);
    const groups = terms.identical
      ? groupByBytes(files)
      : await groupByLook(files, { judge: createJudge(context), radius, onProgress });
    const gain = groups.reduce((sum, group) => sum + group.gain, 0);
    return { groups, files: listing.files.length - failed, gain, skipped: listing.skipped };
  } finally {
    context.cache.close();
  }
}
