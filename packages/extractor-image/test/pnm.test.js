import extractor from '@iscc-kit/extractor-image';
import { isccError } from '@iscc-kit/testing';
import { extract, fileOf } from './extract.js';
import { join } from './files.js';

const floats = (...values) => Buffer.from(Float32Array.from(values).buffer);
const pam = (depth, type) =>
  `P7\nWIDTH 1\nHEIGHT 1\nDEPTH ${depth}\nMAXVAL 255\nTUPLTYPE ${type}\nENDHDR\n`;

describe.each([
  ['P1', join('P1\n# a comment\n3 1\n01 0'), [255, 0, 255]],
  ['P2', join('P2 3 1 6\r\n1 # a comment\n3 5'), [42, 128, 212]],
  ['P2 of 16 bits', join('P2 2 1 1000\n500 2'), [128, 0]],
  ['P3', join('P3 1 1 1000\n500 2 7'), [128, 1, 2]],
  ['P4', join('P4 2 2\n\x80\x40'), [0, 255, 255, 0]],
  ['P5', join('P5 3 1 255\n\n#A'), [10, 35, 65]],
  ['P5 of 16 bits', join('P5 2 1 65535\n\x80\xff\x01\xff'), [128, 1]],
  ['P6', join('P6 1 1 15\n\x01\x08\x0f'), [17, 136, 255]],
  ['P7', join(pam(4, 'RGB_ALPHA'), '\x01\x02\x03\x04'), [1, 2, 3, 4]],
  ['P7 in CMYK', join(pam(4, 'CMYK'), '\xff\0\0\x7f'), [0, 128, 128]],
  ['Pf up to 255', join('Pf\n1 2\n-1.0\n', floats(200, 7)), [7, 200]],
  ['PF up to 1', join('PF\n1 1\n1.0\n', floats(0, 0.2, 1).swap32()), [0, 51, 255]],
])('%s', (_, bytes, samples) => {
  test('is known by its content, and read', async () => {
    const mediaType = await extractor.sniff(fileOf(bytes, 'txt'));
    expect(mediaType).toMatch(/^image\/x-portable-/);
    const { content, warnings } = await extract(bytes, { mediaType });
    expect([[...content.raster.data], warnings]).toEqual([samples, []]);
  });

  test('is refused when cut off or over the limit', async () => {
    await expect(extract(bytes.subarray(0, -1))).rejects.toEqual(isccError('FILE_DAMAGED'));
    await expect(extract(bytes, { limits: { pixels: 0 } })).rejects.toEqual(
      isccError('LIMIT_EXCEEDED'),
    );
  });
});

test('a PFM of unknown brightness gives a warning', async () => {
  const { content, warnings } = await extract(join('Pf\n2 1\n-1.0\n', floats(7.9, 300)));
  expect([[...content.raster.data], warnings]).toMatchObject([
    [7, 255],
    [{ code: 'CONTENT_UNCERTAIN' }],
  ]);
});

test.each([
  'P1 is the first priority.',
  'P1 10 20\nP2 30 40\n',
  'P2 10 20 30\nP3 5 6 7\n',
  'P5 1 2 30\nP6 größer 7\n',
  'P7 is the last.',
])('the text %j is no image', async (text) => {
  expect(await extractor.sniff(fileOf(Buffer.from(text)))).toBeUndefined();
});
