import { audioCode } from '@iscc-kit/audio';
import { describeWith, isccError, readSharedJson } from '@iscc-kit/testing';

describeWith('shared', 'the vectors', () => {
  test.each(readSharedJson('vectors/edges.json').audio)('%#', ({ values, iscc }) => {
    expect(audioCode(values, { bits: 256 })).toEqual({ iscc });
    expect(audioCode(Int32Array.from(values), { bits: 256 })).toEqual({ iscc });
  });
});

test.each([['123'], [[1.5]], [[2 ** 31]], [[NaN]], [['1']]])('refuses %j', (values) => {
  expect(() => audioCode(values)).toThrow(isccError('INVALID_ARGUMENT', /^values/));
});
