/** The tables of a HEIF file. Pictures and metadata are numbered items, and one is primary. */
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { type Box, boxesOf, findBox } from '@iscc-kit/extractor-common/internal/boxes';
import { cutOff } from '../errors.ts';
import { readerOf } from './boxes.ts';

/** A box's version and flags, which stand before its content. */
export const VERSION_BYTES = 4;
const IN_FILE = 0;
const NONE = new Uint8Array();

/** The pieces of each item, by its number. Throws if one lies outside the file. */
function locateItems(bytes: Uint8Array, meta: Box[]): Map<number, Uint8Array[]> {
  const items = new Map<number, Uint8Array[]>();
  const table = findBox(meta, 'iloc');
  if (!table) return items;
  const next = readerOf(table);
  const version = next(VERSION_BYTES) >>> 24;
  const sizes = next(2);
  const field = (shift: number) => next((sizes >> shift) & 15);
  for (let count = next(version < 2 ? 2 : 4); count > 0; count--) {
    const id = next(version < 2 ? 2 : 4);
    const method = version > 0 ? next(2) & 15 : IN_FILE;
    const source = method === IN_FILE ? bytes : (findBox(meta, 'idat') ?? NONE);
    next(2);
    const base = field(4);
    const pieces: Uint8Array[] = [];
    for (let extents = next(2); extents > 0 && sizes >> 8 > 0; extents--) {
      if (version > 0) field(0);
      const start = base + field(12);
      const end = start + field(8);
      if (end > source.length) throw cutOff();
      pieces.push(source.subarray(start, end));
    }
    items.set(id, pieces);
  }
  return items;
}

/** The properties of each item, by its number. */
function readProperties(meta: Box[]): Map<number | undefined, Box[]> {
  const boxes = boxesOf(findBox(meta, 'iprp'));
  const all = boxesOf(findBox(boxes, 'ipco'));
  const properties = new Map<number | undefined, Box[]>();
  for (const { data } of boxes.filter(({ type }) => type === 'ipma')) {
    const next = readerOf(data);
    const [version, flags] = [next(1), next(3)];
    for (let count = next(4); count > 0; count--) {
      const id = next(version < 1 ? 2 : 4);
      if (!properties.has(id)) properties.set(id, []);
      for (let links = next(1); links > 0; links--) {
        // The top bit says whether the property is essential, and the others count from 1.
        const property = all[(flags & 1 ? next(2) & 0x7fff : next(1) & 0x7f) - 1];
        if (property) properties.get(id)!.push(property);
      }
    }
  }
  return properties;
}

/** The links of some types, each from one item to others. */
export function referencesOf(meta: Box[], ...types: string[]): { from: number; to: number[] }[] {
  const references = findBox(meta, 'iref');
  const idSize = references?.[0] ? 4 : 2;
  return boxesOf(references, VERSION_BYTES)
    .filter(({ type }) => types.includes(type))
    .map(({ data }) => {
      const next = readerOf(data);
      const from = next(idSize);
      return { from, to: Array.from({ length: next(2) }, () => next(idSize)) };
    });
}

/** The numbers of the items whose type, which their name follows, matches `kind`. */
export function itemsOfKind(meta: Box[], kind: RegExp): number[] {
  const list = findBox(meta, 'iinf');
  return boxesOf(list, VERSION_BYTES + (list?.[0] ? 4 : 2)).flatMap(({ data }) => {
    const idSize = data[0] === 3 ? 4 : 2;
    const id = readerOf(data, VERSION_BYTES)(idSize);
    return kind.test(latin1(data, VERSION_BYTES + idSize + 2)) ? [id] : [];
  });
}

export function openHeif(bytes: Uint8Array) {
  const boxes = boxesOf(bytes);
  const isNeeded = ({ type }: Box) => ['ftyp', 'meta', 'moov', 'mdat'].includes(type);
  if (boxes.some((box) => box.isCutOff && isNeeded(box))) throw cutOff();
  const meta = boxesOf(findBox(boxes, 'meta'), VERSION_BYTES);
  const pointer = findBox(meta, 'pitm');
  const primary = pointer && readerOf(pointer, VERSION_BYTES)(pointer[0] ? 4 : 2);
  if (primary === undefined && !findBox(boxes, 'moov')) throw cutOff();
  const [items, byItem] = [locateItems(bytes, meta), readProperties(meta)];
  const propertiesOf = (id: number | undefined) => byItem.get(id) ?? [];
  return { boxes, meta, primary, items, properties: propertiesOf(primary), propertiesOf };
}
