import plugin, { audioCode } from '@iscc-kit/audio';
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

test.each([32, 64, 256])('the plugin warns of silence only (%i bits)', async (bits) => {
  const run = (fingerprint) => plugin.editions.iso({ fingerprint }, { bits });
  for (const length of [1, 2, 3, 4, 500]) {
    // What fpcalc prints for silence, and for a tone of 440 Hz.
    const [silence, tone] = [627_964_279, 558_758_263].map((value) => Array(length).fill(value));
    expect(await run(silence)).toMatchObject({
      code: audioCode(silence, { bits }).iscc,
      warnings: [{ code: 'FEATURELESS_AUDIO' }],
    });
    expect(await run(tone)).toEqual({ code: audioCode(tone, { bits }).iscc });
  }
});
