import { join } from 'node:path';
import { Readable } from 'node:stream';
import data from '@iscc-kit/data';
import extractorImage from '@iscc-kit/extractor-image';
import extractors from '@iscc-kit/extractors';
import instance from '@iscc-kit/instance';
import meta, { metaCode } from '@iscc-kit/meta';
import {
  describeWith,
  isccError,
  readSharedJson,
  sharedPath,
  temporaryFolder,
} from '@iscc-kit/testing';
import text from '@iscc-kit/text';
import { createIscc, identify } from 'iscc-kit';
import { zipOf } from '@iscc-kit/testing/archives';

const HELLO = Buffer.from('Hello World');
const HELLO_TEXT = 'ISCC:EAASKDNZNYGUUF5A';
const codesOf = (record) => record.warnings?.map(({ code }) => code);

/** A kit whose every file holds "Hello World" and this metadata. */
const embedding = (metadata) =>
  createIscc({
    plugins: [
      meta,
      text,
      data,
      instance,
      {
        kind: 'extractor',
        name: 'fixed',
        contract: 1,
        mediaTypes: ['x/y'],
        guess: () => 'x/y',
        extract: async () => ({ content: { mode: 'text', text: 'Hello World' }, metadata }),
      },
    ],
  });

describeWith('shared', "the official tools' records", () => {
  const expected = readSharedJson('samples/expected.json');
  test.each(['image/demo.jpg', 'text/demo.pdf'])('%s', async (name) => {
    const { content: _, data, instance, v1: __, ...fields } = expected[name];
    const record = await identify(sharedPath('samples', name), { bits: 256 });
    expect(record).toMatchObject({ ...fields, edition: 'iso' });
    expect(record.units.slice(2)).toEqual([data, instance]);
    expect(record).not.toHaveProperty('warnings');
  });

  test('v1', async () => {
    const record = await identify(sharedPath('samples/image/demo.jpg'), { edition: 'v1' });
    const { v1 } = expected['image/demo.jpg'];
    expect(record).toMatchObject({ iscc: `ISCC:${v1}`, units: v1.split('-'), extra: '' });
  });

  test('an image is read without the general extractors, and a missing unit is named', async () => {
    const kit = createIscc({ plugins: [meta, data, instance, extractorImage] });
    const { name, warnings } = await kit.identify(sharedPath('samples/image/demo.jpg'));
    expect(name).toBe('Concentrated Cat');
    expect(warnings).toEqual([
      {
        code: 'PLUGIN_MISSING',
        subject: 'Image-Code',
        reason: 'Its plugin is missing.',
        remedy: 'Install @iscc-kit/image',
        message: expect.stringContaining('Install @iscc-kit/image.'),
      },
    ]);
  });

  test('a known type without its extractor names that package alone', async () => {
    const kit = createIscc({ plugins: [meta, text, data, instance, extractors] });
    const { warnings } = await kit.identify(sharedPath('samples/text/demo.pdf'), {
      filename: 'a.txt',
    });
    expect(warnings[0].message).toMatch(
      /application\/pdf\. Install @iscc-kit\/extractor-pdfium \(PDF\)/,
    );
  });
});

describe('what is left out', () => {
  const sumKit = createIscc({ plugins: [data, instance] });

  test('Data and Instance alone give a SUM code, and warnings with the remedies', async () => {
    const record = await sumKit.identify(HELLO);
    expect(record.iscc).toMatch(/^ISCC:KU/);
    expect(codesOf(record)).toEqual(['PLUGIN_MISSING', 'PLUGIN_MISSING']);
    expect(JSON.stringify(record.warnings)).toMatch(/kit\/meta.*kit\/extractors.*kit\/text/);
    expect(sumKit.missing.map(({ name }) => name)).toContain('@iscc-kit/meta');
  });

  test('is an error with strict', async () => {
    await expect(sumKit.identify(HELLO, { strict: true })).rejects.toEqual(
      isccError('INCOMPLETE', /@iscc-kit\/meta/),
    );
  });

  test.each([
    ['iso without Instance', [text, data, extractors], {}],
    ['v1 without Meta', [text, data, instance, extractors], { edition: 'v1' }],
  ])('%s has units and no composite', async (_, plugins, options) => {
    const record = await createIscc({ plugins }).identify(HELLO, options);
    expect(record).not.toHaveProperty('iscc');
    expect(record.units).toHaveLength(plugins.length - 1);
    expect(codesOf(record)).toContain('NO_COMPOSITE');
  });

  test('32 bits give no composite', async () => {
    const record = await identify(HELLO, { name: 'a', bits: 32 });
    expect(record).not.toHaveProperty('iscc');
    expect(record.units.map((unit) => unit.length)).toEqual([15, 15, 15, 15]);
  });

  test.each([
    ['an empty file', '', 'EMPTY_FILE'],
    ['a text of only punctuation', ' ... ', 'NO_CONTENT'],
    ['an unknown type', '\0\x01\x02\x03\0\0\0\x07', 'UNKNOWN_TYPE'],
  ])('%s has no Content-Code', async (_, content, code) => {
    const record = await identify(Buffer.from(content), { name: 'a' });
    expect(record.iscc).toMatch(/^ISCC:KY/);
    expect(codesOf(record)).toEqual([code]);
  });
});

describe('the name', () => {
  test.each([
    ["is the caller's", { name: 'Given' }, { name: 'Embedded' }, 'Given'],
    ['else the embedded one', {}, { name: 'Embedded' }, 'Embedded'],
    ['else the file name', {}, {}, 'my first file.v2'],
    ['also where the embedded one is invisible', {}, { name: '\u200b' }, 'my first file.v2'],
  ])('%s', async (_, options, metadata, name) => {
    const filename = 'my-first_file.v2.TXT';
    const record = await embedding(metadata).identify(HELLO, { filename, ...options });
    expect(record).toMatchObject({ name, filename });
    expect(record.units.slice(0, 2)).toEqual([metaCode({ name }).iscc, HELLO_TEXT]);
  });

  test.each([[undefined], ['_-_.txt']])(
    'is missed with a warning for the file name %s',
    async (filename) => {
      expect(codesOf(await identify(HELLO, { filename }))).toEqual(['NO_NAME']);
    },
  );

  test("a file's description feeds iso, and never v1's extra", async () => {
    const kit = embedding({ name: 'A', description: 'B' });
    expect(await kit.identify(HELLO)).toMatchObject({ description: 'B' });
    expect(await kit.identify(HELLO, { edition: 'v1' })).toMatchObject({ extra: '' });
    expect(await kit.identify(HELLO, { edition: 'v1', description: 'C' })).toMatchObject({
      extra: 'c',
    });
  });

  test('a description that an embedded meta field overrules is a warning, until meta is emptied', async () => {
    const kit = embedding({ name: 'A', meta: 'data:,x' });
    expect(codesOf(await kit.identify(HELLO, { description: 'B' }))).toEqual(['METADATA_SKIPPED']);
    const { units } = await kit.identify(HELLO, { description: 'B', meta: '' });
    expect(units[0]).toBe(metaCode({ name: 'A', description: 'B' }).iscc);
  });

  test('a broken embedded meta field costs only itself', async () => {
    const record = await embedding({ name: 'A', meta: 'junk' }).identify(HELLO, { strict: true });
    expect(record.units).toHaveLength(4);
    expect(codesOf(record)).toEqual(['METADATA_SKIPPED']);
  });
});

test('the partial content flag marks the Content-Code', async () => {
  const { units } = await identify(HELLO, { edition: 'v1', name: 'a', partial: true });
  expect(units.map((unit) => unit.slice(0, 2))).toEqual(['CC', 'Ct', 'CD', 'CR']);
});

test.each([
  [42, {}, /^source must be a path.*got 42/],
  [HELLO, null, /^options must be an object/],
  [HELLO, { bits: 288 }, /^bits must be/],
  [HELLO, { name: 7 }, /^name must be a string/],
  [HELLO, { name: ' ' }, /^name must be a text with a visible character/],
  [HELLO, { title: 'a' }, /option's name must be one of .*got the string "title"/],
  [HELLO, { partial: true }, /^partial applies only to edition v1/],
  [HELLO, { edition: 'v1', bits: 128 }, /^bits applies only to edition iso/],
  [Readable.from(['text']), {}, /chunk must be bytes/],
])('wrong arguments %#', async (source, options, message) => {
  await expect(identify(source, options)).rejects.toEqual(isccError('INVALID_ARGUMENT', message));
});

test('an error names the file and keeps its cause', async () => {
  const path = join(temporaryFolder(), 'absent.txt');
  const error = await identify(path).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'FILE_NOT_FOUND', cause: { code: 'ENOENT' } });
  expect(error.message).toBe(`${path}: There is no such file.`);
});

describeWith('shared', 'untrimmed', () => {
  const read = (name, options) => identify(sharedPath('vectors/images', name), options);

  test('is the Image-Code with the borders left on, where that is another', async () => {
    const { units } = await read('border-white.png', { trim: 'none' });
    expect(await read('border-white.png', { untrimmed: true })).toMatchObject({
      untrimmed: units[1],
    });
    expect(await read('rgb.png', { untrimmed: true })).not.toHaveProperty('untrimmed');
  });
});

test('a media type can be a Content-Type header', async () => {
  const options = { name: 'a', mediaType: 'Text/Plain; charset="utf-16le"' };
  expect((await identify(Buffer.from('Hello World', 'utf16le'), options)).units[1]).toBe(
    HELLO_TEXT,
  );
});

test('a misspelt option of a unit function is an error', () => {
  expect(() => metaCode({ name: 'a' }, { bit: 256 })).toThrow(
    isccError('INVALID_ARGUMENT', /"bit"/),
  );
  expect(() => metaCode({ name: 'a', extra: 'b' })).toThrow(
    isccError('INVALID_ARGUMENT', /description/),
  );
});

test('a ZIP lacks no unit for want of the plugin for archives', async () => {
  const kit = createIscc({ plugins: [meta, data, instance, extractors] });
  const { warnings } = await kit.identify(zipOf({ 'a.txt': 'a' }), { name: 'a' });
  expect(warnings).toMatchObject([
    { code: 'UNKNOWN_TYPE', remedy: expect.stringContaining('extractor-archive') },
  ]);
});
