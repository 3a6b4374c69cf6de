/** The container of AVIF and HEIC. Pictures and metadata are numbered items, and one is primary. */
import { concat, latin1 } from '../bytes.ts';
import { cutOff } from '../errors.ts';
import type { Header } from '../header.ts';
import type { Blocks } from './blocks.ts';
import { type Box, boxesOf, exifInBox, findBox, readerOf } from './boxes.ts';
import { exifOrientation, orientationOf } from './orientation.ts';

/** A box's version and flags, which stand before its content. */
const VERSION_BYTES = 4;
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

function propertiesOf(item: number | undefined, meta: Box[]): Box[] {
  const boxes = boxesOf(findBox(meta, 'iprp'));
  const all = boxesOf(findBox(boxes, 'ipco'));
  const properties: Box[] = [];
  for (const { data } of boxes.filter(({ type }) => type === 'ipma')) {
    const next = readerOf(data);
    const [version, flags] = [next(1), next(3)];
    for (let count = next(4); count > 0; count--) {
      const id = next(version < 1 ? 2 : 4);
      for (let links = next(1); links > 0; links--) {
        // The top bit says whether the property is essential, and the others count from 1.
        const property = all[(flags & 1 ? next(2) & 0x7fff : next(1) & 0x7f) - 1];
        if (property && id === item) properties.push(property);
      }
    }
  }
  return properties;
}

/** The items that describe only other pictures than `primary`, such as its gain map. */
function describingOthers(primary: number | undefined, meta: Box[]): Set<number> {
  const references = findBox(meta, 'iref');
  const idSize = references?.[0] ? 4 : 2;
  const [others, own] = [new Set<number>(), new Set<number>()];
  for (const { type, data } of boxesOf(references, VERSION_BYTES)) {
    if (type !== 'cdsc') continue;
    const next = readerOf(data);
    const id = next(idSize);
    for (let count = next(2); count > 0; count--) (next(idSize) === primary ? own : others).add(id);
  }
  for (const id of own) others.delete(id);
  return others;
}

function open(bytes: Uint8Array) {
  const boxes = boxesOf(bytes);
  const isNeeded = ({ type }: Box) => ['ftyp', 'meta', 'moov', 'mdat'].includes(type);
  if (boxes.some((box) => box.isCutOff && isNeeded(box))) throw cutOff();
  const meta = boxesOf(findBox(boxes, 'meta'), VERSION_BYTES);
  const pointer = findBox(meta, 'pitm');
  const primary = pointer && readerOf(pointer, VERSION_BYTES)(pointer[0] ? 4 : 2);
  if (primary === undefined && !findBox(boxes, 'moov')) throw cutOff();
  const [items, properties] = [locateItems(bytes, meta), propertiesOf(primary, meta)];
  return { boxes, meta, primary, items, properties };
}

const PICTURE_ITEM = /^(?:hvc1|av01|avc1|vvc1|jpeg|j2k1|unci|grid|iden|iovl)/;

/** The coded pictures, if there is more than one that is no tile, thumbnail, mask or gain map. */
export function heifCollection(bytes: Uint8Array): Uint8Array[] {
  const { meta, primary, items } = open(bytes);
  const references = findBox(meta, 'iref');
  const idSize = references?.[0] ? 4 : 2;
  const serving = new Set([primary]);
  for (const { type, data } of boxesOf(references, VERSION_BYTES)) {
    const next = readerOf(data);
    const from = next(idSize);
    if (type === 'thmb' || type === 'auxl') serving.add(from);
    if (type === 'dimg') for (let count = next(2); count > 0; count--) serving.add(next(idSize));
  }
  const list = findBox(meta, 'iinf');
  const pictures = boxesOf(list, VERSION_BYTES + (list?.[0] ? 4 : 2)).flatMap(({ data }) => {
    const size = data[0] === 3 ? 4 : 2;
    const isPicture = PICTURE_ITEM.test(latin1(data, VERSION_BYTES + size + 2));
    return isPicture ? readerOf(data, VERSION_BYTES)(size) : [];
  });
  return pictures.every((id) => serving.has(id))
    ? []
    : pictures.flatMap((id) => items.get(id) ?? []);
}

export interface Heif {
  /** Its size is 0 if the file is a sequence with no primary picture. */
  readonly header: Header;
  /** The file with its sequence hidden, so that a decoder takes the primary picture. */
  readonly still: Uint8Array;
}

export function readHeif(bytes: Uint8Array, mediaType: string): Heif {
  const { boxes, properties } = open(bytes);
  const size = findBox(properties, 'ispe');
  if (!size) return { header: { format: 'heif', width: 0, height: 0 }, still: bytes };
  const next = readerOf(size, VERSION_BYTES);
  const header = { format: 'heif', width: next(4), height: next(4) };
  const sequence = boxes.find(({ type }) => type === 'moov');
  if (!sequence) return { header, still: bytes };

  const still = new Uint8Array(bytes);
  const write = (text: string, at: number) => still.set(new TextEncoder().encode(text), at);
  write('free', sequence.offset + 4);
  // The brands of a sequence make a decoder look for one.
  for (let at = 8; at < 8 + boxes[0]!.data.length; at += 4) {
    if (!/^(?:avi[so]|msf1|hev[cxms])$/.test(latin1(bytes, at, at + 4))) continue;
    write(mediaType === 'image/avif' ? 'avif' : 'heic', at);
  }
  return { header, still };
}

export function heifBlocks(bytes: Uint8Array, mediaType: string): Blocks {
  const { meta, primary, items, properties } = open(bytes);
  const foreign = describingOthers(primary, meta);
  const list = findBox(meta, 'iinf');
  const itemsOf = (kind: RegExp) =>
    boxesOf(list, VERSION_BYTES + (list?.[0] ? 4 : 2)).flatMap(({ data }) => {
      const idSize = data[0] === 3 ? 4 : 2;
      const id = readerOf(data, VERSION_BYTES)(idSize);
      const isWanted = kind.test(latin1(data, VERSION_BYTES + idSize + 2)) && !foreign.has(id);
      return isWanted ? [concat(items.get(id) ?? [])] : [];
    });
  const [exif] = itemsOf(/^Exif/).map(exifInBox);
  const xmp = itemsOf(/^mime.*application\/rdf\+xml/s);

  // The decoder turns the picture as the container says, and EXIF only repeats that. Where an AVIF
  // has neither, Pillow goes on to XMP.
  const isTurned = findBox(properties, 'imir') ?? (findBox(properties, 'irot')?.[0] ?? 0) & 3;
  const asksXmp = mediaType === 'image/avif' && !isTurned && exifOrientation(exif) === undefined;
  return { exif, xmp, orientation: asksXmp ? orientationOf(undefined, xmp[0]) : 1 };
}
