import { describeWith, isccError, readSharedJson } from '@iscc-kit/testing';
import { videoCode } from '@iscc-kit/video';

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
