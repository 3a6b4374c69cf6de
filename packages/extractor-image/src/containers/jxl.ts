/** The metadata of JPEG XL. Its orientation is part of the coded picture, and left to the decoder. */
import type { Warning } from '@iscc-kit/registry';
import { startsWith } from '@iscc-kit/extractor-common/internal/bytes';
import { boxesOf, findBox } from '@iscc-kit/extractor-common/internal/boxes';
import { skipped } from '../errors.ts';
import type { Blocks } from './blocks.ts';
import { exifInBox } from './boxes.ts';
import { unpackBrotli } from './unpack.ts';

export function jxlBlocks(bytes: Uint8Array): Blocks {
  const boxes = boxesOf(bytes);
  const warnings: Warning[] = [];
  function block(part: string, wanted: string): Uint8Array | undefined {
    // A compressed box starts with the type of what it holds.
    const packed = boxes.find(({ type, data }) => type === 'brob' && startsWith(data, wanted));
    try {
      return findBox(boxes, wanted) ?? (packed && unpackBrotli(packed.data.subarray(4)));
    } catch (cause) {
      warnings.push(skipped(part, cause));
      return undefined;
    }
  }
  const exif = block('EXIF', 'Exif');
  return { exif: exif && exifInBox(exif), xmp: [block('XMP', 'xml ')], warnings };
}
