/** JPEG 2000 and JPEG XL, each a codestream that is bare or in boxes. */
import { startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { boxesOf, findBox, type Box } from '@iscc-kit/extractor-common/internal/boxes';
import { readJp2Header, UUIDS } from '../containers/jp2.ts';
import { jxlBlocks } from '../containers/jxl.ts';
import { exifFields } from './exif.ts';
import { CHANNELS, CMYK, commentFields, iptcFields, OTHER, PROFILE } from './fields.ts';
import type { Field, Inventory } from './fields.ts';
import { profileFields } from './profile.ts';
import { xmpFields } from './xmp.ts';

const HARMLESS = /jP {2}|ftyp|rreq|jp2h|jp2c|ihdr|bpcc|pclr|cmap|cdef|res /;
/** The numbers of sRGB, its grey and its YCC. */
const SRGB_SPACES = [16, 17, 18];
const [CODING_STYLE, COMMENT, FIRST_TILE] = [0xff52, 0xff64, 0xff90];
const IN_UUIDS = [
  [UUIDS.exif, exifFields],
  [UUIDS.iptc, iptcFields],
  [UUIDS.xmp, xmpFields],
] as const;

function boxFields({ type, data }: Box): Field[] {
  if (HARMLESS.test(type)) return [];
  if (type === 'colr' && data[0] !== 1) return profileFields(data.subarray(3));
  if (type === 'colr') return SRGB_SPACES.includes(data[6]!) ? [] : [[PROFILE, data]];
  const [uuid, read] = IN_UUIDS.find(([start]) => startsWith(data, start)) ?? [];
  return uuid && read ? read(data.subarray(uuid.length)) : [[OTHER, data]];
}

export function jp2Inventory(bytes: Uint8Array): Inventory {
  const boxes = bytes[0] === 0xff ? [] : boxesOf(bytes);
  const fields = [...boxes, ...boxesOf(findBox(boxes, 'jp2h'))].flatMap(boxFields);
  const stream = findBox(boxes, 'jp2c') ?? bytes;
  const view = viewOf(stream);
  let lossless = true;
  for (let at = 2; view.getUint16(at) !== FIRST_TILE; at += 2 + view.getUint16(at + 2)) {
    const data = stream.subarray(at + 4, at + 2 + view.getUint16(at + 2));
    // Of its two wavelets, one can be undone exactly.
    if (view.getUint16(at) === CODING_STYLE) lossless = data[9] === 1;
    if (view.getUint16(at) === COMMENT) fields.push(...commentFields(data.subarray(2)));
  }
  const { channels, isCmyk } = readJp2Header(bytes);
  if (isCmyk || channels > 4) fields.push([isCmyk ? CMYK : CHANNELS, bytes]);
  const depths = Array.from({ length: channels }, (_, at) => 1 + (stream[42 + 3 * at]! & 0x7f));
  return { coding: { codec: 'jpeg 2000', lossless }, depth: Math.max(...depths), fields };
}

/** Its depth, profile and layers are inside the codestream, which isn't read. So the whole file counts. */
export function jxlInventory(bytes: Uint8Array): Inventory {
  const { exif, xmp: [xmp] = [] } = jxlBlocks(bytes);
  const fields: Field[] = [
    ['JPEG XL data', bytes],
    ...(exif ? exifFields(exif) : []),
    ...(xmp ? xmpFields(xmp) : []),
  ];
  return { coding: { codec: 'jpeg xl', lossless: true }, fields };
}
