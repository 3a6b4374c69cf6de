/** What the catalog says and PDFium doesn't show. */
import type { PdfReading } from '@iscc-kit/extractor-common/pdf';
import type { Limits } from '@iscc-kit/registry';
import { unpack } from './filters.ts';
import { flawIn } from './flaw.ts';
import type { Objects } from './objects.ts';
import { isStated } from './syntax.ts';

export const isPortfolio = ({ catalog }: Objects) => isStated(catalog.get('Collection'));

/** XMP is UTF-8, or UTF-16 where its first characters show that. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0 || first === 0xfe) return 'utf-16be';
  return second === 0 || first === 0xff ? 'utf-16le' : 'utf-8';
}

/** The first byte of compressed data, and of no XML. */
const ZLIB = 0x78;

export function xmpOf(objects: Objects, limits: Limits): Pick<PdfReading, 'xmp' | 'metadataError'> {
  let xmp: string | undefined;
  const metadataError = flawIn(() => {
    const stream = objects.dictionary(objects.catalog.get('Metadata'));
    let data = stream && objects.data(stream);
    // PDFium's copy of a file drops the filter of compressed metadata, but doesn't unpack it.
    if (data?.[0] === ZLIB) data = unpack(data, ['FlateDecode'], limits);
    xmp = data && new TextDecoder(encodingOf(data)).decode(data);
  });
  return { xmp, metadataError };
}
