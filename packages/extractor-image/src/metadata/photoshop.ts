/** Photoshop's image resources, as a PSD and a JPEG hold them. */
import { latin1, viewOf } from '../bytes.ts';

const IDS = { iptc: 0x0404, exif: 0x0422, xmp: 0x0424 };
const PHOTOSHOP = 'Photoshop 3.0\0';

export function findResource(block: Uint8Array, kind: keyof typeof IDS): Uint8Array | undefined {
  let at = latin1(block, 0, PHOTOSHOP.length) === PHOTOSHOP ? PHOTOSHOP.length : 0;
  while (/^(?:8BIM|MeSa|AgHg|PHUT|DCSR)$/.test(latin1(block, at, at + 4))) {
    // A resource's name and its data are each padded to an even length.
    const sizeAt = at + 6 + ((viewOf(block).getUint8(at + 6) + 2) & ~1);
    const size = viewOf(block).getUint32(sizeAt);
    const start = sizeAt + 4;
    if (viewOf(block).getUint16(at + 4) === IDS[kind]) return block.subarray(start, start + size);
    at = start + size + (size % 2);
  }
  return undefined;
}
