import extractor from 'iscc-extractor-subtitles';

async function extrasOf(text, encoding) {
  const bytes = async () => Buffer.from(text, encoding);
  return (await extractor.extract({ bytes }, {})).extras();
}

const CUE = 'WEBVTT\n\n00:01.000 --> 00:02.000\n<v Ana>Hello';

test('another encoding and other line ends leave the extras equal', async () => {
  expect(await extrasOf(`\ufeff${CUE.replaceAll('\n', '\r\n')}`, 'utf16le')).toEqual(
    await extrasOf(CUE),
  );
});

test.each([
  ['02.000', '03.000'],
  ['Ana', 'Ben'],
])('%s changed to %s gives other extras', async (from, to) => {
  expect(await extrasOf(CUE.replace(from, to))).not.toEqual(await extrasOf(CUE));
});
