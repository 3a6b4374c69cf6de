import { describeWith, readShared, readSharedJson } from '@iscc-kit/testing';
import { codeOf, read } from './read.js';

describeWith('shared', 'the ZIP formats of the shared data', () => {
  const samples = readSharedJson('samples/expected.json');
  test.each(['docx', 'pptx', 'odt', 'epub'])(
    'demo.%s gives the values of iscc-sdk',
    async (extension) => {
      const { content, name, creator, characters, mediatype } = samples[`text/demo.${extension}`];
      const { text, metadata, mediaType, warnings } = await read(
        readShared(`samples/text/demo.${extension}`),
      );
      const code = codeOf(text, 64);
      const stated = JSON.parse(
        JSON.stringify({ iscc: content, name, creator, characters, mediaType: mediatype }),
      );
      expect({ ...code, ...metadata, mediaType }).toMatchObject(stated);
      expect(warnings).toEqual([]);
    },
  );

  test('demo.xlsx gives its cells and its title', async () => {
    const { words, metadata } = await read(readShared('samples/text/demo.xlsx'));
    expect(words).toMatch(/^Sheet1 ISCC Test Document Lorem ipsum/);
    expect(metadata.name).toBe('title from metadata');
  });

  const { title, ...code } = readSharedJson('vectors/documents/expected.json');
  test.each(['docx', 'odt', 'epub'])(
    'report.%s gives the code of its plain text',
    async (extension) => {
      const { text, metadata } = await read(readShared(`vectors/documents/report.${extension}`));
      expect(codeOf(text)).toEqual(code);
      expect(metadata.name).toBe(title);
    },
  );
});
