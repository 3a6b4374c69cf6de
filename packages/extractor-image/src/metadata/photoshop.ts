/** Photoshop's image resources, as a PSD and a JPEG hold them. */
import { latin1, startsWith, viewOf } from '@iscc-kit/extractor-common/internal/bytes';

export const RESOURCES = { iptc: 0x0404, profile: 0x040f, exif: 0x0422, xmp: 0x0424 };
export const PHOTOSHOP = 'Photoshop 3.0\0';

/** `end` is where the next one starts in the block. */
export function* resourcesOf(
  block: Uint8Array,
): Generator<{ id: number; data: Uint8Array; end: number }> {
  let at = startsWith(block, PHOTOSHOP) ? PHOTOSHOP.length : 0;
  while (/^(?:8BIM|MeSa|AgHg|PHUT|DCSR)$/.test(latin1(block, at, at + 4))) {
    // A resource's name and its data are each padded to an even length.
    const sizeAt = at + 6 + ((viewOf(block).getUint8(at + 6) + 2) & ~1);
    const size = viewOf(block).getUint32(sizeAt);
    const start = sizeAt + 4;
    const end = start + size + (size % 2);
    yield { id: viewOf(block).getUint16(at + 4), data: block.subarray(start, start + size), end };
    at = end;
  }
}

export function findResource(
  block: Uint8Array,
  kind: keyof typeof RESOURCES,
): Uint8Array | undefined {
  for (const { id, data } of resourcesOf(block)) if (id === RESOURCES[kind]) return data;
  return undefined;
}
