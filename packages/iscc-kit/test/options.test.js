import { isccError } from '@iscc-kit/testing';
import { textCode } from '@iscc-kit/text';
import { createIscc, findPlugins, OPTIONS, optionsIn, readSettingsOf, unitOf } from 'iscc-kit';

const plugins = await findPlugins();
const kit = createIscc({ plugins });
const HELLO = Buffer.from('Hello World');
const HELLO_TEXT = 'ISCC:EAASKDNZNYGUUF5A';
const TITLE = { name: 'Die Unendliche Geschichte', description: 'Von Michael Ende' };
const TITLE_CODE = 'ISCC:AAAZXZ6OU4E45RB5';

test('an inherited option counts', async () => {
  const { edition } = await kit.identify(HELLO, Object.create({ edition: 'v1' }));
  expect(edition).toBe('v1');
});

describe('units', () => {
  test('gives only those asked for, and no warning about the rest', async () => {
    const record = await kit.identify(HELLO, { units: ['content'] });
    expect([record.units, record.warnings]).toEqual([[HELLO_TEXT], undefined]);
  });

  test('Data and Instance alone need no reading, so a damaged file has them', async () => {
    const record = await kit.identify(Buffer.from('%PDF-1.4'), { units: ['data', 'instance'] });
    expect(record.iscc).toBe((await kit.sum(Buffer.from('%PDF-1.4'))).iscc);
  });

  test('one that is asked for and missing still warns', async () => {
    const { warnings } = await kit.identify(HELLO, { units: ['meta'] });
    expect(warnings).toMatchObject([{ code: 'NO_NAME', subject: 'Meta-Code', option: 'name' }]);
  });

  test.each([[[]], [['text']], ['content']])('refuses %j', async (units) => {
    await expect(kit.identify(HELLO, { units })).rejects.toMatchObject({
      code: 'INVALID_ARGUMENT',
      option: 'units',
    });
  });
});

test('unitOf finds a unit wherever it stands', async () => {
  const [bare, titled] = [await kit.identify(HELLO), await kit.identify(HELLO, TITLE)];
  expect([unitOf(bare, 'content'), unitOf(titled, 'content')]).toEqual([HELLO_TEXT, HELLO_TEXT]);
  expect([unitOf(bare, 'meta'), unitOf(titled.iscc, 'meta')]).toEqual([undefined, TITLE_CODE]);
});

test("textCode gives a file's code with clean, and only then", async () => {
  const text = '™ Ⅻ ㎒ some words follow here';
  const code = unitOf(await kit.identify(Buffer.from(text)), 'content');
  expect(textCode(text, { clean: true }).iscc).toBe(code);
  expect(textCode(text).iscc).not.toBe(code);
});

test.each([
  ['iso', {}],
  ['iso', { bits: 256, filename: 'old.txt' }],
  ['v1', {}],
])('retitle gives what a reading under that title gives: %s %j', async (edition, options) => {
  const record = await kit.identify(HELLO, { edition, ...options });
  expect(await kit.retitle(record, TITLE)).toEqual(
    await kit.identify(HELLO, { edition, ...options, ...TITLE }),
  );
});

test('checkOptions refuses what identify would, without a file', async () => {
  await expect(kit.checkOptions({ ...TITLE, bits: 128 })).resolves.toBeUndefined();
  for (const [options, message] of [
    [{ colour: 1 }, /colour/],
    [{ edition: 'v1', trim: 'none' }, /only to edition iso/],
    [{ meta: 'data:broken' }, /meta/],
  ]) {
    await expect(kit.checkOptions(options)).rejects.toEqual(isccError('INVALID_ARGUMENT', message));
  }
});

test('onText gets the text of the one reading that gives the code', async () => {
  let text = '';
  const record = await kit.identify(HELLO, { onText: (piece) => void (text += piece) });
  expect([text, unitOf(record, 'content')]).toEqual(['Hello World', HELLO_TEXT]);
});

test('an error in onText is not blamed on a plugin', async () => {
  const cause = new Error('mine');
  const reading = kit.identify(HELLO, { onText: () => Promise.reject(cause) });
  await expect(reading).rejects.toMatchObject({ code: 'ABORTED', cause });
});

test.each(Object.keys(OPTIONS))('%s has a check that names it', async (name) => {
  await expect(kit.checkOptions({ [name]: -1 })).rejects.toMatchObject({ option: name });
});

test("every setting of a reading reaches a stranger's extractor", async () => {
  const settings = {
    edition: 'iso',
    mediaType: 'x/memo',
    encoding: 'koi8-r',
    profile: 'sdk',
    textField: 'body',
    limits: { pixels: 5 },
  };
  expect(Object.keys(settings)).toEqual(optionsIn('reading'));
  expect(readSettingsOf({ ...settings, bits: 256 })).toEqual(settings);
  let seen;
  const extract = async (_, options) => {
    seen = options;
    return { content: { mode: 'text', text: 'Hello World' } };
  };
  const memo = { kind: 'extractor', name: 'memo', contract: 1, mediaTypes: ['x/memo'], extract };
  await createIscc({ plugins: [...plugins, memo] }).identify(HELLO, settings);
  expect(seen).toMatchObject(settings);
});
