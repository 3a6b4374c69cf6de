import { IsccError } from '@iscc-kit/codec';
import { createRegistry } from '@iscc-kit/registry';
import { isccError } from '@iscc-kit/testing';

const extractor = (name, more) => ({
  kind: 'extractor',
  name,
  contract: 1,
  mediaTypes: [`x/${name}`],
  extract: async () => ({ content: { mode: 'text', text: name } }),
  ...more,
});
const file = (extension) => ({ extension });
const extractWith = (extract) =>
  createRegistry([extractor('odd', { extract })]).extract(file(''), { mediaType: 'x/odd' });

test('the extractor registered last wins a media type', async () => {
  const both = [extractor('a'), extractor('b', { mediaTypes: ['x/a'] })];
  const { content } = await createRegistry(both).extract(file(''), { mediaType: 'x/a' });
  expect(content.text).toBe('b');
});

describe('detection', () => {
  const signed = extractor('signed', { sniff: () => 'x/signed' });
  const general = extractor('general', { sniff: () => 'x/zip', extensions: { txt: 'x/general' } });
  const named = extractor('named', { extensions: { n: 'x/named' } });
  const guessing = extractor('guess', { guess: () => 'x/guess' });

  test.each([
    ['content beats the name', [signed, named], 'n', 'x/signed'],
    ['a name beats a guess', [named, guessing], 'n', 'x/named'],
    ['a guess comes last', [named, guessing], 'constructor', 'x/guess'],
    ['a type that can be read beats one that is only known', [signed, general], '', 'x/signed'],
    ['known content beats a misleading name', [general], 'txt', 'x/zip'],
    ['a plugin with only names can build on a container', [general, named], 'n', 'x/named'],
    ['nothing may fit', [named], 'other', undefined],
  ])('%s', async (_, plugins, extension, type) => {
    expect(await createRegistry(plugins).detect(file(extension))).toBe(type);
  });
});

test.each([
  [{ contract: 2 }, /odd wants plugin contract 2/],
  [{ contract: undefined }, /odd breaks.*plugin\.contract/],
  [{ mediaTypes: 'x/odd' }, /odd breaks.*mediaTypes must be an array/],
  [{ revision: 0 }, /odd breaks.*revision must be a positive integer/],
  [{ kind: 'unit', unit: 'smell' }, /odd breaks.*plugin\.unit/],
])('a plugin with %j is refused by name', (more, message) => {
  expect(() => createRegistry([extractor('odd', more)])).toThrow(
    isccError('PLUGIN_FAILED', message),
  );
});

const raster = { width: 2, height: 2, channels: 3, data: new Uint8Array(4) };

test.each([
  ['text', /extract\(\) must be an object/],
  [{ text: 'a' }, /content must be there unless a warning says why not/],
  [{ content: { mode: 'text', text: 1 } }, /content\.text must be a string/],
  [{ content: { mode: 'image', raster } }, /raster\.data must be 12 bytes/],
  [{ content: { mode: 'text', text: '' }, metadata: { name: 1 } }, /metadata\.name/],
])('the result %j is refused by name', async (result, message) => {
  const refusal = isccError('PLUGIN_FAILED', new RegExp(`odd breaks.*${message.source}`));
  await expect(extractWith(async () => result)).rejects.toEqual(refusal);
});

test("a plugin's own IsccError passes, and any other error gets the plugin's name", async () => {
  const throwing = (error) => extractWith(() => Promise.reject(error));
  await expect(throwing(new IsccError('FILE_DAMAGED', 'Cut'))).rejects.toEqual(
    isccError('FILE_DAMAGED'),
  );
  await expect(throwing(new TypeError('oops'))).rejects.toEqual(
    isccError('PLUGIN_FAILED', /odd failed: oops/),
  );
});

test('so does an error halfway through a text', async () => {
  async function* text() {
    yield 'first';
    throw new Error('late');
  }
  const { content } = await extractWith(async () => ({ content: { mode: 'text', text: text() } }));
  await content.text.next();
  await expect(content.text.next()).rejects.toEqual(isccError('PLUGIN_FAILED', /odd failed: late/));
});
