import {
  bytesAt,
  bytesIn,
  cannot,
  damaged,
  joined,
  number,
  place,
  replacing,
  sealed,
} from '../format.ts';
import type { Original, Piece, Range, Writer } from '../format.ts';
import { PICTURE_PLACES, withFields } from '../xmp.ts';

const XMP = 'http://ns.adobe.com/xap/1.0/\0';
const [APP0, APP1, APP2, APP11, SCAN] = [0xe0, 0xe1, 0xe2, 0xeb, 0xda];

interface Segment extends Range {
  readonly marker: number;
  readonly data: Buffer;
}

/** Those before the pixels. */
async function segmentsOf(file: Original): Promise<Segment[]> {
  const segments = [];
  for (let start = 2; ;) {
    const head = await bytesAt(file, start, 4);
    if (head.length < 4) throw damaged('it is cut off');
    const marker = head[1]!;
    // Fill bytes and stray bytes.
    if (head[0] !== 0xff || marker === 0xff || marker === 0) start++;
    else if (marker === SCAN) return segments;
    else {
      const end = start + 2 + head.readUInt16BE(2);
      segments.push({ marker, start, end, data: await bytesIn(file, { start: start + 4, end }) });
      start = end;
    }
  }
}

const opensWith = (wanted: number, text: string) => (segment: Segment) =>
  segment.marker === wanted && segment.data.toString('latin1', 0, text.length) === text;

/**
 * The list of a file's further pictures, such as a gain map, after the first picture has grown. Their offsets count
 * from the list, so they change only if that is `isBeforeChange`.
 */
function movedPictures({ data }: Segment, growth: number, isBeforeChange: boolean): Buffer {
  const copy = Buffer.from(data);
  const view = new DataView(copy.buffer, copy.byteOffset + 4, copy.length - 4);
  const isLittle = copy[4] === 0x49;
  const add = (at: number) => view.setUint32(at, view.getUint32(at, isLittle) + growth, isLittle);
  const directory = view.getUint32(4, isLittle);
  for (let index = 0; index < view.getUint16(directory, isLittle); index++) {
    const field = directory + 2 + 12 * index;
    if (view.getUint16(field, isLittle) !== 0xb002) continue;
    const [length, first] = [
      view.getUint32(field + 4, isLittle),
      view.getUint32(field + 8, isLittle),
    ];
    add(first + 4);
    for (let at = first + 16; isBeforeChange && at < first + length; at += 16) add(at + 8);
  }
  return copy;
}

export const jpeg: Writer = {
  places: PICTURE_PLACES,
  async write(file, fields) {
    const segments = await segmentsOf(file);
    if (segments.some(({ marker, data }) => marker === APP11 && data.includes('c2pa')))
      throw sealed('C2PA manifest');
    const old = segments.find(opensWith(APP1, XMP));
    const packet = withFields(old?.data.subarray(XMP.length), PICTURE_PLACES, fields);
    const length = 2 + XMP.length + packet.length;
    if (length > 0xffff) throw cannot("its XMP would have more than a JPEG's 64 kB");
    const segment = joined('\xff\xe1', number(length, 2), XMP, packet);
    // JFIF and EXIF must come first.
    const range =
      old ?? place(segments.find(({ marker }) => marker !== APP0 && marker !== APP1)?.start ?? 2);
    const edits: [Range, Piece][] = [[range, segment]];
    const list = segments.find(opensWith(APP2, 'MPF\0'));
    if (list) {
      const growth = segment.length - (range.end - range.start);
      edits.push([
        { start: list.start + 4, end: list.end },
        movedPictures(list, growth, list.start < range.start),
      ]);
    }
    return replacing(file, edits);
  },
};
