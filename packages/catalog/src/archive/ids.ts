/** The ISCC-IDs under which a work is declared. They are in its own field `iscc_id`, with spaces between them. */
import { isValid, parse } from '@iscc-kit/codec';
import { wordsOf, type Print } from '@iscc-kit/prints';
import type { Item } from './entry.ts';

export type WithIds = Item & { iscc_id?: unknown };

/** Undefined for any other text. The kind is the header's first byte, as for a unit. */
export function printOfId(text: string): Print | undefined {
  if (!isValid(text)) return undefined;
  const { mainType, header, body } = parse(text);
  return mainType === 'ID' && body.length === 8
    ? { kind: header[0]!, type: 'id', words: wordsOf(body) }
    : undefined;
}

export const idsIn = ({ iscc_id: ids }: WithIds) =>
  typeof ids === 'string' ? ids.split(' ').filter(Boolean) : [];

export const idPrintsOf = (item: Item) => idsIn(item).flatMap((id) => printOfId(id) ?? []);
