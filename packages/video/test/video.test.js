import { describeWith, isccError, readSharedJson, seededBytes } from '@iscc-kit/testing';
import plugin, { videoCode } from '@iscc-kit/video';

describeWith('shared', 'the vectors', () => {
  test.each(readSharedJson('vectors/edges.json').video)('%#', ({ frames, iscc }) => {
    expect(videoCode(frames, { bits: 256 })).toEqual({ iscc });
    const typed = frames.map((frame) => Uint8Array.from(frame));
    expect(videoCode([...typed, typed[0]], { bits: 256 })).toEqual({ iscc });
  });
});

test.each([[[]], ['frames'], [[[1, 2]]], [[null]]])('refuses %j', (frames) => {
  expect(() => videoCode(frames)).toThrow(isccError('INVALID_ARGUMENT', /^frames/));
});

test.each([32, 64, 256])('the plugin warns of a flat colour only (%i bits)', async (bits) => {
  const run = (...frames) => plugin.editions.iso({ frames }, { bits });
  const flat = new Uint8Array(380).fill(1);
  const scene = seededBytes('scene', 380).map((byte) => byte % 3);
  expect(await run(flat)).toMatchObject({
    code: videoCode([flat], { bits }).iscc,
    warnings: [{ code: 'FEATURELESS_VIDEO' }],
  });
  expect(await run(flat, flat, scene)).toEqual({ code: videoCode([scene], { bits }).iscc });
});

test("a timeline's prints, which catalogs store, follow their definition", async () => {
  const frames = [0, 1, 2, 3, 4].map((at) => seededBytes(`frame ${at}`, 380).map((n) => n % 3));
  let state = 1;
  const signed = Array.from({ length: 380 }, (_, column) => {
    state = (state * 48_271) % (2 ** 31 - 1);
    return frames.reduce((sum, frame) => sum + frame[column] - 1, 0) * (state < 2 ** 30 ? 1 : -1);
  });
  const hadamard = (row, column) => (-1) ** (row & column).toString(2).replaceAll('0', '').length;
  const bits = Array.from({ length: 256 }, (_, bit) =>
    Number(signed.reduce((sum, n, column) => sum + n * hadamard((bit * 197) % 512, column), 0) > 0),
  );
  const bytes = bits
    .join('')
    .match(/.{8}/g)
    .map((byte) => Number.parseInt(byte, 2));
  const fieldsOf = async (timeline) =>
    (await plugin.editions.iso({ frames }, { bits: 64, granular: true, timeline })).fields;
  expect((await fieldsOf(true)).timeline.prints).toEqual([
    Buffer.from(bytes).toString('base64url'),
  ]);
  expect(Object.keys(await fieldsOf(false))).toEqual(['features']);
});
