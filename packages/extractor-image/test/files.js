/** Writes small images in the formats that sharp can't write. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import { temporaryFolder } from '@iscc-kit/testing';

export const u16 = (value) => Buffer.of(value >> 8, value & 255);
export const u32 = (value) => Buffer.concat([u16(value >>> 16), u16(value & 0xffff)]);
export const join = (...parts) =>
  Buffer.concat(
    parts.flat().map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)),
  );

export const xmpTitled = (title) =>
  `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>${title}</dc:title></rdf:Description></rdf:RDF>`;

/** 32 bits a pixel, bottom row first. */
export function bmpOf(width, height, pixels) {
  const fields = [54 + pixels.length, 0, 54, 40, width, height, 0x20_0001, 0, 0, 0, 0, 0, 0];
  return join(
    'BM',
    fields.map((field) => u32(field).reverse()),
    pixels,
  );
}

/** `planes` has one channel after the other. Mode 3 is RGB and 4 is CMYK. */
export function psdOf(width, height, planes, { mode = 3, depth = 8, xmp = '' } = {}) {
  const padding = '\0'.repeat(xmp.length % 2);
  const resources = xmp ? join('8BIM\x04\x24\0\0', u32(xmp.length), xmp, padding) : join();
  const header = join(
    '8BPS\0\x01\0\0\0\0\0\0',
    u16(mode),
    u32(height),
    u32(width),
    u16(depth),
    u16(mode),
  );
  return join(header, u32(0), u32(resources.length), resources, u32(0), u16(0), planes);
}

export const chunk = (type, data) =>
  join(u32(data.length), type, data, u32(crc32(join(type, data))));

/** Black, with one bit a pixel. */
export const pngOf = (width, height, comment = '', keyword = 'Comment') =>
  join(
    '\x89PNG\r\n\x1a\n',
    chunk('IHDR', join(u32(width), u32(height), '\x01\0\0\0\0')),
    chunk('zTXt', join(keyword, '\0\0', deflateSync(comment))),
    chunk('IDAT', deflateSync(Buffer.alloc(height * (1 + Math.ceil(width / 8))))),
    chunk('IEND', join()),
  );

export const box = (type, ...parts) => join(u32(8 + join(...parts).length), type, ...parts);
export const fullBox = (type, ...parts) => box(type, u32(0), ...parts);

export function contentOf(mp4, type) {
  const at = mp4.lastIndexOf(type);
  return mp4.subarray(at + 4, at - 4 + mp4.readUInt32BE(at - 4));
}

/**
 * 128×64, white on the left and black on the right. As on a phone, both the container and EXIF
 * say that it is to be turned clockwise. Needs ffmpeg.
 */
export function turnedHeic(xmp) {
  const command =
    '-v error -f lavfi -i color=white:s=64x64,pad=128:64 -frames 1 -c:v libx265 ' +
    '-x265-params log-level=none:info=0 -movflags frag_keyframe+delay_moov -f mp4 -';
  const mp4 = execFileSync('ffmpeg', command.split(' '));
  const exif = join(
    u32(6),
    'Exif\0\0MM\0*',
    u32(8),
    u16(1),
    u16(0x112),
    u16(3),
    u32(1),
    u32(6 << 16),
    u32(0),
  );
  const items = [
    ['hvc1\0', contentOf(mp4, 'mdat')],
    ['Exif\0', exif],
    ['mime\0application/rdf+xml\0', join(xmp)],
  ];
  const ftyp = box('ftyp', 'heic', u32(0), 'mif1heic');
  let offset = ftyp.length + 8;
  const locations = items.map(([, data], index) => {
    offset += data.length;
    return join(u16(index + 1), u16(0), u16(1), u32(offset - data.length), u32(data.length));
  });
  const properties = [
    box('hvcC', contentOf(mp4, 'hvcC')),
    fullBox('ispe', u32(128), u32(64)),
    box('irot', '\x03'),
  ];
  const metaAt = (shift) =>
    fullBox(
      'meta',
      fullBox('hdlr', u32(0), 'pict', Buffer.alloc(13)),
      fullBox('pitm', u16(1)),
      fullBox(
        'iloc',
        '\x44\0',
        u16(3),
        locations.map((one) =>
          join(one.subarray(0, 6), u32(one.readUInt32BE(6) + shift), one.subarray(10)),
        ),
      ),
      fullBox(
        'iinf',
        u16(3),
        items.map(([type], index) => box('infe', '\x02\0\0\0', u16(index + 1), u16(0), type)),
      ),
      fullBox(
        'iref',
        [2, 3].map((id) => box('cdsc', u16(id), u16(1), u16(1))),
      ),
      box('iprp', box('ipco', properties), fullBox('ipma', u32(1), u16(1), '\x03\x81\x02\x83')),
    );
  return join(
    ftyp,
    metaAt(metaAt(0).length),
    box(
      'mdat',
      items.map(([, data]) => data),
    ),
  );
}

/** Adds a track of black pictures of 64×64 to a HEIC, as a burst has one. Needs ffmpeg. */
export function withSequence(heic) {
  const folder = temporaryFolder({});
  const command =
    '-v error -f lavfi -i color=black:s=64x64 -frames 2 -c:v libx265 -tag:v hvc1 ' +
    '-x265-params log-level=none:info=0 track.mp4';
  execFileSync('ffmpeg', command.split(' '), { cwd: folder });
  const mp4 = readFileSync(`${folder}/track.mp4`);
  const track = contentOf(mp4, 'moov');
  track.write('pict', track.indexOf('vide'));
  track.writeUInt32BE(heic.length + 8, track.indexOf('stco') + 12);
  const file = join(heic, box('mdat', contentOf(mp4, 'mdat')), box('moov', track));
  file.write('msf1', 8);
  return file;
}
