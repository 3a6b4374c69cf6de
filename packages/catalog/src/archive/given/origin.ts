/** Tells where metadata came from, for an entry without `fromFile`: an imported record, or one that an older release read. */
import { isDeepStrictEqual } from 'node:util';
import { parse } from '@iscc-kit/codec';
import type { Past } from '../dossier.ts';
import type { Entry } from '../entry.ts';
import { haveSameBytes } from '../same-bytes.ts';
import { isEmpty, ownFieldsIn, shownIn, TITLE_FIELDS, type Field } from './fields.ts';
import { isFileName, isWholeRecord, misfitsIn } from './title.ts';

const readerOf = ({ extractor, mediatype, profile, readAs }: Entry) =>
  JSON.stringify([extractor, mediatype, profile, readAs]);

/** Two such readings give the same metadata, apart from a name that is the file's. */
export const areReadAlike = (a: Entry, b: Entry) =>
  Boolean(a.extractor && haveSameBytes(a, b)) && readerOf(a) === readerOf(b);

/** Only a sync and `register` note the time, and they make the longest units. */
const isFromSync = (entry: Entry) =>
  entry.modified !== undefined &&
  isWholeRecord(entry) &&
  (entry.edition === 'v1' || parse(entry.units[0]!).bits === 256);

/** An imported entry got a time when it was followed to a new path. And only a user changes what the same reading shows. */
function showsImport(field: Field, entry: Entry, { reason, entry: past }: Past): boolean {
  const isSame = isDeepStrictEqual(shownIn(past)[field], shownIn(entry)[field]);
  if (reason === 'moved') return isSame && !past.modified;
  return reason === 'read again' && !isSame && isFromSync(past) && areReadAlike(past, entry);
}

/** Where a field of `entry` came from, judged by its history and by `next`, which takes its place. */
export function originOf(
  field: Field,
  entry: Entry,
  history: readonly Past[],
  next: Entry,
): 'file' | 'user' | 'unknown' {
  const [shown, now] = [shownIn(entry), next.fromFile ?? shownIn(next)];
  if (isDeepStrictEqual(shown[field], now[field])) return 'file';

  const isComparable = next.fromFile !== undefined && areReadAlike(entry, next);
  if (field === 'name' && isFileName(shown.name, [entry, ...history.map((past) => past.entry)]))
    return isComparable && !isFileName(now.name, [next]) ? 'user' : 'file';
  if (isComparable) return 'user';

  if (!isFromSync(entry) || history.some((past) => showsImport(field, entry, past)))
    return 'unknown';
  // Had the title been edited, the Meta-Code would show it.
  if (TITLE_FIELDS.includes(field)) return 'file';
  const isEdited = !isEmpty(ownFieldsIn(entry)) || misfitsIn(entry).length > 0;
  return isEdited || now[field] === undefined ? 'unknown' : 'file';
}
