import { cpSync, mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import extractor from '@iscc-kit/extractor-image';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import {
  describeWith,
  isccError,
  runWithMemoryCap,
  seededBytes,
  temporaryFolder,
} from '@iscc-kit/testing';
import sharp from 'sharp';
import { extract, fileOf, rasterOf } from './extract.js';
import { bmpOf, pngOf, psdOf, turnedHeic, withSequence, xmpTitled } from './files.js';

const samplesOf = async (bytes) => [...(await rasterOf(bytes)).data];

async function expectGuards(bytes, mediaType, pixels) {
  expect(await extractor.sniff(fileOf(bytes))).toBe(mediaType);
  await expect(extract(bytes, { limits: { pixels: pixels - 1 } })).rejects.toEqual(
    isccError('LIMIT_EXCEEDED', /"pixels"/),
  );
  for (const share of [0.01, 0.5, 0.9]) {
    const cut = bytes.subarray(0, share * bytes.length);
    await expect(extract(cut)).rejects.toEqual(isccError('FILE_DAMAGED'));
  }
}

/** The image was white on the left and black on the right, and is to be turned clockwise. */
async function expectUpright(bytes) {
  const { content, metadata, warnings } = await extract(bytes);
  const { data, channels, orientation = 1 } = content.raster;
  expect(metadata).toEqual({ name: 'Cat', width: 64, height: 128 });
  const isWhite = (x, y) => data[(64 * y + x) * channels] > 128;
  expect([orientation, isWhite(0, 0), isWhite(63, 0), isWhite(0, 127)]).toEqual([
    1,
    true,
    true,
    false,
  ]);
  expect(warnings).toEqual([]);
}

test.each([
  ['image/bmp', bmpOf(40, 30, seededBytes('bmp', 4800))],
  ['image/vnd.adobe.photoshop', psdOf(40, 30, seededBytes('psd', 3600))],
])('%s is sniffed, limited and refused when cut off', (type, bytes) =>
  expectGuards(bytes, type, 1200),
);

test("the fourth byte of a plain BMP's pixel is no alpha", async () => {
  expect(await samplesOf(bmpOf(1, 2, Buffer.of(1, 2, 3, 9, 4, 5, 6, 0)))).toEqual([
    6, 5, 4, 3, 2, 1,
  ]);
});

test('a PSD in CMYK or of 16 bits', async () => {
  expect(await samplesOf(psdOf(1, 1, Buffer.of(0, 255, 255, 128), { mode: 4 }))).toEqual([
    0, 128, 128,
  ]);
  const wide = psdOf(1, 1, Buffer.of(1, 1, 128, 128, 254, 254), { depth: 16 });
  expect(await samplesOf(wide)).toEqual([1, 128, 254]);
});

test("a PSD's XMP is read, and costs nothing if it is bad", async () => {
  const read = (xmp) => extract(psdOf(1, 1, Buffer.of(1, 2, 3), { xmp }));
  expect((await read(xmpTitled('Cat'))).metadata.name).toBe('Cat');
  expect(await read(xmpTitled('<'))).toMatchObject({
    content: { mode: 'image' },
    warnings: [{ code: 'METADATA_SKIPPED' }],
  });
});

test.each([8, 10])('an AVIF of %d bits is turned once', async (bitdepth) => {
  const pixels = Buffer.alloc(128 * 64, Buffer.alloc(128).fill(255, 0, 64));
  const image = sharp(pixels, { raw: { width: 128, height: 64, channels: 1 } });
  const tagged = image.withMetadata({ orientation: 6 }).withXmp(xmpTitled('Cat'));
  await expectUpright(await tagged.avif({ bitdepth, effort: 0 }).toBuffer());
});

describeWith('ffmpeg', 'a HEIC', () => {
  const heic = turnedHeic(xmpTitled('Cat'));
  test('is turned once', () => expectUpright(heic));
  test('with a sequence gives its primary picture', () => expectUpright(withSequence(heic)));
  test('is sniffed, limited and refused when cut off', () =>
    expectGuards(heic, 'image/heic', 128 * 64));
});

test('a PNG named .jpg is a PNG', async () => {
  expect(await extractor.sniff(fileOf(pngOf(8, 8), 'jpg'))).toBe('image/png');
  expect((await extract(pngOf(8, 8), { mediaType: 'image/jpeg' })).mediaType).toBe('image/png');
});

test('a PNG with megabytes of zTXt is read', async () => {
  const result = await extract(pngOf(8, 8, 'text '.repeat(4_000_000)));
  expect(result).toMatchObject({ content: { raster: { width: 8 } }, warnings: [] });
});

describe('installed without ImageMagick', () => {
  const home = fileURLToPath(new URL('..', import.meta.url));
  const main = `import { readFileSync } from 'node:fs';
    import extractor from './dist/index.js';
    const head = readFileSync('image');
    const result = await extractor
      .extract({ head, bytes: async () => head }, { limits: ${JSON.stringify(DEFAULT_LIMITS)} })
      .catch(({ code }) => code);
    console.log(JSON.stringify({ result, requirements: await extractor.requirements() }));`;

  /** Memory is capped at 600 MB, which is less than any of the large images would take. */
  function run(image) {
    const cwd = temporaryFolder({ 'main.js': main, image });
    cpSync(join(home, 'package.json'), join(cwd, 'package.json'));
    cpSync(join(home, 'dist'), join(cwd, 'dist'), { recursive: true });
    mkdirSync(join(cwd, 'node_modules'));
    for (const name of ['@iscc-kit', 'saxes', 'sharp']) {
      symlinkSync(realpathSync(join(home, 'node_modules', name)), join(cwd, 'node_modules', name));
    }
    return JSON.parse(runWithMemoryCap(600, ['main.js'], { cwd, env: {} }).stdout);
  }

  test('a PSD keeps its metadata, and the warning names the remedy', () => {
    const { result, requirements } = run(psdOf(1, 1, Buffer.alloc(3), { xmp: xmpTitled('Cat') }));
    const remedy = 'npm install @imagemagick/magick-wasm';
    expect(result).toEqual({
      mode: 'image',
      mediaType: 'image/vnd.adobe.photoshop',
      metadata: { name: 'Cat', width: 1, height: 1 },
      warnings: [
        expect.objectContaining({
          code: 'PLUGIN_MISSING',
          remedy: expect.stringContaining(remedy),
        }),
      ],
    });
    expect(requirements).toMatchObject([{ found: false, remedy }]);
  });

  test.each([
    ['PNG', () => pngOf(26_000, 26_000)],
    ['BMP', () => bmpOf(30_000, 30_000, Buffer.alloc(99))],
  ])('a huge %s is refused under a memory cap', (_, make) => {
    expect(run(make()).result).toBe('LIMIT_EXCEEDED');
  });
});
