import { PNM_TYPES, readPnmHeader } from './containers/pnm.ts';
import { RAW_SIGNATURES, RAW_TYPES } from './raw-types.ts';
import { PCX, readPcxHeader } from './containers/pcx.ts';
import { TGA } from './containers/tga.ts';

export const ICO = 'image/vnd.microsoft.icon';

/* oxlint-disable no-control-regex -- signatures are binary */
const SIGNATURES: Record<string, RegExp> = {
  // Some raw files start like a TIFF, so they are tried first.
  ...RAW_SIGNATURES,
  'image/jpeg': /^\xff\xd8\xff/,
  'image/png': /^\x89PNG\r\n\x1a\n/,
  'image/gif': /^GIF8[79]a/,
  'image/webp': /^RIFF.{4}WEBP/s,
  'image/tiff': /^(?:II[*+]\0|MM\0[*+])/,
  'image/bmp': /^BM.{12}[\x0c\x10\x14\x18\x1c $(,048<@l|]\0\0\0/s,
  'image/vnd.adobe.photoshop': /^8BPS\0[\x01\x02]/,
  'image/avif': /^\0\0..ftyp(?:avi[fs]|m[is]f1(?:.{4}){1,6}avi[fs])/s,
  'image/heic': /^\0\0..ftyp(?:he[iv][cxms]|m[is]f1)/s,
  'image/jp2': /^\0\0\0\x0cjP {2}\r\n\x87\n(?!.{4}ftypmj)/s,
  'image/j2c': /^\xff\x4f\xff\x51/,
  'image/jxl': /^(?:\xff\n|\0\0\0\x0cJXL \r\n\x87\n)/,
  // The signature is short, so the first entry must fit too: its planes, bits, length and offset.
  [ICO]: /^\0\0\x01\0[^\0]\0.{4}[\0\x01]\0[\0-\x20]\0.{3}\0.{3}\0/s,
};
/* oxlint-enable no-control-regex */

export const SVG = 'image/svg+xml';
export const MEDIA_TYPES = [
  ...new Set([...Object.keys(SIGNATURES), ...RAW_TYPES, ...PNM_TYPES, PCX, TGA, SVG]),
];

/** One piece of what may stand before an XML root: a declaration, a comment or a DOCTYPE. */
const PROLOG_PART = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>)/sy;

/** Where the root element of an SVG starts, or -1 for any other text. */
export function svgRootOf(text: string): number {
  let at = 0;
  for (PROLOG_PART.lastIndex = 0; PROLOG_PART.test(text);) at = PROLOG_PART.lastIndex;
  const root = /^\s*(?=<(?:svg:)?svg[\s/>])/.exec(text.slice(at));
  return root ? at + root[0].length : -1;
}

/** The encoding that the start of an XML document shows, before any declaration is read. */
export function unicodeFormOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

function isSvg(head: Uint8Array): boolean {
  const decoder = new TextDecoder(unicodeFormOf(head));
  const isMarkup = /^\s*(?:<|$)/.test(decoder.decode(head.subarray(0, 16)));
  return isMarkup && svgRootOf(decoder.decode(head)) >= 0;
}

export const isGzip = (head: Uint8Array) => head[0] === 0x1f && head[1] === 0x8b;

export function mediaTypeOf(head: Uint8Array): string | undefined {
  const start = String.fromCharCode(...head.subarray(0, 40));
  const type = Object.entries(SIGNATURES).find(([, signature]) => signature.test(start))?.[0];
  if (readPcxHeader(head)) return PCX;
  return type ?? readPnmHeader(head)?.mediaType ?? (isSvg(head) ? SVG : undefined);
}
