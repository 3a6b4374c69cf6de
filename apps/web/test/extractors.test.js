import { crc32, deflateSync } from 'node:zlib';
import { parse } from '@iscc-kit/codec';
import { imageCode } from '@iscc-kit/image';
import { contentIdImage } from '@iscc-kit/image/v1';
import { normalizePixels } from '@iscc-kit/normalize/pixels';
import { describeWith, readShared, readSharedJson } from '@iscc-kit/testing';
import sharp from 'sharp';
import { bmpOf, xmpTitled } from '../../../packages/extractor-image/test/files.js';
import { ORIENTED } from '../../../packages/extractor-image/test/oriented.js';
import {
  judge,
  slopeOf,
  SLOPES,
  within32,
} from '../../../packages/extractor-image/test/thumbnails.js';
import { pdfOf, showing, stream } from '@iscc-kit/testing/pdf';
import { extractInNode, largestDifference, startHarness } from './extractors/harness.js';

const codeOf = (raster) => imageCode(normalizePixels(raster), { bits: 256 }).iscc;
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

function distance(one, other) {
  const [a, b] = [parse(one).body, parse(other).body];
  return [...a].map((byte, at) => (byte ^ b[at]).toString(2).replaceAll('0', '')).join('').length;
}

function picture(channels = 3) {
  const samples = Buffer.alloc(64 * 48 * channels).map((_, at) => (at * at) % 251);
  return sharp(samples, { raw: { width: 64, height: 48, channels } });
}

function pngChunk(type, ...parts) {
  const body = Buffer.concat([type, ...parts].map((part) => Buffer.from(part)));
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return chunk;
}

describeWith('chromium', 'the extractors of the page', () => {
  let site;
  beforeAll(async () => {
    site = await startHarness();
  });
  afterAll(() => site.close());

  /** The browser's result, with the largest difference from Node's samples. */
  async function compare(bytes, options) {
    const [result, node] = [
      await site.extract(bytes, options),
      await extractInNode(bytes, options),
    ];
    const raster = result.content?.raster;
    const difference = raster && largestDifference(raster, node.content.raster);
    return { ...result, raster, difference, node };
  }

  test.each(SLOPES)(
    'a thumbnail of %i channels is upright at orientation %i',
    async (channels, turn) => {
      const raster = slopeOf(channels, turn);
      const bytes = await site.thumbnail(raster, { side: 32, quality: 90 });
      expect(await judge(bytes, raster)).toEqual(within32(turn));
    },
  );

  describeWith('shared', 'on the shared files', () => {
    const vectors = readSharedJson('vectors/images/expected.json');
    const inexact = new Set(['cmyk-with-black.jpg', 'lzw.tif']);

    test.each(Object.keys(vectors).filter((name) => !inexact.has(name)))(
      '%s',
      async (name) => {
        const bytes = readShared(`vectors/images/${name}`);
        const [iso, v1] = [await compare(bytes), await compare(bytes, { edition: 'v1' })];
        expect([iso.difference, v1.difference]).toEqual([0, 0]);
        expect(codeOf(iso.raster)).toBe(vectors[name].iso);
        expect(contentIdImage(v1.raster)).toBe(vectors[name].v1);
        expect(codesOf(iso)).toEqual(name === 'cmyk.jpg' ? ['CONTENT_UNCERTAIN'] : []);
      },
      20_000,
    );

    test('CMYK with black is a little off, and says so', async () => {
      const result = await compare(readShared('vectors/images/cmyk-with-black.jpg'));
      const expected = vectors['cmyk-with-black.jpg'];
      expect([result.difference, codesOf(result)]).toEqual([1, ['CONTENT_UNCERTAIN']]);
      expect(distance(codeOf(result.raster), expected.iso)).toBe(6);
      expect(contentIdImage(result.raster)).toBe(expected.v1);
    });

    test.each(['jpg', 'png', 'gif', 'bmp'])('demo.%s', async (extension) => {
      const path = `image/demo.${extension}`;
      const { raster, metadata, node } = await compare(readShared(`samples/${path}`));
      expect(codeOf(raster)).toBe(readSharedJson('samples/expected.json')[path].content);
      expect(metadata).toEqual(node.metadata);
    });

    test.each(['ultra-hdr.jpg', 'ultra-hdr-grey.jpg', 'os2-v2-palette.bmp', 'ascii.pgm'])(
      '%s',
      async (name) => {
        const result = await compare(readShared(`vectors/faults/images/${name}`));
        expect(result).toMatchObject({
          difference: 0,
          metadata: result.node.metadata,
          warnings: [],
        });
      },
    );

    test.each(['tif', 'psd'])('demo.%s gives its title and no pixels', async (extension) => {
      const result = await compare(readShared(`samples/image/demo.${extension}`));
      expect([result.content, codesOf(result)]).toEqual([undefined, ['PLUGIN_MISSING']]);
      expect(result.metadata.name).toBe(result.node.metadata.name);
    });

    test.each(['samples/text/demo.pdf', 'vectors/documents/report.pdf'])(
      '%s',
      async (path) => {
        const result = await site.extract(readShared(path));
        expect(result.content.text).not.toBe('');
        expect(result).toEqual(await extractInNode(readShared(path)));
      },
      20_000,
    );
  });

  describe.each(['jpeg', 'png', 'webp', 'avif', 'gif'])('a %s', (format) => {
    test('has the metadata and orientation that it has in Node', async () => {
      const bytes = await picture()
        .withXmp(xmpTitled('Гавань'))
        .withExif({ IFD0: { Artist: 'Maker' } })
        .withMetadata({ orientation: 6 })
        .withIccProfile('p3')
        .toFormat(format)
        .toBuffer();
      const { metadata, raster, difference, node, warnings } = await compare(bytes);
      expect(metadata.name).toBe(format === 'gif' ? undefined : 'Гавань');
      expect(metadata).toEqual(node.metadata);
      expect(raster.orientation ?? 1).toBe(node.content.raster.orientation);
      expect(format === 'avif' ? warnings[0].code : difference).toBe(
        format === 'avif' ? 'CONTENT_UNCERTAIN' : 0,
      );
    });

    test.each([0.05, 0.5, 0.97])('cut to %d of its length is damaged', async (part) => {
      const bytes = await picture().toFormat(format).toBuffer();
      const result = await site.extract(bytes.subarray(0, Math.floor(bytes.length * part)));
      expect(result.error).toBe('FILE_DAMAGED');
    });

    test('keeps to the pixel limit', async () => {
      const bytes = await picture().toFormat(format).toBuffer();
      const under = async (pixels) => (await site.extract(bytes, { limits: { pixels } })).error;
      expect([await under(64 * 48 - 1), await under(64 * 48)]).toEqual([
        'LIMIT_EXCEEDED',
        undefined,
      ]);
    });
  });

  test.each(ORIENTED)('%s is read as in Node', async (_, orientation, make) => {
    const { raster, metadata, node } = await compare(await make());
    expect([raster.orientation, metadata]).toEqual([orientation, node.metadata]);
  });

  test.each([false, true])(
    'a JPEG may lack only its end (progressive: %s)',
    async (progressive) => {
      const bytes = await picture().jpeg({ progressive }).toBuffer();
      expect(await compare(bytes.subarray(0, -2))).toMatchObject({ difference: 0, warnings: [] });
      expect((await site.extract(bytes.subarray(0, -20))).error).toBe('FILE_DAMAGED');
    },
  );

  test('a PNG may lack only its end', async () => {
    const bytes = (await picture().png().toBuffer()).subarray(0, -12);
    expect(await compare(bytes)).toMatchObject({ difference: 0, warnings: [] });
  });

  test.each([false, true])(
    'half a JPEG with an end marker is damaged (progressive: %s)',
    async (progressive) => {
      const bytes = await picture().jpeg({ progressive }).toBuffer();
      const half = Buffer.concat([bytes.subarray(0, bytes.length >> 1), Buffer.of(0xff, 0xd9)]);
      expect((await site.extract(half)).error).toBe('FILE_DAMAGED');
    },
  );

  test('a PNG with whole chunks and half of its rows is damaged', async () => {
    const start = (await picture().png().toBuffer()).subarray(0, 33);
    const rows = deflateSync(Buffer.alloc(24 * (1 + 64 * 3), 1));
    const bytes = Buffer.concat([start, pngChunk('IDAT', rows), pngChunk('IEND')]);
    expect((await site.extract(bytes)).error).toBe('FILE_DAMAGED');
  });

  test("a BMP's padding is not alpha, and a short one is damaged", async () => {
    const bytes = bmpOf(2, 1, Buffer.of(1, 2, 3, 0, 4, 5, 6, 9));
    expect([...(await compare(bytes)).raster.data]).toEqual([3, 2, 1, 6, 5, 4]);
    expect((await site.extract(bytes.subarray(0, -1))).error).toBe('FILE_DAMAGED');
  });

  test.each([
    [{ without: ['VideoFrame'] }, 4, true],
    [{ without: ['VideoFrame', 'WebGL'] }, 3, true],
    [{ without: ['VideoFrame', 'WebGL'] }, 4, false],
    [{ without: ['VideoFrame', 'WebGL'], noisy: true }, 3, false],
  ])(
    'a browser %j with %d channels is exact, or warns',
    async (browser, channels, isExact) => {
      const result = await compare(await picture(channels).png().toBuffer(), browser);
      expect([result.difference === 0, codesOf(result)]).toEqual([
        isExact,
        isExact ? [] : ['CONTENT_UNCERTAIN'],
      ]);
    },
    20_000,
  );

  const hello = stream(showing('(Hello)'));
  const japanese = pdfOf([stream(showing('<93fa967b>', 'Japanese'))]);
  const key = `<${'ab'.repeat(32)}>`;
  const trailer = `/ID [<01> <01>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O ${key} /U ${key} >>`;
  const spaces = deflateSync(Buffer.alloc(2 ** 24, ' ')).toString('latin1');

  test.each([
    ['a cMap', japanese, { content: { text: expect.stringContaining('日本') } }],
    ['a password', pdfOf([hello], { trailer }), { error: 'FILE_ENCRYPTED' }],
    ['no end', pdfOf([hello]).subarray(0, -20), { error: 'FILE_DAMAGED' }],
    [
      'a lost page',
      pdfOf([hello, stream('x', '/Filter /Other')]),
      { warnings: [{ code: 'CONTENT_UNCERTAIN' }] },
    ],
    [
      'a lost word',
      pdfOf([stream(`${showing('<0001>', 'Broken')} ${showing('(Hello)')}`)]),
      { warnings: [{ code: 'CONTENT_UNCERTAIN' }] },
    ],
    [
      'too much to unpack',
      pdfOf([stream(spaces, '/Filter /FlateDecode')]),
      { error: 'LIMIT_EXCEEDED' },
    ],
  ])(
    'a PDF with %s is read as in Node',
    async (_, bytes, expected) => {
      const options = { limits: { expandedBytes: 2 ** 22 } };
      const result = await site.extract(bytes, options);
      expect(result).toMatchObject(expected);
      expect(result).toEqual(await extractInNode(bytes, options));
    },
    20_000,
  );

  test('an abort ends a PDF', async () => {
    const long = pdfOf([stream(`${showing('(Hello)')}\n`.repeat(20_000))]);
    expect((await site.extract(long, { abort: true })).error).toBe('ABORTED');
  });

  test('a PDFium that the site fails to serve is an error', async () => {
    await site.reloadWithout(/^pdfium.*wasm$/);
    expect(await site.extract(japanese)).toEqual({
      error: 'PLUGIN_FAILED',
      message: expect.stringContaining('pdfium.wasm'),
    });
  });
});
