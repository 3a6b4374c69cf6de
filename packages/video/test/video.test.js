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
