/** The container of AVIF and HEIC: nested boxes, with the metadata as items. */
import { cutOff, latin1, viewOf } from '@iscc-kit/extractor-image/portable';
import type { Container } from './container.ts';

type Box = readonly [type: string, data: Uint8Array];

/** Gives a function that reads the next number of so many bytes. */
function readerOf(bytes: Uint8Array, start = 0): (size: number) => number {
  let at = start;
  return (size) => {
    if (at + size > bytes.length) throw cutOff();
    return bytes.subarray(at, (at += size)).reduce((sum, next) => sum * 256 + next, 0);
  };
}

function boxesOf(bytes: Uint8Array = new Uint8Array(), start = 0): Box[] {
  const boxes: Box[] = [];
  for (let at = start; at + 8 <= bytes.length;) {
    const stated = viewOf(bytes).getUint32(at);
    const size = stated === 1 ? readerOf(bytes, at + 8)(8) : stated || bytes.length - at;
    if (size < 8 || at + size > bytes.length) throw cutOff();
    boxes.push([
      latin1(bytes, at + 4, at + 8),
      bytes.subarray(at + (stated === 1 ? 16 : 8), at + size),
    ]);
    at += size;
  }
  return boxes;
}

const find = (boxes: Box[], wanted: string) => boxes.find(([type]) => type === wanted)?.[1];

/** Each item's bytes by its number. Metadata comes in one extent, so the first is enough. */
function locateItems(bytes: Uint8Array, meta: Box[]): Map<number, Uint8Array | undefined> {
  const next = readerOf(find(meta, 'iloc') ?? new Uint8Array());
  const version = next(4) >>> 24;
  const sizes = next(2);
  const field = (shift: number) => next((sizes >> shift) & 15);
  const items = new Map<number, Uint8Array | undefined>();
  for (let count = next(version < 2 ? 2 : 4); count > 0; count--) {
    const id = next(version < 2 ? 2 : 4);
    const source = version > 0 && next(2) & 15 ? find(meta, 'idat') : bytes;
    next(2);
    const base = field(4);
    for (let extents = next(2); extents > 0 && sizes >> 8 > 0; extents--) {
      if (version > 0) field(0);
      const start = base + field(12);
      const end = start + field(8);
      if (end > (source?.length ?? 0)) throw cutOff();
      if (!items.has(id)) items.set(id, source?.subarray(start, end));
    }
  }
  return items;
}

export function readHeif(bytes: Uint8Array): Container {
  const meta = boxesOf(find(boxesOf(bytes), 'meta'), 4);
  const items = locateItems(bytes, meta);
  const list = find(meta, 'iinf');
  function item(kind: RegExp): Uint8Array | undefined {
    for (const [, entry] of boxesOf(list, list?.[0] ? 8 : 6)) {
      const idSize = entry[0] === 3 ? 4 : 2;
      if (kind.test(latin1(entry, 6 + idSize))) return items.get(readerOf(entry, 4)(idSize));
    }
    return undefined;
  }
  const exif = item(/^Exif/);
  // The picture is no larger than the largest of its tiles, thumbnails and layers.
  const [width = 0, height = 0] =
    boxesOf(find(boxesOf(find(meta, 'iprp')), 'ipco'))
      .filter(([type]) => type === 'ispe')
      .map(([, data]) => [readerOf(data, 4)(4), readerOf(data, 8)(4)] as const)
      .toSorted((a, b) => b[0] * b[1] - a[0] * a[1])[0] ?? [];
  return {
    header: {
      format: 'heif',
      width,
      height,
      exif: exif?.subarray(4 + readerOf(exif)(4)),
      xmp: item(/^mime.*application\/rdf\+xml/s),
    },
    bare: [bytes],
    doubt: "browsers convert this format's colours in their own way",
  };
}
