import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import extractor from '@iscc-kit/extractor-image';
import { isccError, seededBytes, temporaryFolder } from '@iscc-kit/testing';
import sharp from 'sharp';
import { extract, fileOf, rasterOf } from './extract.js';

const FORMATS = ['jpeg', 'png', 'gif', 'webp', 'tiff', 'avif'];
const noise = () =>
  sharp(seededBytes('noise', 96 * 64 * 3), { raw: { width: 96, height: 64, channels: 3 } });

describe.each(FORMATS)('%s', (format) => {
  const made = noise().toFormat(format).toBuffer();

  test('is known by its content', async () => {
    expect(await extractor.sniff(fileOf(await made, 'txt'))).toBe(`image/${format}`);
  });

  test.each([0.01, 0.5, 0.9])('cut off at %d of its length is damaged', async (share) => {
    const bytes = (await made).subarray(0, share * (await made).length);
    await expect(extract(bytes)).rejects.toEqual(isccError('FILE_DAMAGED'));
  });

  test('has a limit of pixels', async () => {
    const run = async (pixels) => extract(await made, { limits: { pixels } });
    expect((await run(96 * 64)).metadata).toEqual({ width: 96, height: 64 });
    await expect(run(96 * 64 - 1)).rejects.toEqual(isccError('LIMIT_EXCEEDED', /"pixels"/));
  });
});

test.each(['jpeg', 'png', 'webp', 'tiff'])(
  'the orientation of a %s is passed on',
  async (format) => {
    const bytes = await noise().withMetadata({ orientation: 6 }).toFormat(format).toBuffer();
    expect(await rasterOf(bytes)).toMatchObject({ width: 96, height: 64, orientation: 6 });
  },
);

test('other formats never reach the decoder', async () => {
  const svgz = gzipSync('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  await expect(extract(svgz)).rejects.toEqual(isccError('FILE_DAMAGED', /image\/jpeg/));
});

test('a JPEG with a hole in its data gives a warning', async () => {
  const jpeg = await noise().jpeg().toBuffer();
  const { warnings } = await extract(Buffer.concat([jpeg.subarray(0, -900), jpeg.subarray(-2)]));
  expect(warnings).toMatchObject([{ code: 'CONTENT_UNCERTAIN' }]);
});

test('16-bit samples give their high byte', async () => {
  const samples = Uint16Array.of(0x01ff, 0x80ff, 0xfe00);
  const image = sharp(samples, { raw: { width: 1, height: 1, channels: 3 } });
  const { data } = await rasterOf(await image.toColourspace('rgb16').png().toBuffer());
  expect([...data]).toEqual([0x01, 0x80, 0xfe]);
});

describe('a GIF whose one blue pixel lies on a screen of two', () => {
  const gif = (control) =>
    Buffer.from(
      `47494638396102000100800000ff00000000ff${control}2c01000000010001000002024c01003b`,
      'hex',
    );

  test.each([
    ['iso', '', 'ff00000000ff'],
    ['iso', '21f9040100000000', 'ff0000000000ffff'],
    ['v1', '21f9040100000100', '0000ff0000ff'],
  ])('fills the screen as Pillow does (%s %s)', async (edition, control, expected) => {
    const { data } = await rasterOf(gif(control), edition);
    expect(Buffer.from(data).toString('hex')).toBe(expected);
  });
});

describe('in a process of its own', () => {
  const entry = new URL('../dist/index.js', import.meta.url);
  const main = `import { readFileSync } from 'node:fs';
    import { isMainThread, Worker } from 'node:worker_threads';
    import extractor from ${JSON.stringify(entry)};
    if (isMainThread && process.argv[2] === 'thread') new Worker(new URL(import.meta.url));
    else {
      const head = readFileSync('image.png');
      await extractor.extract({ head, bytes: async () => head }, { limits: { pixels: 1e6 } }).then(
        ({ metadata }) => console.log(metadata.width),
        ({ code, message }) => console.log(code, message),
      );
    }`;
  async function outputOf(...args) {
    const cwd = temporaryFolder({ 'main.mjs': main, 'image.png': await noise().png().toBuffer() });
    return spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: 60_000 }).stdout;
  }

  test('it works in a worker thread', async () => {
    expect(await outputOf('main.mjs', 'thread')).toBe('96\n');
  });

  test("where sharp can't load, the error names the remedy", async () => {
    expect(await outputOf('--no-addons', 'main.mjs')).toMatch(
      /^PLUGIN_FAILED The library sharp .*Reinstall/,
    );
  });
});

test.each([
  ['ZSTD', 50_000],
  ['LZMA', 34_925],
])('a TIFF in %s is unsupported, not damaged', async (name, method) => {
  const create = { width: 8, height: 8, channels: 3, background: 'teal' };
  const tiff = await sharp({ create }).tiff({ compression: 'none' }).toBuffer();
  const compressionTag = Buffer.from('0301030001000000', 'hex');
  tiff.writeUInt16LE(method, tiff.indexOf(compressionTag) + compressionTag.length);
  await expect(extract(tiff)).rejects.toEqual(isccError('UNSUPPORTED', name));
});
