/** Errors and warnings for a visitor, who can give no option and install nothing. */
import { describeProblem, IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import type { Difference } from '@iscc-kit/look';
import { describeWarning } from '@iscc-kit/registry';
import type { IsccRecord, Warning } from 'iscc-kit';
import { typeName, withTypeNames } from './type-names.ts';

const DECODER_MISSING =
  'The decoder for audio and video could not be downloaded. Check your connection, and try again.';
const PART_MISSING =
  'A part of this page could not be downloaded. Check your connection, and try again.';

/** Browsers say only in words that a download has failed. */
const FAILED_DOWNLOAD = /failed to fetch|dynamically imported module|module script failed/i;

const noOptions = () => undefined;

/** For the failures whose own words are about a program's insides. */
const READER_FAILED = 'The reader failed on this file. The iscc command line may say why.';
const OVER_LIMIT =
  'It is too large or too slow for this page. The iscc command line can be given more room.';

/** A library's own error may stand within a sentence of ours. */
const isOfInsides = (text: string) => /\b[A-Z]\w*Error\b|@iscc-kit\/|\bthe option "/.test(text);

function plainWords(text: string): string {
  if (/\bthe limit "/.test(text)) return OVER_LIMIT;
  return isOfInsides(text) ? READER_FAILED : withTypeNames(text);
}

export function reasonForVisitors(error: unknown): string {
  const isOurs = error instanceof IsccError;
  if (isOurs && (error.option === 'wasmUrl' || error.option === 'startWorker'))
    return DECODER_MISSING;
  if (FAILED_DOWNLOAD.test(messageOf(isOurs ? error.cause : error))) return PART_MISSING;
  if (!isOurs || error.code === 'PLUGIN_FAILED') return READER_FAILED;
  return plainWords(describeProblem(error, noOptions));
}

/** What kept the look from a verdict may be an error's words. */
export const visitorsDifferences = (differences: readonly Difference[]): Difference[] =>
  differences.map((one) =>
    one.type === 'unchecked' ? { ...one, summary: plainWords(one.summary) } : one,
  );

const MORE_FORMATS = 'The iscc command line reads more formats';

/** In place of the library's own. */
const REMEDIES: Partial<Record<Warning['code'], string>> = {
  ARCHIVE: 'Look inside it for the codes of its files',
  NO_NAME: 'Type a title to get one',
  NO_COMPOSITE: 'Type a title to get one',
  PLUGIN_MISSING: MORE_FORMATS,
  TOOL_MISSING: MORE_FORMATS,
  UNKNOWN_TYPE: MORE_FORMATS,
};

function forVisitors(warning: Warning, { mediatype, extractor }: IsccRecord): Warning {
  const { code, subject, message, option } = warning;
  const isUnread = !extractor && REMEDIES[code] === MORE_FORMATS;
  const unread = mediatype
    ? `This page can’t read ${typeName(mediatype)} files.`
    : 'This page doesn’t know the file’s type.';
  const reason = isUnread ? unread : plainWords(warning.reason ?? message);
  const remedy = REMEDIES[code] ?? (option === undefined ? warning.remedy : undefined);
  const fields = { subject, reason, remedy };
  return { code, message: describeWarning({ ...fields, message }), ...fields };
}

/** The record as the page shows and saves it. */
export const visitorsRecord = (record: IsccRecord): IsccRecord => ({
  ...record,
  warnings: record.warnings?.map((one) => forVisitors(one, record)),
});
