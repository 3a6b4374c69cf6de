import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import extractor from '@iscc-kit/extractor-image';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { describeWith, isccError, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import { join } from 'node:path';
import { extract, fileOf } from './extract.js';

const read = async (bytes, extension, options) =>
  extract(bytes, {
    extension,
    mediaType: await extractor.sniff(fileOf(bytes, extension)),
    ...options,
  });

/** Each pixel as RGBA. */
function rgbaOf({ channels, data, width, height }) {
  const order = { 1: [0, 0, 0], 3: [0, 1, 2], 4: [0, 1, 2, 3] }[channels];
  return Buffer.alloc(4 * width * height).map(
    (_, at) => data[channels * (at >> 2) + order[at % 4]] ?? 255,
  );
}

describeWith('ffmpeg', "TGA and PCX have the pixels of ffmpeg's decoders", () => {
  const ffmpeg = (args, input) =>
    execFileSync('ffmpeg', `-v error ${args} -`.split(' '), { input });
  // Runs of equal pixels, and rows whose bytes are odd in number.
  const source = seededBytes('runs', 37 * 9).map((byte) => byte & 0xc0);

  test.each([
    ['targa', 'bgr24 -rle 0', 'tga'],
    ['targa', 'bgr24', ''],
    ['targa', 'bgra', 'tga'],
    ['targa', 'gray', 'tga'],
    ['targa', 'pal8', 'tga'],
    ['pcx', 'rgb24', ''],
    ['pcx', 'pal8', 'pcx'],
    ['pcx', 'gray', 'pcx'],
    ['pcx', 'monob', 'pcx'],
  ])('%s in %s', async (codec, format, extension) => {
    const bytes = ffmpeg(
      `-f rawvideo -pix_fmt rgb8 -s 37x9 -i - -c:v ${codec} -pix_fmt ${format} -f image2pipe`,
      source,
    );
    const name = `a.${codec === 'targa' ? 'tga' : 'pcx'}`;
    const expected = ffmpeg(
      `-i ${join(temporaryFolder({ [name]: bytes }), name)} -pix_fmt rgba -f rawvideo`,
    );
    expect(rgbaOf((await read(bytes, extension)).content.raster)).toEqual(expected);
    const mediaType = await extractor.sniff(fileOf(bytes, extension));
    await expect(extract(bytes.subarray(0, 140), { mediaType })).rejects.toEqual(
      isccError('FILE_DAMAGED', /cut off/),
    );
  });
});

describe('an SVG', () => {
  const svg = (attributes) =>
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><title>A</title><circle r="9000"/></svg>`,
    );

  test('in gzip is the same picture, within the limits', async () => {
    const plain = svg('width="40" height="30"');
    const { content, metadata } = await read(plain);
    expect(await read(gzipSync(plain), 'gz')).toMatchObject({ content, metadata });
    expect(await extractor.sniff(fileOf(gzipSync('<html>')))).toBeUndefined();
    const limits = { ...DEFAULT_LIMITS, expandedBytes: 50 };
    await expect(read(gzipSync(plain), '', { limits })).rejects.toEqual(
      isccError('LIMIT_EXCEEDED', /expandedBytes/),
    );
  });

  test.each(['', 'width="100%" height="100%"'])(
    'with %j and a viewBox in hundredths of a millimetre is drawn smaller',
    async (size) => {
      const { metadata } = await read(svg(`${size} viewBox="0 0 21000 29700"`));
      expect(metadata).toMatchObject({ width: 1449, height: 2048 });
    },
  );
});
