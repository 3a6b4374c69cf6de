import extractor from 'iscc-extractor-subtitles';

async function extrasOf(text) {
  const { extras } = await extractor.extract({ bytes: async () => Buffer.from(text) }, {});
  return extras().map((extra) => extra.text);
}

test('SRT and WebVTT have the same timings, and only WebVTT has notes', async () => {
  expect(await extrasOf('1\n00:01:01,500 --> 00:01:02,000\nHello')).toEqual(['61500 62000', '']);
  expect(
    await extrasOf('WEBVTT\n\nNOTE check\n\n01:01.500 --> 01:02.000 align:start\nHello'),
  ).toEqual(['61500 62000', 'NOTE check']);
});
