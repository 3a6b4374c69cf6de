/** What the boxes of HEIC, AVIF, JPEG 2000 and JPEG XL hold. */
import { latin1, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { cutOff } from '../errors.ts';

/** Gives a function that reads the next number of so many bytes. */
export function readerOf(bytes: Uint8Array, start = 0): (size: number) => number {
  let at = start;
  return (size) => {
    if (at + size > bytes.length) throw cutOff();
    return bytes.subarray(at, (at += size)).reduce((sum, next) => sum * 256 + next, 0);
  };
}

/** In a box, EXIF follows the offset of its header. Some phones leave that out or get it wrong. */
export function exifInBox(data: Uint8Array): Uint8Array {
  const header = latin1(data, 0, 256).search(/II\*\0|MM\0\*/);
  return data.subarray(header >= 0 || data.length < 4 ? header : 4 + viewOf(data).getUint32(0));
}
