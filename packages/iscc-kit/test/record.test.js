/** What a record has beside its codes. The extractors here are a stranger's. */
import { readFileSync } from 'node:fs';
import data from '@iscc-kit/data';
import image from '@iscc-kit/image';
import instance from '@iscc-kit/instance';
import meta from '@iscc-kit/meta';
import { isccError } from '@iscc-kit/testing';
import text from '@iscc-kit/text';
import { createIscc, IsccError } from 'iscc-kit';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const HELLO = { mode: 'text', text: 'Hello World' };
const BOOK = Buffer.from('book');
const rasterOf = (width, height) => ({
  width,
  height,
  channels: 1,
  data: new Uint8Array(width * height),
});

/** Its files are the words "picture WIDTH HEIGHT", and its thumbnails tell what was asked for. */
const pictures = {
  kind: 'extractor',
  name: 'pictures',
  contract: 1,
  mediaTypes: ['image/x-words'],
  sniff: ({ head }) =>
    String(Buffer.from(head)).startsWith('picture') ? 'image/x-words' : undefined,
  async extract({ head }) {
    const [width, height] = String(Buffer.from(head)).split(' ').slice(1).map(Number);
    if (!height) throw new IsccError('FILE_DAMAGED', 'It has no height.');
    return {
      content: { mode: 'image', raster: rasterOf(width, height) },
      metadata: { width, height },
    };
  },
  thumbnail: async ({ width }, { side, quality }) =>
    Buffer.from(`RIFF ${width} ${side} ${quality}`),
};

function kitWith(extraction, others = [pictures]) {
  const books = {
    kind: 'extractor',
    name: 'books',
    contract: 1,
    mediaTypes: ['x/book'],
    guess: () => 'x/book',
    extract: async (_, options) => ({
      content: HELLO,
      ...(extraction.call?.(null, options) ?? extraction),
    }),
  };
  return createIscc({ plugins: [meta, text, image, data, instance, books, ...others] });
}

const read = (extraction, options, others) =>
  kitWith(extraction, others).identify(BOOK, { filename: 'a', ...options });
const thumbnailOf = (words) => `data:image/webp;base64,${btoa(words)}`;
const skipped = (message) => [
  expect.objectContaining({ code: 'METADATA_SKIPPED', message: expect.stringMatching(message) }),
];

test('descriptive fields pass as they are, and change no code', async () => {
  const names = ['license', 'acquire', 'credit', 'rights', 'keywords', 'identifier', 'language'];
  const metadata = Object.fromEntries(names.map((name) => [name, `the:${name}`]));
  expect(await read({ metadata })).toEqual({ ...(await read({})), ...metadata });
  await expect(read({ metadata: { keywords: ['a'] } })).rejects.toEqual(
    isccError('PLUGIN_FAILED', /books .*keywords must be a string/),
  );
});

test('the generator is the kit, and an extractor can add itself', async () => {
  expect((await read({})).generator).toBe(`iscc-kit ${version}`);
  const { generator } = await read({ metadata: { generator: 'books 2.0' } });
  expect(generator).toBe(`iscc-kit ${version}, books 2.0`);
  const { assertion } = await kitWith({}).softBinding(BOOK);
  expect(assertion.data.bindingMetadata).toEqual({
    'io.iscc.generator': { name: 'iscc-kit', version },
  });
});

test.each([
  ['iso', true],
  ['v1', false],
  ['draft', false],
])('a record of %s names the schema: %s', async (edition, named) => {
  expect('$schema' in (await read({}, { edition }))).toBe(named);
});

describe('the profile', () => {
  const following = ({ profile }) => ({ followsSdk: profile === 'sdk' });

  test('reaches the extractor, and is named unless it is the default', async () => {
    const record = await read(following, { profile: 'sdk' });
    expect([record.profile, record.warnings]).toEqual(['sdk', undefined]);
    expect(await read(following, { profile: 'default' })).toEqual(await read(following));
    expect(await read(following)).not.toHaveProperty('profile');
  });

  test("gives a warning for a text that doesn't follow it, and none for a picture", async () => {
    const warnings = [{ code: 'NOT_IN_PROFILE', message: expect.stringContaining('x/book') }];
    expect(await read({}, { profile: 'sdk' })).toMatchObject({ warnings });
    expect(await kitWith({}).extractText(BOOK, { profile: 'sdk' })).toMatchObject({ warnings });
    const picture = await kitWith({}).identify(Buffer.from('picture 9 9'), { profile: 'sdk' });
    expect(picture.warnings.map(({ code }) => code)).not.toContain('NOT_IN_PROFILE');
  });
});

describe('the thumbnail', () => {
  const cover = async ({ side }) => ({ raster: rasterOf(side, 1) });

  test('is made from the image, or from a cover as pixels or a file', async () => {
    const picture = await kitWith({}).identify(Buffer.from('picture 9 9'), { thumbnail: true });
    expect(picture.thumbnail).toBe(thumbnailOf('RIFF 9 128 30'));
    expect((await read({ cover }, { thumbnail: 300 })).thumbnail).toBe(
      thumbnailOf('RIFF 300 300 75'),
    );
    const asFile = async () => ({ bytes: Buffer.from('picture 7 7') });
    const record = await read({ cover: asFile }, { thumbnail: true, mediaType: 'x/book' });
    expect(record.thumbnail).toBe(thumbnailOf('RIFF 7 128 30'));
  });

  test('is absent without a word where there is no picture, or none was asked for', async () => {
    const plain = await read({});
    expect(await read({ cover })).toEqual(plain);
    expect(await read({}, { thumbnail: true })).toEqual(plain);
    expect(await read({ cover: async () => undefined }, { thumbnail: true })).toEqual(plain);
  });

  test.each([
    [/no height/, async () => ({ bytes: Buffer.from('picture') })],
    [/no image/, async () => ({ bytes: BOOK })],
    [/books failed: broken/, () => Promise.reject(new Error('broken'))],
    [/books breaks the plugin contract/, async () => ({})],
    [/extractor-image/, cover, []],
  ])('costs no code when it fails with %s', async (message, broken, others) => {
    expect(await read({ cover: broken }, { thumbnail: true }, others)).toEqual({
      ...(await read({})),
      warnings: skipped(message),
    });
  });
});

test("parts are the large pictures, under their own names and not the book's", async () => {
  const files = { 'a.x': '256 256', 'narrow.x': '255 900', 'bad.x': '9', 'b.x': '300 400' };
  const bytesOf = (name) => Buffer.from(`picture ${files[name]}`);
  const parts = () =>
    Object.keys(files).map((name) => ({
      name,
      smallestSide: 256,
      bytes: async () => bytesOf(name),
    }));
  const record = await read({ parts }, { parts: true, name: 'The Book', bits: 128 });
  const alone = async (filename) => ({
    part: filename,
    ...(await kitWith({}).identify(bytesOf(filename), { filename, bits: 128 })),
  });
  expect(record.parts).toEqual([await alone('a.x'), await alone('b.x')]);
  expect(record.warnings).toEqual(skipped(/bad\.x: it has no height/));
  expect(await read({ parts })).not.toHaveProperty('parts');
  expect(await read({}, { parts: true })).not.toHaveProperty('parts');
});

test('granularBytes goes by the size of each file or part', async () => {
  const content = { mode: 'text', text: 'Grüße' };
  expect(await read({ content }, { granular: true, granularBytes: BOOK.length })).toHaveProperty(
    'features',
  );
  expect(
    await read({ content }, { granular: true, granularBytes: BOOK.length - 1 }),
  ).not.toHaveProperty('features');
});

test('an option of granular features asks for them, unless granular is false', async () => {
  const content = { mode: 'text', text: 'Grüße' };
  expect((await read({ content }, { byteOffsets: true })).features).toMatchObject([
    { byte_offsets: true, sizes: [7] },
  ]);
  expect(await read({}, { byteOffsets: true, granular: false })).not.toHaveProperty('features');
  const thresholds = [];
  const noting = ({ sceneThreshold }) => thresholds.push(sceneThreshold) && {};
  for (const options of [{}, { granular: true }, { sceneThreshold: 1 }])
    await read(noting, options);
  expect(thresholds).toEqual([undefined, 0.4, 1]);
});

test.each([
  { profile: 'tika' },
  { profile: 'sdk', edition: 'v1' },
  { sceneThreshold: 0 },
  { sceneThreshold: 40 },
  { thumbnail: 0.5 },
  { parts: 1 },
])('refuses %j', async (options) => {
  const message = new RegExp(Object.keys(options)[0]);
  await expect(read({}, options)).rejects.toEqual(isccError('INVALID_ARGUMENT', message));
});
