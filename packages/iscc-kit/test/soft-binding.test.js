import audio from '@iscc-kit/audio';
import { parse } from '@iscc-kit/codec';
import data from '@iscc-kit/data';
import instance from '@iscc-kit/instance';
import video from '@iscc-kit/video';
import { createIscc } from 'iscc-kit';

/** The soft binding of a file that has this content. */
async function bind(content) {
  const extractor = {
    kind: 'extractor',
    name: 'fixed',
    contract: 1,
    mediaTypes: ['application/x-fixed'],
    sniff: () => 'application/x-fixed',
    extract: async () => ({ content }),
  };
  const kit = createIscc({ plugins: [extractor, audio, video, data, instance] });
  const { units, warnings = [] } = await kit.softBinding(Buffer.from('bytes'));
  return {
    types: units.map((unit) => parse(unit).mainType),
    codes: warnings.map(({ code }) => code),
  };
}

test.each([
  ['FEATURELESS_AUDIO', { mode: 'audio', fingerprint: Array(40).fill(627_964_279) }],
  ['FEATURELESS_VIDEO', { mode: 'video', frames: [Array(380).fill(1)] }],
])('%s leaves the Content-Code out', async (code, content) => {
  const { types, codes } = await bind(content);
  expect(types).toEqual(['DATA', 'INSTANCE']);
  expect(codes).toContain(code);
});

test('a recording with sound keeps it', async () => {
  const { types } = await bind({ mode: 'audio', fingerprint: Array(40).fill(0x6a24a226) });
  expect(types).toEqual(['CONTENT', 'DATA', 'INSTANCE']);
});
