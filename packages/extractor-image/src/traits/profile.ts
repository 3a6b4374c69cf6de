/** A colour profile counts unless it is sRGB, which a picture without one is taken to be. */
import { latin1, startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { PROFILE, readOrKeep, type Field } from './fields.ts';

/** It has the date and the program. */
const HEADER_BYTES = 128;
const SRGB_PRIMARIES = {
  r: [0.436, 0.2225, 0.0139],
  g: [0.3851, 0.7169, 0.0971],
  b: [0.1431, 0.0606, 0.7141],
};
/** The light that half the highest level gives in sRGB. */
const SRGB_MIDDLE = 0.214;

const numberAt = (tag: Uint8Array, at: number) => viewOf(tag).getInt32(at) / 2 ** 16;

/** Of a table or of a formula with sRGB's terms. A plain power is another curve. */
function middleOf(curve: Uint8Array): number {
  if (startsWith(curve, 'para')) {
    const [power, scale, offset] = [12, 16, 20].map((at) => numberAt(curve, at));
    return (scale! / 2 + offset!) ** power!;
  }
  const last = viewOf(curve).getUint32(8) - 1;
  const entry = (index: number) => viewOf(curve).getUint16(12 + 2 * index) / 65_535;
  return (entry(Math.floor(last / 2)) + entry(Math.ceil(last / 2))) / 2;
}

function isSrgb(profile: Uint8Array): boolean {
  const view = viewOf(profile);
  const tags = new Map<string, Uint8Array>();
  for (let count = view.getUint32(HEADER_BYTES), at = HEADER_BYTES + 4; count-- > 0; at += 12)
    tags.set(latin1(profile, at, at + 4), profile.subarray(view.getUint32(at + 4)));
  const isNear = (value: number, wanted: number) => Math.abs(value - wanted) < 0.002;
  // A table of colours would come before the primaries and curves.
  if (tags.has('A2B0')) return false;
  return Object.entries(SRGB_PRIMARIES).every(([colour, wanted]) => {
    const [primary, curve] = [tags.get(`${colour}XYZ`), tags.get(`${colour}TRC`)];
    if (!primary || !curve || !isNear(middleOf(curve), SRGB_MIDDLE)) return false;
    return wanted.every((value, at) => isNear(numberAt(primary, 8 + 4 * at), value));
  });
}

export function profileFields(profile: Uint8Array): Field[] {
  if (profile.length === 0) return [];
  const body = profile.subarray(HEADER_BYTES);
  return readOrKeep(PROFILE, body, () => (isSrgb(profile) ? [] : [[PROFILE, body]]));
}
