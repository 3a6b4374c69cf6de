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
import { confirmCopies } from './confirm.ts';
import type { Context, DuplicatesProgress, Notice } from './context.ts';
import { describeGroup, type CopySet } from './describe.ts';
import type { FileGroup } from './group.ts';
import { createJudge } from './judge.ts';
import { listFiles } from './list.ts';
import { readFiles } from './read.ts';
import { joinSimilar } from './similar.ts';
import { versionsOf, type Version } from './version.ts';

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
}

const NAMES = [
  ...READ_SETTINGS,
  'pool',
  'keep',
  'exclude',
  'skip',
  'minSize',
  'identical',
  'radius',
  'cache',
  'signal',
  'onProgress',
  'onNotice',
];

/** Rises when what is cached changes for a reason that no plugin's revision shows. */
const CACHE_REVISION = 1;

async function checkedTerms(paths: readonly string[], options: DuplicatesOptions) {
  checkOptions(options, NAMES);
  const {
    keep = [],
    exclude = [],
    skip = [],
    minSize = 1,
    identical = false,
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
  if (radius !== undefined) checkRadius(radius);
  if (cache !== undefined) checkString('cache', cache);
  await checkReading(options);
  const ownFiles = cache === undefined ? [] : [cache, `${cache}-journal`];
  return { keep, exclude, skip: [...skip, ...ownFiles], minSize, identical, signal };
}

async function contextOf(options: DuplicatesOptions): Promise<Context> {
  const { pool, edition = 'iso', mediaType, encoding, limits, radius, signal } = options;
  const reading = { edition, mediaType, encoding, limits };
  const plugins = pool.plugins.map((one) => [one.name, one.kind === 'extractor' && one.revision]);
  return {
    pool,
    reading,
    radius,
    signal,
    circumstances: JSON.stringify([CACHE_REVISION, reading, plugins]),
    cache: options.cache === undefined ? NO_CACHE : await openCache(options.cache),
    onProgress: options.onProgress ?? (() => {}),
    onNotice: options.onNotice ?? (() => {}),
  };
}

/** Each group as its sets of copies, the central one first. */
async function lookInto(
  versions: readonly Version[],
  context: Context,
): Promise<[CopySet, ...CopySet[]][]> {
  const judge = createJudge(context);
  const copies = await confirmCopies(versions, judge, context);
  const similar = await joinSimilar([...copies.keys()], judge, context);
  const members = new Set([...similar.values()].flatMap((looks) => [...looks.keys()]));
  const centres = [...copies].filter(([keeper]) => !members.has(keeper));
  return centres.map(([centre, own]) => {
    const others: CopySet[] = [];
    for (const [member, look] of similar.get(centre) ?? []) {
      const theirs = copies.get(member)!;
      // In a crowd, this may be the first look at these two.
      if (look.isSame && centre.place < member.place && theirs.length === 0) own.push(member);
      else others.push({ versions: [member, ...theirs], look });
    }
    return [{ versions: [centre, ...own] }, ...others];
  });
}

const largestIn = ({ files }: FileGroup) =>
  files.reduce((most, { filesize }) => Math.max(most, filesize), 0);

/**
 * Finds the files in or among `paths` that are copies of each other, and those that only look it. Codes find
 * the candidates, and a look at the files decides. No file is changed.
 */
export async function findDuplicateFiles(
  paths: readonly string[],
  options: DuplicatesOptions,
): Promise<Duplicates> {
  const terms = await checkedTerms(paths, options);
  const listed = await listFiles(paths, terms);
  const context = await contextOf(options);
  try {
    const read = await readFiles(listed, terms.identical, context);
    const versions = versionsOf(read);
    const all = terms.identical
      ? versions.map((one): [CopySet] => [{ versions: [one] }])
      : await lookInto(versions, context);
    const groups = all
      .filter(
        ([
          {
            versions: [keeper, copy],
          },
          other,
        ]) => other ?? copy ?? keeper.files[1],
      )
      .map((sets) => describeGroup(sets, options.radius))
      .map((group) => ({ group, size: largestIn(group) }))
      .sort((a, b) => b.size - a.size || (a.group.files[0]!.path < b.group.files[0]!.path ? -1 : 1))
      .map(({ group }) => group);
    const files = terms.identical ? listed.filter(({ status }) => status).length : read.length;
    return { groups, files, gain: groups.reduce((sum, { gain }) => sum + gain, 0) };
  } finally {
    context.cache.close();
  }
}
