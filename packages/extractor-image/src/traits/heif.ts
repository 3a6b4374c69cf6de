/** AVIF and HEIC. */
import { concat, latin1, startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { findBox, type Box } from '@iscc-kit/extractor-common/internal/boxes';
import { exifInBox } from '../containers/boxes.ts';
import { itemsOfKind, openHeif, referencesOf } from '../containers/heif-items.ts';
import { exifFields } from './exif.ts';
import { nameByLabel, OTHER, PROFILE, trailerFields } from './fields.ts';
import type { Field, Inventory } from './fields.ts';
import { profileFields } from './profile.ts';
import { xmpFields } from './xmp.ts';

/** The boxes that only arrange items, and the properties that only say how to decode and show one. */
const HARMLESS =
  /ftyp|meta|mdat|free|hdlr|dinf|pitm|iloc|iinf|iref|iprp|idat|hvcC|av1C|ispe|pixi|pasp|clap|irot|imir/;
const ALPHA = /auxid:1\0|auxiliary:alpha/;
/** The numbers of ITU-T H.273 that are shown as sRGB. */
const [SRGB_PRIMARIES, SRGB_CURVES] = [
  [1, 2],
  [1, 2, 6, 13],
];

function boxFields({ type, data }: Box): Field[] {
  if (HARMLESS.test(type)) return [];
  if (type !== 'colr') return [[OTHER, data]];
  if (!startsWith(data, 'nclx')) return profileFields(data.subarray(4));
  const [primaries, curve] = [viewOf(data).getUint16(4), viewOf(data).getUint16(6)];
  const isSrgb = SRGB_PRIMARIES.includes(primaries) && SRGB_CURVES.includes(curve);
  return isSrgb ? [] : [[PROFILE, `${primaries} ${curve}`]];
}

/** From the decoder's settings. An unknown codec is taken to have all that it could. */
function samplingOf(properties: Box[]): { codec: string; depth: number; subsampling: number } {
  const [av1, hevc] = [findBox(properties, 'av1C'), findBox(properties, 'hvcC')];
  if (hevc) {
    const subsampling = [4, 4, 2, 1][hevc[16]! & 3]!;
    return { codec: 'hevc', depth: 8 + (hevc[17]! & 7), subsampling };
  }
  if (!av1) return { codec: 'heif', depth: 16, subsampling: 1 };
  const bit = (place: number) => (av1[2]! >> place) & 1;
  return { codec: 'av1', depth: 8 + 2 * (bit(6) + bit(5)), subsampling: 2 ** (bit(3) + bit(2)) };
}

export function heifInventory(bytes: Uint8Array): Inventory {
  const { boxes, meta, primary = -1, items, propertiesOf } = openHeif(bytes);
  const grids = referencesOf(meta, 'dimg');
  const withTiles = (id: number) => [id, ...(grids.find(({ from }) => from === id)?.to ?? [])];
  const dataOf = (id: number) => concat(items.get(id) ?? []);
  const properties = withTiles(primary).flatMap(propertiesOf);
  const fields = [...boxes, ...meta, ...new Set(properties)].flatMap(boxFields);

  const unread = new Set(items.keys());
  const take = (ids: number[]) => ids.filter((id) => unread.delete(id)).map(dataOf);
  take([primary, ...referencesOf(meta, 'thmb').map(({ from }) => from)].flatMap(withTiles));
  for (const { from } of referencesOf(meta, 'auxl')) {
    const label = findBox(propertiesOf(from), 'auxC') ?? new Uint8Array();
    const pieces = take(withTiles(from));
    if (!ALPHA.test(latin1(label))) fields.push([nameByLabel(label, 'masks'), concat(pieces)]);
  }
  const last = boxes.at(-1)!;
  const end = last.data.byteOffset + last.data.length - bytes.byteOffset;
  const rest = [
    take(itemsOfKind(meta, /^Exif/)).flatMap((data) => exifFields(exifInBox(data))),
    take(itemsOfKind(meta, /^mime.*application\/rdf\+xml/s)).flatMap(xmpFields),
    take(itemsOfKind(meta, /^tmap/).flatMap(withTiles)).map((data): Field => ['gain map', data]),
    take([...unread]).map((data): Field => [OTHER, data]),
    trailerFields(bytes.subarray(end)),
  ];

  const { codec, depth, subsampling } = samplingOf(properties);
  // Only a picture that is stored as red, green and blue can be lossless, and that is what it is done for.
  const lossless = properties.some(({ data }) => startsWith(data, 'nclx') && data[9] === 0);
  return { coding: { codec, lossless, subsampling }, depth, fields: [fields, ...rest].flat() };
}
