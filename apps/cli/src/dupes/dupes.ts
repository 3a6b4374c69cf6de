import type { Pool } from '@iscc-kit/batch';
import { isKind } from '@iscc-kit/batch/internal/paths';
import { defaultCacheFile, findDuplicateFiles } from '@iscc-kit/catalog';
import type { Duplicates, DuplicatesOptions } from '@iscc-kit/catalog';
import { readSettingsOf } from 'iscc-kit';
import { checkStdinOnce, isFolder, refuseUrls, STDIN } from '../arguments.ts';
import { showCount, type MatchFlags } from '../matching.ts';
import { withPool } from '../pool.ts';
import { fail, inform, outliveReader, print, printJson, UsageError, warn } from '../terminal.ts';
import { describeGroup, describeTotal } from './listing.ts';
import { describeSkipped } from './reasons.ts';
import { listRedundant } from './redundant.ts';
import type { Findings } from './report/data.ts';
import { checkReportPath } from '../report-path.ts';
import { withStdinAsFile } from './stdin.ts';
import { reasonOf, wordsOf } from '../terminal.ts';

export interface DupesFlags extends MatchFlags {
  html?: string;
  keep?: string[];
  redundant?: 'identical' | 'same';
  null?: boolean;
  identical?: boolean;
  inside?: boolean;
  minSize?: number;
  exclude?: string[];
  cache: boolean;
}

/** Files of every type are expected here, and are matched by their bytes. */
const EXPECTED = /^(?:UNKNOWN_TYPE|ARCHIVE|EMPTY_FILE|NO_NAME)$/;

function checkFlags(
  paths: readonly string[],
  { html, keep = [], redundant, null: isNull }: DupesFlags,
): void {
  checkStdinOnce(paths);
  refuseUrls(paths);
  if (isNull && !redundant) throw new UsageError('-0 goes with --redundant.');
  if (redundant && paths.includes(STDIN))
    throw new UsageError('--redundant takes no standard input.');
  const wrong = keep.find((folder) => !isFolder(folder));
  if (wrong !== undefined) throw new UsageError(`--keep ${wrong}: There is no such folder.`);
  if (html !== undefined) checkReportPath(html, 'dupes');
}

async function search(pool: Pool, paths: readonly string[], flags: DupesFlags) {
  const { keep, exclude, minSize, radius, html } = flags;
  const failures: Findings['failures'] = [];
  const warnings: Findings['warnings'] = [];
  const options: DuplicatesOptions = {
    ...readSettingsOf(flags),
    pool,
    inside: flags.inside,
    keep,
    exclude,
    minSize,
    radius,
    // Only exact copies are asked for, unless a report is to show the others too.
    identical: flags.identical ?? (flags.redundant === 'identical' && html === undefined),
    codes: Boolean(flags.json) || html !== undefined,
    skip: html === undefined ? [] : [html],
    cache: flags.cache ? defaultCacheFile() : undefined,
    onProgress: ({ phase, done, total, path }) =>
      showCount(done, total, phase === 'looking' ? `looking at ${path}` : path),
    onNotice({ path, error, warnings: all = [] }) {
      if (error) fail(error);
      if (error) failures.push({ path, message: reasonOf(error) });
      const unexpected = all.filter(({ code }) => !EXPECTED.test(code));
      warn(path, unexpected);
      warnings.push(...unexpected.map((one) => ({ path, message: wordsOf(one) })));
    },
  };
  return withStdinAsFile(paths, async (all) => ({
    ...(await findDuplicateFiles(all, options)),
    failures,
    warnings,
  }));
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
    const skipped = describeSkipped(found.skipped);
    if (skipped) inform(skipped);
    if (!flags.redundant) await list(found, flags);
    const { html, identical: onlyIdentical = false } = flags;
    if (!flags.redundant && html === undefined) return;
    const redundant = await listRedundant(found.groups, pool, flags);
    if (html === undefined) return;
    // A misspelt folder or a disk that isn't mounted must not cost the last report.
    if (found.files === 0 && isKind(html, 'isFile'))
      return fail(`No file was read, so ${html} is left as it was.`);
    const { writeReport } = await import('./report.ts');
    await writeReport(html, { ...found, redundant, onlyIdentical }, pool, readSettingsOf(flags));
  });
}
