import type { Pool } from '@iscc-kit/batch';
import {
  checkArray,
  checkBoolean,
  checkOptions,
  checkString,
  invalidArgument,
} from '@iscc-kit/codec/check';
import { readSettingsOf } from 'iscc-kit';
import { checkPath } from '../match/checks.ts';
import { checkReading, READ_SETTINGS, type ReadSettings } from '../common/reading.ts';
import { checkRadius } from '@iscc-kit/prints';
import { NO_CACHE, openCache } from './cache.ts';
import type { DupesSettings, Notice } from './settings.ts';
import { groupByBytes, groupByLook } from '../match/groups/form-groups.ts';
import type { FileGroup } from '../match/groups/group.ts';
import type { DuplicatesProgress } from '../match/groups/asking.ts';
import { createLookers } from './judge.ts';
import { listFiles, type SkippedFolder } from './list.ts';
import { withPins } from './place/pins.ts';
import { readFiles } from './read.ts';

export interface DuplicatesOptions extends ReadSettings {
  /** It reads the files and looks at them. */
  pool: Pool;
  /** Folders whose files are preferred and never redundant. They are searched too. */
  keep?: readonly string[] | undefined;
  /** Patterns in gitignore syntax. */
  exclude?: readonly string[] | undefined;
  /** Files to leave out, such as a report that the caller is about to write. */
  skip?: readonly string[] | undefined;
  /** In bytes. 1 by default, so that empty files form no group. */
  minSize?: number | undefined;
  /** Find only files with the same bytes, and decode nothing. */
  identical?: boolean | undefined;
  /** Search the parts of files too. A part always stays, and no file goes because of one. */
  inside?: boolean | undefined;
  /** With `identical`, `false` leaves out the files' codes, which take most of the time. `units` is then empty. */
  codes?: boolean | undefined;
  radius?: number | undefined;
  /** A file in which results are kept for later runs. */
  cache?: string | undefined;
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: DuplicatesProgress) => void) | undefined;
  /** Called for each file with an error or warnings. A damaged file can still be a copy of another. */
  onNotice?: ((notice: Notice) => void) | undefined;
}

export interface Duplicates {
  /** Those with the largest files first. A file is in at most one. */
  groups: FileGroup[];
  /** How many files and parts were searched. */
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
  'inside',
  'codes',
  'radius',
  'cache',
  'signal',
  'onProgress',
  'onNotice',
];

async function listOptionsOf(paths: readonly string[], options: DuplicatesOptions) {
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
  checkBoolean('inside', options.inside ?? false);
  if (radius !== undefined) checkRadius(radius);
  if (cache !== undefined) checkString('cache', cache);
  await checkReading(options);
  const ownFiles = cache === undefined ? [] : [cache, `${cache}-journal`];
  return { keep, exclude, skip: [...skip, ...ownFiles], minSize, identical, signal };
}

async function settingsOf(options: DuplicatesOptions): Promise<DupesSettings> {
  const { pool, radius, signal } = options;
  const reading = { edition: 'iso' as const, ...readSettingsOf(options) };
  const plugins = pool.plugins.map((one) => [one.name, one.kind === 'extractor' && one.revision]);
  return {
    pool,
    reading,
    inside: options.inside ?? false,
    wantsCodes: !options.identical || options.codes !== false,
    radius,
    signal,
    cacheKey: JSON.stringify([reading, plugins]),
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
  const listOptions = await listOptionsOf(paths, options);
  const listing = await listFiles(paths, listOptions);
  const settings = await settingsOf(options);
  try {
    const { read, searched } = await readFiles(listing.files, listOptions, settings);
    const { radius, onProgress, signal } = settings;
    const files = await withPins(read, listing, signal);
    const groups = listOptions.identical
      ? groupByBytes(files)
      : await groupByLook(files, { ...createLookers(settings), radius, onProgress });
    const gain = groups.reduce((sum, group) => sum + group.gain, 0);
    return { groups, files: searched, gain, skipped: listing.skipped };
  } finally {
    settings.cache.close();
  }
}
