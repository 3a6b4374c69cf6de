import { once } from 'node:events';
import { MessageChannel } from 'node:worker_threads';
import { DEFAULT_LIMITS } from '@iscc-kit/registry';
import { checkProperty, describeWith, isccError, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';
import { splitGrid } from '../dist/node/heic/grid.js';
import { startHelpers } from '../dist/node/heic/helpers.js';
import { decodeTile } from '../dist/node/heic/task.js';
import { decodeByTiles } from '../dist/node/heic/tiles.js';
import { decodeWithMagick, findModule, loadMagick } from '../dist/node/magick.js';
import { extract } from './extract.js';
import { box, u16, u32 } from './files.js';
import { encodeTiles, gridHeic } from './heic-grid.js';

const { signal } = new AbortController();
const whole = (file) => decodeWithMagick(file, 'HEIC', { width: 0, height: 0 }, DEFAULT_LIMITS);
const byTiles = (file, threads) => decodeByTiles(file, { signal, threads });
const plainly = ({ data, ...rest }) => ({ ...rest, data: Buffer.from(data).toString('base64') });

/** The extractor's warnings, if its pixels are those of the file decoded whole. */
async function warningsWithSamePixels(file) {
  const { content, warnings } = await extract(file);
  expect(plainly(content.raster)).toEqual(plainly((await whole(file)).raster));
  return warnings.map(({ code }) => code);
}

const turn = (quarters) => box('irot', Buffer.of(quarters));
const mirror = (axis) => box('imir', Buffer.of(axis));
const colours = ([matrix, isFull]) =>
  box('colr', 'nclx', u16(1), u16(13), u16(matrix), Buffer.of(isFull ? 0x80 : 0));

describeWith('ffmpeg', 'a HEIC of tiles', () => {
  // Noise shows any blending of colours across an edge.
  const noise = seededBytes('tiles', 5 * 64 * 32 * 3);
  const [full, limited, deep, halved] = ['yuvj420p', 'yuv420p', 'yuv420p10le', 'yuv422p'].map(
    (format) => encodeTiles(noise, [64, 32], `-pix_fmt ${format}`),
  );

  test('has the same pixels tile by tile as decoded whole', () => {
    const evenUpTo = (max) => fc.integer({ min: 1, max: max / 2 }).map((half) => 2 * half);
    const some = (values, make) => fc.array(values.map(make), { maxLength: 1 });
    const properties = fc.tuple(
      some(fc.tuple(fc.constantFrom(0, 1, 2, 5, 6, 9), fc.boolean()), colours),
      some(fc.nat(1), mirror),
      some(fc.nat(3), turn),
      some(fc.nat(1), mirror),
    );
    const property = fc.asyncProperty(
      fc.constantFrom(full, limited, deep),
      fc.tuple(evenUpTo(200), evenUpTo(100)),
      properties,
      async (tiles, size, more) => {
        const file = gridHeic(tiles, size, { more: more.flat() });
        expect(plainly(await byTiles(file))).toEqual(plainly((await whole(file)).raster));
      },
    );
    return checkProperty(property, 40);
  });

  const crop = box('clap', ...[101, 1, 41, 1, 0, 1, 0, 1].map(u32));
  test.each([
    ['an odd side', () => gridHeic(full, [127, 64], { more: [turn(1)] })],
    ['a crop', () => gridHeic(full, [128, 64], { more: [crop] })],
    ['4:2:2', () => gridHeic(halved, [128, 64], { more: [turn(1)] })],
    ['alpha', () => gridHeic(full, [128, 64], { auxiliary: 'urn:mpeg:hevc:2015:auxid:1' })],
  ])('with %s is decoded whole', async (_, make) => {
    expect(await byTiles(make())).toBeUndefined();
    expect(await warningsWithSamePixels(make())).toEqual([]);
  });

  test('of which one states its own format is not taken apart', () => {
    const parameters = Buffer.of(0, 0, 0, 2, 33 << 1, 1);
    const coded = full.coded.with(1, Buffer.concat([parameters, full.coded[1]]));
    expect(splitGrid(gridHeic(full, [128, 64])).tiles).toHaveLength(4);
    expect(splitGrid(gridHeic({ ...full, coded }, [128, 64]))).toBeUndefined();
  });

  test('with a gain map is still decoded by tiles', async () => {
    const file = gridHeic(full, [128, 64], {
      auxiliary: 'urn:com:apple:photo:2020:aux:hdrgainmap',
    });
    expect(plainly(await byTiles(file))).toEqual(plainly((await whole(file)).raster));
  });

  test.each([
    ['empty', () => Buffer.alloc(0)],
    ['cut short', (coded) => coded.subarray(0, 200)],
    ['overwritten', (coded) => Buffer.from(coded).fill(0xff, 4, 12)],
  ])('of which one is %s gets a warning', async (_, spoil) => {
    const file = gridHeic({ ...full, coded: full.coded.with(2, spoil(full.coded[2])) }, [128, 64]);
    expect(await warningsWithSamePixels(file)).toEqual(['CONTENT_UNCERTAIN']);
  });

  test.each([
    ['an odd side', full, [127, 64]],
    ['4:2:2', halved, [128, 64]],
  ])('with %s gets a warning for a bad tile too', async (_, tiles, size) => {
    const file = gridHeic(
      { ...tiles, coded: tiles.coded.with(2, tiles.coded[2].subarray(0, 200)) },
      size,
    );
    expect(await warningsWithSamePixels(file)).toEqual(['CONTENT_UNCERTAIN']);
  });

  test('keeps to the limit and the signal', async () => {
    const file = gridHeic(full, [128, 64]);
    const limits = { ...DEFAULT_LIMITS, pixels: 128 * 64 - 1 };
    await expect(extract(file, { limits })).rejects.toThrow(isccError('LIMIT_EXCEEDED', /128×64/));
    const aborted = { signal: AbortSignal.abort(new Error('given up')) };
    await expect(extract(file, aborted)).rejects.toThrow('given up');
  });

  test('gets the same pixels from another thread', async () => {
    const library = await loadMagick(findModule());
    const { tiles } = splitGrid(gridHeic(full, [128, 32]));
    const { port1, port2: replies } = new MessageChannel();
    const task = { compiled: library.compiled, tiles, taken: Int32Array.of(1), replies };
    startHelpers(1)[0].postMessage(task, [replies]);
    const [reply] = await once(port1, 'message');
    port1.close();
    expect(reply).toEqual({ index: 1, pixels: decodeTile(library, tiles[1]) });

    const large = gridHeic(
      encodeTiles(Buffer.alloc(3 * 256 * 256 * 3, noise), [256, 256]),
      [1100, 920],
    );
    expect(plainly(await byTiles(large, 2))).toEqual(plainly((await whole(large)).raster));
  });
});
