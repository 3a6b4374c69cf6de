import extractor from '@iscc-kit/extractor-image';
import { isccError } from '@iscc-kit/testing';
import { extract, fileOf, rasterOf } from './extract.js';
import { join, u16, u32 } from './files.js';
import { xmpTurned } from './oriented.js';

const [KIND, BITS, COMPRESSION, PHOTOMETRIC, MAKE, CHANNELS] = [254, 258, 259, 262, 271, 277];
const [PLANAR, SUB_DIRECTORIES, EXTRA, XMP, DNG] = [284, 330, 338, 700, 50_706];

/** One pixel, whose strips or tiles are `pieces`. A tag's value is a list of numbers, or bytes. */
function tiffOf(pieces, tags, { isTiled = false } = {}) {
  const parts = pieces.map((piece) =>
    Buffer.concat([Buffer.from(piece)], isTiled ? 512 : undefined),
  );
  const place = (part) => 8 + parts.slice(0, part).reduce((sum, one) => sum + one.length, 0);
  const [offsets, lengths] = [parts.map((_, at) => place(at)), parts.map((part) => part.length)];
  const layout = isTiled
    ? { 322: [16], 323: [16], 324: offsets, 325: lengths }
    : { 273: offsets, 279: lengths };
  const all = {
    256: [1],
    257: [1],
    [BITS]: [8],
    [PHOTOMETRIC]: [2],
    [CHANNELS]: [3],
    ...layout,
    ...tags,
  };
  const entries = Object.entries(all).map(([tag, values]) => {
    const isList = Array.isArray(values);
    const data = isList ? join(values.map(u32)) : values;
    const value = data.length > 4 ? u32(place(parts.push(data) - 1)) : Buffer.concat([data], 4);
    return join(u16(Number(tag)), u16(isList ? 4 : 1), u32(values.length), value);
  });
  return join('MM\0*', u32(place(parts.length)), parts, u16(entries.length), entries, u32(0));
}

const STORAGES = {
  'a strip': (pixel, tags) => tiffOf([pixel], tags),
  'planes of strips': (pixel, tags) =>
    tiffOf(
      pixel.map((one) => [one]),
      { ...tags, [PLANAR]: [2] },
    ),
  'planes of tiles': (pixel, tags) =>
    tiffOf(
      pixel.map((one) => [one]),
      { ...tags, [PLANAR]: [2] },
      { isTiled: true },
    ),
};

function rgbaOf({ data, channels }) {
  const colours = channels < 3 ? [data[0], data[0], data[0]] : data.subarray(0, 3);
  return [...colours, channels % 2 ? 255 : data[channels - 1]];
}

describe.each(Object.entries(STORAGES))('a TIFF in %s', (_, store) => {
  test.each([
    ['RGB', 2, [], [10, 20, 30], [10, 20, 30, 255]],
    ['grey', 1, [], [10], [10, 10, 10, 255]],
    ['an unspecified channel', 2, [0], [10, 20, 30, 40], [10, 20, 30, 255]],
    ['two unspecified channels', 2, [0, 0], [10, 20, 30, 40, 50], [10, 20, 30, 255]],
    ['alpha', 2, [2], [10, 20, 30, 40], [10, 20, 30, 40]],
    ['alpha without the tag', 2, [], [10, 20, 30, 40], [10, 20, 30, 40]],
    ['alpha and an unspecified channel', 2, [2, 0], [10, 20, 30, 40, 50], [10, 20, 30, 40]],
    ['premultiplied alpha', 2, [1], [10, 20, 30, 40], [63, 127, 191, 40]],
    ['grey and alpha', 1, [2], [10, 40], [10, 10, 10, 40]],
    ['grey and an unspecified channel', 1, [0], [10, 40], [10, 10, 10, 255]],
    ['grey and two unspecified channels', 1, [0, 0], [10, 40, 50], [10, 10, 10, 255]],
    ['CMYK and an unspecified channel', 5, [0], [255, 0, 0, 127, 9], [0, 128, 128, 255]],
  ])('with %s', async (_kind, photometric, extras, pixel, expected) => {
    const tags = { [PHOTOMETRIC]: [photometric], [CHANNELS]: [pixel.length] };
    const tiff = store(pixel, { ...tags, ...(extras.length > 0 && { [EXTRA]: extras }) });
    expect(rgbaOf(await rasterOf(tiff))).toEqual(expected);
  });
});

test('16-bit grey is scaled, not clipped', async () => {
  const tiff = tiffOf([[0x80, 0xff]], { [BITS]: [16], [PHOTOMETRIC]: [1], [CHANNELS]: [1] });
  expect(rgbaOf(await rasterOf(tiff))).toEqual([128, 128, 128, 255]);
});

test('XMP gives the orientation if no tag does', async () => {
  const turned = (tags) => rasterOf(tiffOf([[1, 2, 3]], { [XMP]: join(xmpTurned(6)), ...tags }));
  expect([(await turned()).orientation, (await turned({ 274: [3] })).orientation]).toEqual([6, 3]);
});

test('a tag of over 50 MB is no obstacle', async () => {
  const { content, warnings } = await extract(tiffOf([[1, 2, 3]], { 37_724: Buffer.alloc(53e6) }));
  expect([rgbaOf(content.raster), warnings]).toEqual([[1, 2, 3, 255], []]);
});

test('a tile counts against the limit of pixels', async () => {
  const tiff = tiffOf([[1, 2, 3]], { 322: [32_000], 323: [32_000] }, { isTiled: true });
  await expect(extract(tiff)).rejects.toEqual(isccError('LIMIT_EXCEEDED', '"pixels"'));
});

test('a first picture that is marked as a preview gives a warning', async () => {
  expect(await extract(tiffOf([[1, 2, 3]], { [KIND]: [1] }))).toMatchObject({
    content: { mode: 'image' },
    warnings: [{ code: 'CONTENT_UNCERTAIN', message: expect.stringContaining('preview') }],
  });
});

describe("a camera's raw file gets no code", () => {
  const sensor = join(u16(1), u16(PHOTOMETRIC), u16(4), u32(1), u32(32_803), u32(0));
  const padded = (start) => join(start, Buffer.alloc(32));

  test.each([
    ['its name', 'nef', 'image/x-nikon-nef', tiffOf([[1, 2, 3]], {})],
    [
      'a DNG version',
      'tif',
      'image/x-dcraw',
      tiffOf([[1, 2, 3]], { [DNG]: Buffer.of(1, 4, 0, 0) }),
    ],
    ['its compression', '', 'image/x-dcraw', tiffOf([[1, 2, 3]], { [COMPRESSION]: [65_535] })],
    [
      "a maker's preview",
      '',
      'image/x-dcraw',
      tiffOf([[1, 2, 3]], { [KIND]: [1], [MAKE]: join('A\0'), [SUB_DIRECTORIES]: [8] }),
    ],
    ['sensor data below', '', 'image/x-dcraw', tiffOf([sensor], { [SUB_DIRECTORIES]: [8] })],
    ['its signature', 'tif', 'image/x-canon-cr2', padded('II*\0\x10\0\0\0CR\x02\0')],
    ['its signature', '', 'image/x-canon-cr3', padded('\0\0\0\x18ftypcrx ')],
    ['its signature', '', 'image/x-olympus-orf', padded('IIRO\x08\0\0\0')],
    ['its signature', '', 'image/x-panasonic-rw2', padded('IIU\0\x18\0\0\0')],
    ['its signature', '', 'image/x-fujifilm-raf', padded('FUJIFILMCCD-RAW 0201')],
  ])('by %s (%j, %s)', async (_, extension, type, bytes) => {
    const mediaType = await extractor.sniff(fileOf(bytes, extension));
    expect(await extract(bytes, { mediaType })).toEqual({
      mode: 'image',
      mediaType: type,
      warnings: [
        expect.objectContaining({
          code: 'NO_CONTENT',
          reason: expect.stringContaining('raw file'),
          remedy: 'Export it as JPEG or TIFF',
        }),
      ],
    });
  });
});
