/** The pictures and shapes of Office's drawings ([MS-ODRAW]), which DOC, XLS and PPT share. */
import { MARGINS, type Unread } from '../unread.ts';
import type { Bytes } from './bytes.ts';
import { HEADER_SIZE, recordAt } from './records.ts';

/** The instances that each type of picture record may have. The next odd one has a second id. */
const INSTANCES: ReadonlyMap<number, readonly number[]> = new Map([
  [0xf01a, [0x3d4]],
  [0xf01b, [0x216]],
  [0xf01c, [0x542]],
  [0xf01d, [0x46a, 0x6e2]],
  [0xf01e, [0x6e0]],
  [0xf01f, [0x7a8]],
  [0xf029, [0x6e4]],
  [0xf02a, [0x46a, 0x6e2]],
]);
const LAST_METAFILE = 0xf01c;
const ID_SIZE = 16;
const METAFILE_HEADER_SIZE = 34;

/**
 * Adds the pictures of a stream in the order in which they are stored, and returns how many. They are
 * found by their headers, as many kinds of record lead to them.
 */
export function addPictures(stream: Bytes, unread: Unread): number {
  let count = 0;
  for (let at = 0; at + HEADER_SIZE < stream.length; at++) {
    if (stream.data[at + 3] !== 0xf0 || (stream.u8(at) & 0xf) !== 0) continue;
    const [type, instance, length] = [stream.u16(at + 2), stream.u16(at) >> 4, stream.u32(at + 4)];
    if (!INSTANCES.get(type)?.includes(instance & ~1)) continue;
    const start =
      ID_SIZE * (1 + (instance & 1)) + (type > LAST_METAFILE ? 1 : METAFILE_HEADER_SIZE);
    unread.picture(stream.slice(at + HEADER_SIZE + start, length - start).data);
    at += HEADER_SIZE + length - 1;
    count++;
  }
  return count;
}

const SHAPE_TYPE = 0xf00a;
const PROPERTIES = 0xf00b;
/** Groups, pictures and text boxes. */
const PLAIN_SHAPES = new Set([0, 75, 202]);
const PROPERTY = {
  wordArt: 0xc0,
  firstCrop: 0x100,
  lastCrop: 0x103,
  picture: 0x104,
  fillPicture: 0x186,
};
const HAS_DATA = 0x8000;

function addProperties(body: Bytes, count: number, unread: Unread): void {
  let dataAt = 6 * count;
  for (let at = 0; at < 6 * count; at += 6) {
    const [id, value] = [body.u16(at) & 0x3fff, body.i32(at + 2)];
    if (body.u16(at) & HAS_DATA) {
      if (id === PROPERTY.wordArt)
        unread.words(MARGINS, `\n${body.slice(dataAt, value).text(true).replaceAll('\0', '')}\n`);
      dataAt += value;
    } else if (id === PROPERTY.picture || id === PROPERTY.fillPicture)
      unread.markup('picture places', String(value));
    else if (id >= PROPERTY.firstCrop && id <= PROPERTY.lastCrop && value !== 0)
      unread.markup('picture crops', `${id} ${Math.round((100 * value) / 0x10000)}`);
  }
}

/** Adds the kinds of a drawing's shapes, their WordArt, and which of the stored pictures each shows. */
export function addShapes(drawing: Bytes, unread: Unread): void {
  for (let at = 0; at + 3 * HEADER_SIZE <= drawing.length; at++) {
    if (drawing.data[at + 3] !== 0xf0 || drawing.u16(at + 2) !== SHAPE_TYPE) continue;
    if ((drawing.u8(at) & 0xf) !== 2 || drawing.u32(at + 4) !== 8) continue;
    const kind = drawing.u16(at) >> 4;
    if (!PLAIN_SHAPES.has(kind)) unread.markup('shapes', String(kind));
    if (drawing.u16(at + 2 * HEADER_SIZE + 2) !== PROPERTIES) continue;
    const { body, instance } = recordAt(drawing, at + 2 * HEADER_SIZE);
    addProperties(body, instance, unread);
  }
}
