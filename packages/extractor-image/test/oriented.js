/** Files with an orientation in each place where one can stand, and what Pillow 12 makes of it. */
import { deflateSync } from 'node:zlib';
import sharp from 'sharp';
import { chunk, join, u16, u32, xmpTitled } from './files.js';

const blank = () => sharp({ create: { width: 16, height: 8, channels: 3, background: 'teal' } });
const exif = (value, tag = 0x112) =>
  join('MM\0*', u32(8), u16(1), u16(tag), u16(3), u32(1), u16(value), u16(0), u32(0));
const OTHER_EXIF = exif(2, 0x128);

export const xmpTurned = (value) =>
  xmpTitled('Cat').replace(
    '<rdf:Description',
    `$& xmlns:tiff="http://ns.adobe.com/tiff/1.0/" tiff:Orientation="${value}"`,
  );
const asElement = xmpTurned(5).replace(
  / tiff:Orientation="5"([^>]*>)/,
  '$1<tiff:Orientation>5</tiff:Orientation>',
);

const app1 = (...parts) => join('\xff\xe1', u16(join(...parts).length + 2), ...parts);
const exifSegment = (block) => app1('Exif\0\0', block);
const xmpSegment = (packet) => app1('http://ns.adobe.com/xap/1.0/\0', packet);
const xmpChunk = (packet) => chunk('iTXt', join('XML:com.adobe.xmp\0\0\0\0\0', packet));
const rawProfile = (block) => `\nexif\n${block.length}\n${block.toString('hex')}\n`;

const inserted =
  (format, at) =>
  (...parts) =>
  async () => {
    const bytes = await blank().toFormat(format).toBuffer();
    return join(bytes.subarray(0, at), ...parts, bytes.subarray(at));
  };
const [jpeg, png, pngEnding] = [inserted('jpeg', 2), inserted('png', 33), inserted('png', -12)];

/** sharp adds EXIF of its own only if it is asked to keep metadata. */
const withXmp = (format) => () => blank().withXmp(xmpTurned(6)).toFormat(format).toBuffer();

export const ORIENTED = [
  ['a JPEG with XMP', 6, jpeg(xmpSegment(xmpTurned(6)))],
  ['a JPEG with an XMP element', 5, jpeg(xmpSegment(asElement))],
  ['a JPEG with EXIF and XMP', 1, jpeg(xmpSegment(xmpTurned(6)), exifSegment(exif(1)))],
  ['a JPEG with a bad value in EXIF', 1, jpeg(exifSegment(exif(0)), xmpSegment(xmpTurned(6)))],
  ['a JPEG with other EXIF and XMP', 8, jpeg(exifSegment(OTHER_EXIF), xmpSegment(xmpTurned(8)))],
  ['a JPEG with two packets', 3, jpeg(xmpSegment(xmpTurned(6)), xmpSegment(xmpTurned(3)))],
  ['a JPEG with two EXIF blocks', 6, jpeg(exifSegment(exif(6)), exifSegment(exif(3)))],
  [
    'a JPEG with EXIF in two pieces',
    7,
    jpeg(exifSegment(exif(7).subarray(0, 12)), exifSegment(exif(7).subarray(12))),
  ],
  ['a PNG with EXIF after its pixels', 6, pngEnding(chunk('eXIf', exif(6)))],
  ['a PNG with labelled EXIF', 6, png(chunk('eXIf', join('Exif\0\0', exif(6))))],
  ['a PNG with EXIF as a text', 4, png(chunk('tEXt', join('exif\0', exif(4))))],
  [
    'a PNG with a raw profile after its pixels',
    8,
    pngEnding(chunk('zTXt', join('Raw profile type exif\0\0', deflateSync(rawProfile(exif(8)))))),
  ],
  ['a PNG with XMP', 2, png(xmpChunk(xmpTurned(2)))],
  [
    'a PNG with packed XMP after its pixels',
    3,
    pngEnding(chunk('iTXt', join('XML:com.adobe.xmp\0\x01\0\0\0', deflateSync(xmpTurned(3))))),
  ],
  ['a PNG with XMP and EXIF', 6, png(xmpChunk(xmpTurned(2)), chunk('eXIf', exif(6)))],
  ['a WebP with XMP', 6, withXmp('webp')],
  ['an AVIF with XMP', 6, withXmp('avif')],
];
