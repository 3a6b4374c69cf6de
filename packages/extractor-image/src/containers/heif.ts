/** The container of AVIF and HEIC. */
import { concat, latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import { type Box, findBox } from '@iscc-kit/extractor-common/internal/boxes';
import type { Header } from '../header.ts';
import type { Blocks } from './blocks.ts';
import { exifInBox, readerOf } from './boxes.ts';
import { itemsOfKind, openHeif, referencesOf, VERSION_BYTES } from './heif-items.ts';
import { exifOrientation, orientationOf } from './orientation.ts';

/** The items that describe only other pictures than `primary`, such as its gain map. */
function describingOthers(primary: number | undefined, meta: Box[]): Set<number> {
  const [others, own] = [new Set<number>(), new Set<number>()];
  for (const { from, to } of referencesOf(meta, 'cdsc')) {
    for (const id of to) (id === primary ? own : others).add(from);
  }
  for (const id of own) others.delete(id);
  return others;
}

const PICTURE_ITEM = /^(?:hvc1|av01|avc1|vvc1|jpeg|j2k1|unci|grid|iden|iovl)/;

/** The coded pictures, if there is more than one that is no tile, thumbnail, mask or gain map. */
export function heifCollection(bytes: Uint8Array): Uint8Array[] {
  const { meta, primary, items } = openHeif(bytes);
  const serving = new Set([
    primary,
    ...referencesOf(meta, 'thmb', 'auxl').map(({ from }) => from),
    ...referencesOf(meta, 'dimg').flatMap(({ to }) => to),
  ]);
  const pictures = itemsOfKind(meta, PICTURE_ITEM);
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
  const { boxes, properties } = openHeif(bytes);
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
  const { meta, primary, items, properties } = openHeif(bytes);
  const foreign = describingOthers(primary, meta);
  const itemsOf = (kind: RegExp) =>
    itemsOfKind(meta, kind)
      .filter((id) => !foreign.has(id))
      .map((id) => concat(items.get(id) ?? []));
  const [exif] = itemsOf(/^Exif/).map(exifInBox);
  const xmp = itemsOf(/^mime.*application\/rdf\+xml/s);

  // The decoder turns the picture as the container says, and EXIF only repeats that. Where an AVIF
  // has neither, Pillow goes on to XMP.
  const isTurned = findBox(properties, 'imir') ?? (findBox(properties, 'irot')?.[0] ?? 0) & 3;
  const asksXmp = mediaType === 'image/avif' && !isTurned && exifOrientation(exif) === undefined;
  return { exif, xmp, orientation: asksXmp ? orientationOf(undefined, xmp[0]) : 1 };
}
