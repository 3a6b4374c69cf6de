/** JPEG 2000: a codestream, bare or in boxes. */
import { latin1, startsWith } from '@iscc-kit/extractor-common/internal/bytes';
import { boxesOf, findBox } from '@iscc-kit/extractor-common/internal/boxes';
import type { Header } from '../header.ts';
import type { Blocks } from './blocks.ts';
import { readerOf } from './boxes.ts';

export const UUIDS = {
  exif: 'JpgTiffExif->JP2',
  iptc: '\x33\xc7\xa4\xd2\xb8\x1d\x47\x23\xa0\xba\xf1\xa3\xe0\x97\xad\x38',
  xmp: '\xbe\x7a\xcf\xcb\x97\xa9\x42\xe8\x9c\x71\x99\x94\x91\xe3\xaf\xac',
};

/** The start of a colour box that names CMYK. */
const CMYK = /^\x01..\0\0\0\x0c/s; // oxlint-disable-line no-control-regex -- it is binary

export interface Jp2Header extends Header {
  readonly channels: number;
  readonly isCmyk: boolean;
}

export function readJp2Header(bytes: Uint8Array): Jp2Header {
  const isBare = bytes[0] === 0xff;
  const boxes = isBare ? [] : boxesOf(bytes);
  const colour = findBox(boxesOf(findBox(boxes, 'jp2h')), 'colr') ?? new Uint8Array();
  const stream = isBare ? bytes : (findBox(boxes, 'jp2c') ?? new Uint8Array());
  const next = readerOf(stream, 8);
  const [right, bottom, left, top] = [next(4), next(4), next(4), next(4)];
  return {
    format: 'jp2',
    width: right - left,
    height: bottom - top,
    channels: readerOf(stream, 40)(2),
    isCmyk: CMYK.test(latin1(colour, 0, 7)),
  };
}

/** Metadata stands in boxes that start with a UUID. Pillow takes no orientation from it. */
export function jp2Blocks(bytes: Uint8Array): Blocks {
  const boxes = boxesOf(bytes).filter(({ type }) => type === 'uuid');
  const block = (uuid: string) =>
    boxes.find(({ data }) => startsWith(data, uuid))?.data.subarray(uuid.length);
  return { exif: block(UUIDS.exif), iptc: block(UUIDS.iptc), xmp: [block(UUIDS.xmp)] };
}
