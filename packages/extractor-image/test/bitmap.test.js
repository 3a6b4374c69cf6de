import extractor from '@iscc-kit/extractor-image';
import { isccError } from '@iscc-kit/testing';
import { extract, fileOf, rasterOf } from './extract.js';
import { join, pngOf, u16, u32 } from './files.js';
import { readBmpHeader } from '../dist/containers/bmp.js';

const words = (...values) => join(values.map((value) => u32(value).reverse()));
const shorts = (...values) => join(values.map((value) => u16(value).reverse()));
const hex = (digits) => Buffer.from(digits.replaceAll(' ', ''), 'hex');
const samplesOf = async (bytes) => Buffer.from((await rasterOf(bytes)).data);

function headerOf(size, depth, { width = 2, height = 1, compression = 0, masks = [] } = {}) {
  if (size === 12) return join(words(12), shorts(width, height, 1, depth));
  const fields = words(compression, 0, 0, 0, depth <= 8 ? 2 : 0, 0, ...masks);
  const header = join(words(size, width, height), shorts(1, depth), fields);
  return Buffer.concat([header], size === 40 ? header.length : size);
}

const bmpOf = (header, palette, pixels) =>
  join(
    'BM',
    words(0, 0, 14 + header.length + hex(palette).length),
    header,
    hex(palette),
    hex(pixels),
  );

const PALETTE = '01020300 04050600';
const masked = (...masks) => ({ compression: 3, masks });

test.each([
  ['an OS/2 1 palette', bmpOf(headerOf(12, 1), '010203 040506', '80000000'), '060504 030201'],
  ['an OS/2 2 palette', bmpOf(headerOf(64, 8), PALETTE, '01000000'), '060504 030201'],
  ['a short OS/2 2 header', bmpOf(headerOf(16, 1), PALETTE, '80000000'), '060504 030201'],
  ['4 bits', bmpOf(headerOf(40, 4), PALETTE, '10000000'), '060504 030201'],
  ['16 bits', bmpOf(headerOf(40, 16), '', '1042 ff7f'), '838383 ffffff'],
  ['masks', bmpOf(headerOf(40, 16, masked(0xf800, 0x7e0, 0x1f)), '', '1084 1f00'), '838183 0000ff'],
  [
    'a mask for alpha',
    bmpOf(headerOf(124, 32, masked(0xff, 0xff00, 0xff_0000, 0xff00_0000)), '', '01020304 05060708'),
    '01020304 05060708',
  ],
  [
    'its top row first',
    bmpOf(headerOf(40, 24, { width: 1, height: -2 }), '', '01020300 04050600'),
    '030201 060504',
  ],
  [
    'runs and a jump',
    bmpOf(headerOf(40, 8, { height: 2, compression: 1 }), PALETTE, '0201 0000 00020100 0101 0001'),
    '030201 060504 060504 060504',
  ],
  [
    'runs of 4 bits',
    bmpOf(headerOf(40, 4, { width: 5, compression: 2 }), PALETTE, '0003 1010 0201 0001'),
    '060504 030201 060504 030201 060504',
  ],
])('a BMP with %s', async (_, bytes, expected) => {
  expect(await samplesOf(bytes)).toEqual(hex(expected));
  await expect(extract(bytes.subarray(0, -4))).rejects.toEqual(isccError('FILE_DAMAGED'));
});

test("a BMP in OS/2's fax compression is unsupported", async () => {
  const bytes = bmpOf(headerOf(64, 1, { compression: 3 }), PALETTE, '00000000');
  await expect(extract(bytes)).rejects.toEqual(isccError('UNSUPPORTED'));
});

test("a BMP's header is read alone", () => {
  const header = readBmpHeader(bmpOf(headerOf(40, 32, { height: -3 }), '', ''));
  expect(header).toEqual({ format: 'bmp', width: 2, height: 3, mayHaveAlpha: false });
});

describe('an icon', () => {
  function icoOf(...pictures) {
    let offset = 6 + 16 * pictures.length;
    const entries = pictures.map(([width, depth, data]) => {
      offset += data.length;
      return join(
        Buffer.of(width, 1, 0, 0),
        shorts(1, depth),
        words(data.length, offset - data.length),
      );
    });
    return join(
      shorts(0, 1, pictures.length),
      entries,
      pictures.map(([, , data]) => data),
    );
  }
  const bitmap = (depth, data) => [2, depth, join(headerOf(40, depth, { height: 2 }), hex(data))];
  const oneBit = bitmap(1, `${PALETTE} 80000000 40000000`);
  const withAlpha = bitmap(32, '01020304 05060708 40000000');

  test.each([
    ['takes alpha from its mask', [oneBit], '060504ff 03020100'],
    ['gives its picture with the most colours', [withAlpha, oneBit], '03020104 07060508'],
    [
      'with no alpha in 32 bits has a mask',
      [bitmap(32, '01020300 05060700 40000000')],
      '030201ff 07060500',
    ],
    ['gives its largest picture, a PNG too', [withAlpha, [3, 1, pngOf(3, 1)]], '000000'],
  ])('%s', async (_, pictures, expected) => {
    const bytes = icoOf(...pictures);
    expect(await extractor.sniff(fileOf(bytes))).toBe('image/vnd.microsoft.icon');
    expect(await samplesOf(bytes)).toEqual(hex(expected));
  });

  test('is refused when cut off or over the limit', async () => {
    const bytes = icoOf(oneBit);
    await expect(extract(bytes.subarray(0, -2))).rejects.toEqual(isccError('FILE_DAMAGED'));
    await expect(extract(bytes, { limits: { pixels: 1 } })).rejects.toEqual(
      isccError('LIMIT_EXCEEDED'),
    );
  });
});
