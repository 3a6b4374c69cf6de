import { viewOf } from '@iscc-kit/extractor-common/internal/bytes';
import { cutOff } from '../errors.ts';
import type { Header } from '../header.ts';
import { findResource } from '../metadata/photoshop.ts';
import type { Blocks } from './blocks.ts';

/** The image resources hold all of a PSD's metadata. They follow the header and the palette. */
export function readPsdHeader(bytes: Uint8Array): Header {
  if (bytes.length < 34) throw cutOff();
  const start = 34 + viewOf(bytes).getUint32(26);
  if (start > bytes.length) throw cutOff();
  return {
    format: 'psd',
    width: viewOf(bytes).getUint32(18),
    height: viewOf(bytes).getUint32(14),
    resources: bytes.subarray(start, start + viewOf(bytes).getUint32(start - 4)),
  };
}

export function psdBlocks(bytes: Uint8Array): Blocks {
  const { resources = new Uint8Array() } = readPsdHeader(bytes);
  const [exif, xmp] = [findResource(resources, 'exif'), findResource(resources, 'xmp')];
  return { exif, iptc: resources, xmp: [xmp] };
}
