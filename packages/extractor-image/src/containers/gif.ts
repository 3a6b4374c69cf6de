import { indexOfText } from '@iscc-kit/extractor-common/internal/bytes';
import type { Blocks } from './blocks.ts';

const XMP = '\x21\xff\x0bXMP DataXMP';

/** The packet stands unbroken in an application extension, up to a trailer that starts with 1. */
export function gifBlocks(bytes: Uint8Array): Blocks {
  const at = indexOfText(bytes, XMP);
  return at < 0 ? {} : { xmp: [bytes.subarray(at + XMP.length, bytes.indexOf(1, at))] };
}
