/** The metadata in a WebP's chunks. */
import { latin1, viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import type { Blocks } from './blocks.ts';
import { orientationOf } from './orientation.ts';

const [HAS_XMP, HAS_EXIF] = [0x04, 0x08];

export function* webpChunksOf(bytes: Uint8Array): Generator<{ type: string; data: Uint8Array }> {
  const view = viewOf(bytes);
  const length = Math.min(8 + view.getUint32(4, true), bytes.length);
  for (let at = 12; at + 8 <= length;) {
    const size = view.getUint32(at + 4, true);
    yield { type: latin1(bytes, at, at + 4), data: bytes.subarray(at + 8, at + 8 + size) };
    at += 8 + size + (size % 2);
  }
}

export function webpBlocks(bytes: Uint8Array): Blocks {
  const chunks = new Map<string, Uint8Array>();
  for (const { type, data } of webpChunksOf(bytes)) if (!chunks.has(type)) chunks.set(type, data);
  const [exif, xmp] = [chunks.get('EXIF'), chunks.get('XMP ')];
  // Pillow sees only the chunks that the extended header announces.
  const flags = chunks.get('VP8X')?.[0] ?? 0;
  const orientation = orientationOf(
    flags & HAS_EXIF ? exif : undefined,
    flags & HAS_XMP ? xmp : undefined,
  );
  return { exif, xmp: [xmp], orientation };
}
