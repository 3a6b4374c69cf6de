/** Hands what a user gave on to the item that takes its place. */
import { isDeepStrictEqual } from 'node:util';
import type { Warning } from 'iscc-kit';
import { createWarning } from '@iscc-kit/registry';
import { lastGoodIn, type Dossier } from '../dossier.ts';
import type { Entry, Item, Metadata } from '../entry.ts';
import { haveSameBytes } from '../same-bytes.ts';
import { isEmpty, ownFieldsIn, pick, shownIn, TITLE_FIELDS, type Field } from './fields.ts';
import { asStored, givenIn, unclearIn, withGiven } from './given.ts';
import { areReadAlike, originOf } from './origin.ts';
import { isFileName, isWholeRecord } from './title.ts';

/** An imported record doesn't say what is the file's, but an entry of the same bytes may. */
function withFromFile(next: Entry, dossier: Dossier): Entry {
  const earlier = lastGoodIn(dossier);
  if (next.fromFile || !earlier?.fromFile) return next;
  if (!(next.extractor ? areReadAlike(earlier, next) : haveSameBytes(earlier, next))) return next;
  const { name } = shownIn(next);
  const all = [earlier, ...dossier.history.map(({ entry }) => entry)];
  const isRenamed = isFileName(name, [next]) && isFileName(earlier.fromFile.name, all);
  return { ...next, fromFile: { ...earlier.fromFile, ...(isRenamed && { name }) } };
}

/** Whether an imported value of unclear origin takes the place of one that is kept. A file's title must not replace a given one. */
function overrules(field: Field, next: Entry, earlier: Entry | undefined, given: Metadata) {
  const unclear = unclearIn(next);
  if (!(field in unclear) || isDeepStrictEqual(unclear[field], earlier?.fromFile?.[field]))
    return false;
  if (field === 'name' && isFileName(unclear.name, [next])) return false;
  return !(TITLE_FIELDS.includes(field) && field in given && isWholeRecord(next));
}

const merged = <T extends object>(all: readonly T[]) =>
  all.reduce<Partial<T>>((sum, one) => ({ ...sum, ...one }), {});

const doubtAbout = (fields: readonly string[]): Warning =>
  createWarning(
    'METADATA_SKIPPED',
    `These fields may have been given or be what the file said before, and are kept: ${fields.join(', ')}.`,
    { remedy: 'Import null for a field to let it follow the file' },
  );

/** `item`, with all that was given to its path and that it doesn't give anew. */
export function keepGiven(dossier: Dossier, item: Item): Item {
  const { current, history } = dossier;
  const failure = current?.error ? current : undefined;
  // The entry that a failure replaces is the last good one, and keeps its fields in the history.
  const earlier = item.error ? undefined : lastGoodIn(dossier);
  const sources = [earlier, failure].filter((source) => source !== undefined);
  const given = merged(sources.map(givenIn));
  const own = merged([...sources, item].map(ownFieldsIn));
  if (item.error)
    return { ...item, ...own, ...(!isEmpty(given) && { given: { ...given, ...givenIn(item) } }) };

  const next = { ...withFromFile(item, dossier), ...own };
  const unclear = earlier ? unclearIn(earlier) : {};
  const origin = (field: Field) => originOf(field, earlier!, history, next);
  const candidates = { ...pick(unclear, (field) => origin(field) !== 'file'), ...given };
  const givenAnew = givenIn(next);
  const kept = pick(
    candidates,
    (field) => !(field in givenAnew) && !overrules(field, next, earlier, given),
  );
  if (isEmpty(kept)) return asStored(next);

  const entry = withGiven(next, { ...kept, ...givenAnew });
  const doubted = Object.keys(pick(kept, (field) => !(field in given) && origin(field) !== 'user'));
  if (doubted.length === 0) return entry;
  return { ...entry, warnings: [...(entry.warnings ?? []), doubtAbout(doubted)] };
}
