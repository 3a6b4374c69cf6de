/** From items to a spreadsheet. */
import type { Item } from '../entry.ts';
import { errorOf } from '../failure.ts';
import { ownFieldsIn, shownIn } from '../given/fields.ts';
import { LISTED_FACTS, TEXT_FIELDS } from './columns.ts';
import { loadLineWriter, MARK } from './lines.ts';
import { givenIn } from '../given/given.ts';

function cellsOf(item: Item, own: readonly string[]): unknown[] {
  // An entry shows a title as it was hashed, which may be cut short.
  const shown = { ...shownIn(item), ...givenIn(item) };
  const fields = new Map(Object.entries(ownFieldsIn(item)));
  const facts = item.error
    ? [undefined, undefined, undefined, errorOf(item).reason]
    : [item.iscc, item.mediatype, item.filesize, undefined];
  return [
    item.path,
    ...TEXT_FIELDS.map((field) => shown[field]),
    ...own.map((key) => fields.get(key)),
    ...facts,
  ];
}

/**
 * CSV in pieces, which Excel opens and `readWorks` reads back. `list` is called twice, first to learn the user's own fields.
 */
export async function* csvOf(list: () => AsyncIterable<Item>): AsyncGenerator<string, void, void> {
  const lineOf = await loadLineWriter();
  const keys = new Set<string>();
  for await (const item of list()) for (const key of Object.keys(ownFieldsIn(item))) keys.add(key);
  const own = [...keys].sort();
  const titles = TEXT_FIELDS.map((field) => (field === 'name' ? 'title' : field));
  yield MARK + lineOf(['path', ...titles, ...own, ...LISTED_FACTS]);
  for await (const item of list()) yield lineOf(cellsOf(item, own));
}
