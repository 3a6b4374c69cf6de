import { read } from './read.js';

const SDK = { profile: 'sdk' };

test('a page has more text and another name for iscc-sdk', async () => {
  const html = `<html><head><title>Head</title><meta name="title" content="Meta"></head><body>
    a <template>b</template> <svg><title>c</title></svg> <script>x</script> <ruby>d <rt>e</rt></ruby>`;
  expect(await read(html, 'html')).toMatchObject({ words: 'a d', metadata: { name: 'Head' } });
  expect(await read(html, 'html', SDK)).toMatchObject({
    words: 'a b c d e',
    metadata: { name: 'Meta' },
    followsSdk: true,
  });
});

test('Markdown is its source for iscc-sdk', async () => {
  const text = '---\ntitle: T\n---\n[a](b)';
  expect(await read(text, 'md', SDK)).toMatchObject({ text, followsSdk: true });
});

test("text in a guessed encoding isn't known to be iscc-sdk's", async () => {
  expect((await read(Buffer.from('Grüße aus Köln', 'latin1'), 'txt', SDK)).followsSdk).toBe(false);
});

test.each([
  [
    'html',
    '<html><meta name="iscc_license" content="L"><meta name="DC.rights" content="R"><meta name="keywords" content="a, b">',
  ],
  ['md', '---\niscc_license: L\nrights: R\nkeywords: [a, b]\n---\nText'],
])("the record's fields of %s", async (extension, text) => {
  expect((await read(text, extension)).metadata).toEqual({
    license: 'L',
    rights: 'R',
    keywords: 'a, b',
  });
});
