/** The profile `sdk` and the record's fields of documents, against values from outside. */
import { describeWith, readSharedJson, sharedPath } from '@iscc-kit/testing';
import { contentOf, kit } from '../kits.js';

const SDK = { bits: 256, profile: 'sdk' };
const isWarned = ({ warnings = [] }) => warnings.some(({ code }) => code === 'NOT_IN_PROFILE');
const rowsOf = (folder) =>
  Object.entries(readSharedJson(`${folder}/expected.json`)).filter(([name]) =>
    name.startsWith('sdk/'),
  );
const sample = (extension, options) =>
  kit.identify(sharedPath('samples/text', `demo.${extension}`), options);

describeWith('shared', 'the profile sdk', () => {
  test.each(rowsOf('vectors/faults'))('%s', async (name, { content }) => {
    const record = await kit.identify(sharedPath('vectors/faults', name), SDK);
    expect([contentOf(record), isWarned(record)]).toEqual([content, false]);
  });

  test('public documents get the code of iscc-sdk, or a warning', async () => {
    const others = [];
    for (const [name, { content }] of rowsOf('corpus')) {
      const record = await kit.identify(sharedPath('corpus', name), SDK);
      if ((contentOf(record) ?? null) !== content) others.push([name, isWarned(record)]);
    }
    expect(others).toEqual([
      ['sdk/WithEmbeded.xlsx', true],
      ['sdk/tika-3388.docx', true],
    ]);
  }, 120_000);

  test.each(['txt', 'md', 'html', 'xhtml', 'docx', 'xlsx', 'pptx', 'odt', 'epub'])(
    'covers %s',
    async (extension) => expect(isWarned(await sample(extension, SDK))).toBe(false),
  );

  test.each(['doc', 'xls', 'ppt', 'rtf', 'xml'])('warns of %s', async (extension) => {
    expect(isWarned(await sample(extension, SDK))).toBe(true);
  });
});

describeWith('shared', 'demo.epub', () => {
  test('has its rights, a cover and one part', async () => {
    expect(await sample('epub', { parts: true, thumbnail: true })).toMatchObject({
      rights: 'Public domain in the USA.',
      thumbnail: expect.stringMatching(/^data:image\/webp;base64,UklGR/),
      parts: [{ filename: 'cover.png', width: 500, height: 714, filesize: 41_134 }],
    });
  });
});
