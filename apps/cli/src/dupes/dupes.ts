import type { Pool } from '@iscc-kit/batch';
import { findDuplicateFiles, type Duplicates, type DuplicatesOptions } from '@iscc-kit/catalog';
import { checkStdinOnce, isFolder, STDIN } from '../arguments.ts';
import { readSettingsOf, showCount, type MatchFlags } from '../matching.ts';
import { withPool } from '../pool.ts';
import { fail, inform, outliveReader, print, printJson, UsageError, warn } from '../terminal.ts';
import { cacheFile } from './cache-file.ts';
import { describeGroup, describeTotal } from './listing.ts';
import { printRedundant } from './redundant.ts';
import { checkReportPath } from './report-path.ts';
import { withStdinAsFile } from './stdin.ts';

export interface DupesFlags extends MatchFlags {
  html?: string;
  keep?: string[];
  redundant?: 'identical' | 'same';
  null?: boolean;
  identical?: boolean;
  minSize?: number;
  exclude?: string[];
  cache: boolean;
}

/** Files of every type are expected here, and are matched by their bytes. */
const EXPECTED = /^(?:UNKNOWN_TYPE|EMPTY_FILE|NO_NAME)$/;

function checkFlags(
  paths: readonly string[],
  { html, keep = [], redundant, null: isNull }: DupesFlags,
): void {
  checkStdinOnce(paths);
  if (isNull && !redundant) throw new UsageError('-0 goes with --redundant.');
  if (redundant && paths.includes(STDIN))
    throw new UsageError('--redundant takes no standard input.');
  const wrong = keep.find((folder) => !isFolder(folder));
  if (wrong !== undefined) throw new UsageError(`--keep ${wrong}: There is no such folder.`);
  if (html !== undefined) checkReportPath(html);
}

async function search(pool: Pool, paths: readonly string[], flags: DupesFlags) {
  const { keep, exclude, minSize, radius, html } = flags;
  const failures: { path: string; message: string }[] = [];
  const options: DuplicatesOptions = {
    ...readSettingsOf(flags),
    pool,
    keep,
    exclude,
    minSize,
    radius,
    // Only exact copies are asked for, unless a report is to show the others too.
    identical: flags.identical ?? (flags.redundant === 'identical' && html === undefined),
    codes: Boolean(flags.json) || html !== undefined,
    skip: html === undefined ? [] : [html],
    cache: flags.cache ? cacheFile() : undefined,
    onProgress: ({ phase, done, total, path }) =>
      showCount(done, total, phase === 'looking' ? `looking at ${path}` : path),
    onNotice({ path, error, warnings }) {
      if (error) fail(error.message);
      if (error) failures.push({ path, message: error.message.replace(`${path}: `, '') });
      warn(
        path,
        warnings?.filter(({ code }) => !EXPECTED.test(code)),
      );
    },
  };
  const found = await withStdinAsFile(paths, (all) => findDuplicateFiles(all, options));
  return { ...found, failures };
}

/** A write takes longer than describing a group. */
const GROUPS_AT_ONCE = 256;

async function list(found: Duplicates, { json }: DupesFlags): Promise<void> {
  const { groups } = found;
  if (json) {
    for (const group of groups) await printJson(group);
    return;
  }
  for (let at = 0; at < groups.length; at += GROUPS_AT_ONCE) {
    const some = groups.slice(at, at + GROUPS_AT_ONCE);
    await print(some.map(describeGroup).join('\n'));
  }
  await print(describeTotal(found));
}

export async function dupes(paths: string[], flags: DupesFlags): Promise<void> {
  checkFlags(paths, flags);
  if (flags.html !== undefined) outliveReader();
  await withPool(flags, async (pool) => {
    const found = await search(pool, paths, flags);
    if (flags.html !== undefined) {
      const { writeReport } = await import('./report.ts');
      await writeReport(flags.html, found, pool, readSettingsOf(flags));
    }
    if (!flags.redundant) return list(found, flags);
    inform(await printRedundant(found.groups, pool, { ...flags, redundant: flags.redundant }));
  });
}
