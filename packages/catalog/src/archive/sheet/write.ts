/** From items to a spreadsheet. */
import type { Item } from '../entry.ts';
import { errorOf } from '../failure.ts';
import { ownFieldsIn, shownIn } from '../given/fields.ts';
import { FORMULA, LISTED_FACTS, TEXT_FIELDS } from './columns.ts';

const textOf = (value: unknown) =>
  typeof value === 'string' || value === undefined ? value : JSON.stringify(value);

function cellsOf(item: Item, own: readonly string[]): unknown[] {
  const [shown, fields] = [shownIn(item), new Map(Object.entries(ownFieldsIn(item)))];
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
  const { default: papa } = await import('papaparse');
  const lineOf = (cells: readonly unknown[]) =>
    `${papa.unparse([cells.map(textOf)], { escapeFormulae: FORMULA })}\r\n`;
  const keys = new Set<string>();
  for await (const item of list()) for (const key of Object.keys(ownFieldsIn(item))) keys.add(key);
  const own = [...keys].sort();
  const titles = TEXT_FIELDS.map((field) => (field === 'name' ? 'title' : field));
  // Without the byte order mark, Excel reads it in a legacy encoding.
  yield `\ufeff${lineOf(['path', ...titles, ...own, ...LISTED_FACTS])}`;
  for await (const item of list()) yield lineOf(cellsOf(item, own));
}
