/** An entry shows `given` over `fromFile`. Whatever else it shows, the user has written there. */
import { isDeepStrictEqual } from 'node:util';
import { toItem, type Entry, type Item, type Metadata } from '../entry.ts';
import {
  isEmpty,
  ownFieldsIn,
  pick,
  showing,
  shownIn,
  statedIn,
  TITLE_FIELDS,
  withValues,
} from './fields.ts';
import { codeTitle, isFileName, isWholeRecord, misfitsIn, retitled } from './title.ts';

export const isRegistered = ({ given }: Pick<Item, 'given'>) =>
  Boolean(given?.name ?? given?.description);

/** The metadata that is surely the user's: `given`, and what has been edited in the item itself. */
export function givenIn(item: Item): Metadata {
  const given = withValues(item.given);
  if (item.error) return { ...shownIn(item), ...given };
  const { fromFile } = item;
  const shown = shownIn(item);
  const edited = pick(shown, (field, value) => {
    if (isDeepStrictEqual(value, given[field])) return false;
    const isTitle = TITLE_FIELDS.includes(field);
    if (isTitle && field in given) {
      // A given title is shown as it was hashed. Where it isn't, the code tells which of the two was edited.
      const hashed = codeTitle(item, { ...shown, ...given })?.title[field];
      return value !== hashed && misfitsIn(item).length > 0;
    }
    if (fromFile) return !isDeepStrictEqual(value, fromFile[field]);
    return isTitle ? misfitsIn(item).includes(field) : field in given;
  });
  return { ...given, ...edited };
}

/** The metadata that may be the file's or the user's, in an entry that doesn't record what its file says. */
export function unclearIn(entry: Entry): Metadata {
  if (entry.fromFile) return {};
  const given = givenIn(entry);
  return pick(shownIn(entry), (field, value) => !(field in given) && value !== '');
}

/** All that would be lost with an item. An entry that no sync has read yet may have any of its metadata from the user. */
export function atStakeIn(item: Item): Metadata {
  const presumed =
    item.error || item.modified
      ? {}
      : pick(
          unclearIn(item),
          (field) => field !== 'name' || !isFileName(shownIn(item).name, [item]),
        );
  return { ...presumed, ...givenIn(item), ...ownFieldsIn(item) };
}

export const hasGiven = (item: Item) => !isEmpty(atStakeIn(item));

/** `entry` with this `given`, showing it, and with the codes of the title that it then shows. */
export function withGiven(entry: Entry, given: Metadata): Entry {
  const shown = shownIn(entry);
  const metadata = { ...(entry.fromFile ?? shown), ...given };
  const next = { ...entry, given: isEmpty(given) ? undefined : given };
  const isSameTitle = TITLE_FIELDS.every((field) => metadata[field] === shown[field]);
  const isAsRead = entry.fromFile && !TITLE_FIELDS.some((field) => field in given);
  return isSameTitle && (isAsRead || misfitsIn(entry).length === 0)
    ? showing(next, metadata)
    : retitled(next, metadata);
}

/** An item as `put` stores it. Codes that come without their record are taken on trust. */
export const asStored = (item: Item) =>
  item.error || !isWholeRecord(item) ? item : withGiven(item, givenIn(item));

/** `entry` with some fields changed. `null` takes back what was given. */
export function amended(entry: Entry, fields: Pick<Item, 'edition' | 'given'>): Entry {
  const pairs = Object.entries({ ...entry, ...fields }).filter(
    ([key, value]) => value !== null || !(key in fields),
  );
  const next = toItem(Object.fromEntries(pairs)) as Entry;
  const stated = statedIn(fields);
  const given = withValues({ ...givenIn(entry), ...fields.given, ...stated });
  // Without `fromFile`, nothing is left to show for a field that is taken back.
  const shown = pick(shownIn(entry), (field) => Boolean(entry.fromFile) || stated[field] !== null);
  return withGiven(showing(next, shown), given);
}
