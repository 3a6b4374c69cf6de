import type { Found, Pool } from '@iscc-kit/batch';
import { realPath } from '@iscc-kit/batch/paths';
import { findDuplicates, type Group } from '@iscc-kit/catalog';
import { reportFailure, runIn, type Batch } from '../batch.ts';
import { readOptionsOf } from '../flags.ts';
import {
  counted,
  describeDistances,
  describeSize,
  longUnitsBatch,
  showCount,
  type MatchFlags,
} from '../matching.ts';
import { walkArguments, withPool } from '../pool.ts';
import { inform, outliveReader, paint, print, printable, printJson, warn } from '../terminal.ts';
import { previewTask, type Preview } from './preview.ts';
import { checkReportPath, writeReport, type File } from './report.ts';

export interface DupesFlags extends MatchFlags {
  html?: string;
}

/** A file that two of the paths lead to is one file. As its own duplicate, someone might delete it. */
async function listOnce(paths: readonly string[], skipped?: string): Promise<Found[]> {
  const seen = new Set(skipped ? [realPath(skipped)] : []);
  const files = [];
  for await (const file of walkArguments(paths)) {
    const real = realPath(file.path);
    if (!seen.has(real)) files.push(file);
    seen.add(real);
  }
  return files;
}

async function identifyAll(
  pool: Pool,
  batch: Batch<'identify'>,
  found: readonly Found[],
): Promise<File[]> {
  const files: File[] = [];
  const unread: Found[] = [];
  for await (const outcome of runIn(pool, batch, found)) {
    const { path, result } = outcome;
    await reportFailure(outcome);
    // Files of every type are expected here, and are matched by their bytes.
    warn(
      path,
      result?.warnings?.filter(({ code }) => !/^(?:UNKNOWN_TYPE|EMPTY_FILE|NO_NAME)$/.test(code)),
    );
    if (result) {
      const { iscc, units, untrimmed, filesize, mediatype, mode, width, height } = result;
      files.push({ path, iscc, units, untrimmed, filesize, mediatype, mode, width, height });
    } else unread.push({ path });
    showCount(files.length + unread.length, found.length, path);
  }

  // A damaged or locked file can still be a copy of another.
  if (batch.options.edition !== 'iso') return files;
  for await (const { path, result } of runIn(
    pool,
    { ...batch, method: 'sum', options: { wide: true } },
    unread,
  )) {
    if (result) files.push({ path, units: result.units, filesize: result.filesize });
  }
  return files;
}

function describe({ kind, files }: Group<File>): string {
  const lines = files.map(({ path, filesize, distances, identicalTo }) => {
    const detail = identicalTo ? `identical to ${identicalTo}` : describeDistances(distances ?? {});
    const note = detail && kind !== 'identical' ? `  (${detail})` : '';
    return `  ${describeSize(filesize).padStart(8)}  ${printable(path + note)}`;
  });
  return [paint('bold', kind), ...lines, ''].join('\n');
}

async function previewsOf(pool: Pool, groups: readonly Group<File>[], flags: DupesFlags) {
  const wanted = groups
    .flatMap(({ files }) => files)
    .filter(({ mode, identicalTo }) => !identicalTo && (mode === 'image' || mode === 'text'));
  const previews = new Map<string, Preview>();
  for await (const { path, result } of pool.runAll(previewTask, wanted, readOptionsOf(flags))) {
    previews.set(path, result ?? {});
    showCount(previews.size, wanted.length, path);
  }
  return previews;
}

export async function dupes(paths: string[], flags: DupesFlags): Promise<void> {
  if (flags.html !== undefined) {
    checkReportPath(flags.html);
    outliveReader();
  }
  const batch = await longUnitsBatch(flags);
  const found = await listOnce(paths, flags.html);
  const files = await withPool(flags, (pool) => identifyAll(pool, batch, found));
  const groups = findDuplicates(files, { radius: flags.radius });
  for (const group of groups) await (flags.json ? printJson(group) : print(describe(group)));

  const summary = `${counted(groups.length, 'group')} among ${counted(files.length, 'file')}`;
  if (flags.html !== undefined)
    writeReport(
      flags.html,
      summary,
      groups,
      await withPool(flags, (pool) => previewsOf(pool, groups, flags)),
    );
  if (!flags.json) inform(`${summary}.`);
}
