import type { Catalog, Match, MatchKind, SharedPassage } from '@iscc-kit/catalog';
import queryTask from '@iscc-kit/catalog/query-task';
import { clean } from '@iscc-kit/normalize';
import { readSettingsOf, type IsccRecord } from 'iscc-kit';
import { isFile, forPool, sourceOf } from '../arguments.ts';
import { resultOf, type Batch } from '../batch.ts';
import { describeDistances, longUnitsBatch, type MatchFlags } from '../matching.ts';
import { withPool } from '../pool.ts';
import { codeIn, joinPrefixes } from '../subject.ts';
import { fail, inform, paint, print, printable, printJson, UsageError, warn } from '../terminal.ts';
import { withoutFeatures } from './report.ts';
import type { Work } from './open.ts';

const EXCERPT_LENGTH = 70;

/** A search compares only codes, and those can't tell a copy from a look-alike. */
const WORDS: Record<MatchKind, string> = {
  identical: 'identical',
  'same data': 'similar data',
  'same content': 'very similar',
  similar: 'similar',
  'same title': 'same title',
};

function marksOf({ ended, isGone }: Pick<Match, 'ended' | 'isGone'>): string {
  const day = ended?.time.slice(0, 10);
  const past =
    ended?.reason === 'unreadable'
      ? `last good codes: unreadable since ${day}`
      : `earlier entry: ${ended?.reason} on ${day}`;
  const marks = [...(ended ? [past] : []), ...(isGone ? ['the file is gone'] : [])];
  return marks.length > 0 ? `  ${paint('yellow', printable(`[${marks.join('; ')}]`))}` : '';
}

async function searchWhole(
  catalog: Catalog,
  query: string | IsccRecord[],
  edition: string,
  flags: MatchFlags & { history?: boolean },
) {
  const matches = await catalog.search(query, {
    radius: flags.radius,
    history: flags.history,
    checkFiles: true,
  });
  for (const { entry, kind, distances, ...state } of matches) {
    const roles = kind === 'same title' ? ['meta' as const] : undefined;
    const detail = kind === 'identical' ? '' : `  (${describeDistances(distances, roles)})`;
    if (flags.json) await printJson({ ...withoutFeatures(entry), kind, distances, ...state });
    else
      await print(
        `${paint('bold', WORDS[kind].padEnd(12))}  ${printable(entry.path)}${detail}${marksOf(state)}`,
      );
  }
  if (matches.length === 0) inform(`No entry of edition ${edition} matches.`);
}

/** As m:ss. */
function clock(time: number): string {
  const seconds = Math.max(0, Math.round(time));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

function describeClip({ query, ...entry }: SharedPassage): string {
  const [here, there] = [entry, query].map(
    ({ offset, size }) => `${clock(offset)}-${clock(offset + size)}`,
  );
  return `  ${here} ${entry.distance === 0 ? 'is' : 'is like'} ${there} of the query`;
}

function describePassage(passage: SharedPassage, characters?: string[]): string {
  const { offset, size, distance, query, unit = 'characters' } = passage;
  if (unit === 'seconds') return describeClip(passage);
  const start = characters?.slice(
    query.offset,
    query.offset + Math.min(query.size, EXCERPT_LENGTH),
  );
  const excerpt = start
    ? `\n    "${printable(start.join('').replace(/\s+/g, ' ').trim())}..."`
    : '';
  const here = `${unit} ${offset}-${offset + size}`;
  const there = `${unit === 'bytes' ? 'characters ' : ''}${query.offset}-${query.offset + query.size} of the query`;
  return `  ${here} ${distance === 0 ? 'are' : 'are like'} ${there}${excerpt}`;
}

async function searchPassages(
  catalog: Catalog,
  batch: Batch<'identify'>,
  path: string,
  flags: MatchFlags,
) {
  const record = await resultOf(
    { ...batch, options: { ...batch.options, granular: true, timeline: true } },
    path,
  );
  if (!record.features) return fail(`${path}: It has no text or video to take passages from.`);
  const matches = await catalog.searchPassages(record, { radius: flags.radius, checkFiles: true });
  if (matches.length === 0) return inform('No entry shares a passage with it.');

  const canQuote =
    !flags.json && record.mode === 'text' && isFile(path) && (record.characters ?? 0) < 10_000_000;
  const characters = canQuote
    ? [...clean((await batch.kit.extractText(sourceOf(path), readSettingsOf(flags))).text)]
    : undefined;
  for (const { entry, passages, ...state } of matches) {
    const lines = passages.map((passage) => describePassage(passage, characters));
    if (flags.json) await printJson({ ...withoutFeatures(entry), passages, ...state });
    else await print([paint('bold', printable(entry.path)) + marksOf(state), ...lines].join('\n'));
  }
}

export const search: Work<MatchFlags & { passages?: boolean; history?: boolean }> = {
  async run(catalog, words, flags) {
    const [subject, other] = joinPrefixes(words);
    if (subject === undefined || other !== undefined)
      throw new UsageError('search takes one file or code.');
    const code = codeIn(subject);
    if (flags.passages && (code || flags.edition !== 'iso')) {
      throw new UsageError('--passages needs a file, and edition iso.');
    }
    if (code) return searchWhole(catalog, subject, code.edition, flags);
    const batch = await longUnitsBatch(flags);
    if (flags.passages) return searchPassages(catalog, batch, subject, flags);
    // The pool keeps a copy of a stream, which the task may read twice.
    const source = forPool(subject);
    const records = await withPool(flags, (pool) => pool.run(queryTask, source, batch.options));
    warn(subject, records[0].warnings);
    return searchWhole(catalog, records, flags.edition, flags);
  },
};
