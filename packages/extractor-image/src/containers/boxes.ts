/** The nested boxes that HEIC, AVIF, JPEG 2000 and JPEG XL are made of. */
import { latin1, viewOf } from '../bytes.ts';
import { cutOff } from '../errors.ts';

export interface Box {
  readonly type: string;
  /** Where it starts in what holds it. */
  readonly offset: number;
  readonly data: Uint8Array;
  /** Whether it states more bytes than are there. */
  readonly isCutOff: boolean;
}

/** Gives a function that reads the next number of so many bytes. */
export function readerOf(bytes: Uint8Array, start = 0): (size: number) => number {
  let at = start;
  return (size) => {
    if (at + size > bytes.length) throw cutOff();
    return bytes.subarray(at, (at += size)).reduce((sum, next) => sum * 256 + next, 0);
  };
}

/** Stops at anything that is no box, since phones append data of their own. */
export function boxesOf(bytes: Uint8Array = new Uint8Array(), start = 0): Box[] {
  const boxes: Box[] = [];
  for (let at = start; at + 8 <= bytes.length;) {
    const stated = viewOf(bytes).getUint32(at);
    const isLong = stated === 1 && at + 16 <= bytes.length;
    const size = isLong ? readerOf(bytes, at + 8)(8) : stated || bytes.length - at;
    if (size < 8) break;
    boxes.push({
      type: latin1(bytes, at + 4, at + 8),
      offset: at,
      data: bytes.subarray(at + (isLong ? 16 : 8), at + size),
      isCutOff: at + size > bytes.length,
    });
    at += size;
  }
  return boxes;
}

export const findBox = (boxes: readonly Box[], wanted: string): Uint8Array | undefined =>
  boxes.find(({ type }) => type === wanted)?.data;

/** In a box, EXIF follows the offset of its header. Some phones leave that out or get it wrong. */
export function exifInBox(data: Uint8Array): Uint8Array {
  const header = latin1(data, 0, 256).search(/II\*\0|MM\0\*/);
  return data.subarray(header >= 0 || data.length < 4 ? header : 4 + viewOf(data).getUint32(0));
}
