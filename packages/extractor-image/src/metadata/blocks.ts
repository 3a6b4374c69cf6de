/** Finds the metadata blocks, also in the places where libvips doesn't look. */
import { indexOfText, latin1, viewOf } from '../bytes.ts';
import type { Header } from '../header.ts';
import { findResource } from './photoshop.ts';

const PNG_XMP = 'iTXtXML:com.adobe.xmp\0\0';
const GIF_XMP = '\x21\xff\x0bXMP DataXMP';

/** libvips stops at the pixels, and some editors put the chunk after them. */
function xmpOfPng(bytes: Uint8Array): Uint8Array | undefined {
  for (let at = 8; at + 12 <= bytes.length; at += 12 + viewOf(bytes).getUint32(at)) {
    if (latin1(bytes, at + 4, at + 4 + PNG_XMP.length) !== PNG_XMP) continue;
    const chunk = bytes.subarray(at + 8, at + 8 + viewOf(bytes).getUint32(at));
    return chunk.subarray(indexOfText(chunk, '<'));
  }
  return undefined;
}

/** The packet stands unbroken in an application extension, up to a trailer that starts with 1. */
function xmpOfGif(bytes: Uint8Array): Uint8Array | undefined {
  const at = indexOfText(bytes, GIF_XMP);
  return at < 0 ? undefined : bytes.subarray(at + GIF_XMP.length, bytes.indexOf(1, at));
}

/** ImageMagick's way to put a block into a PNG: lines with a name and a length, then hex. */
function rawProfile({ comments }: Header, name: string): Uint8Array | undefined {
  const text = comments?.find(({ keyword }) => keyword === `Raw profile type ${name}`)?.text;
  if (!text) return undefined;
  // The name may be empty or several words, as ExifTool's "IPTC profile" is.
  const digits = text.replace(/^\n?.*\n\s*\d+\s/, '').replace(/\s/g, '');
  return Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
}

export function findXmp(bytes: Uint8Array, header: Header): Uint8Array | undefined {
  if (header.xmp) return header.xmp;
  if (header.resources) return findResource(header.resources, 'xmp');
  if (header.format === 'png') return xmpOfPng(bytes) ?? rawProfile(header, 'xmp');
  return header.format === 'gif' ? xmpOfGif(bytes) : undefined;
}

export const findIptc = (header: Header): Uint8Array | undefined =>
  header.iptc ?? header.resources ?? rawProfile(header, 'iptc');

export function findExif(bytes: Uint8Array, header: Header): Uint8Array | undefined {
  if (header.resources) return findResource(header.resources, 'exif');
  return header.format === 'tiff' ? bytes : header.exif;
}
