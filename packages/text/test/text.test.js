import { clean } from '@iscc-kit/normalize';
import { describeWith, isccError, readSharedJson, seededBytes } from '@iscc-kit/testing';
import { describeHasher } from '@iscc-kit/testing/hasher-contract';
import plugin, { textCode, TextHasher } from '@iscc-kit/text';
import { contentIdText, ContentIdTextHasher } from '@iscc-kit/text/v1';

const ALPHABET = [...'abcdefgh ÉΣΣʰ.\u0301\tя漢ㄱㅏ😀™'];
const sample = (length) =>
  Array.from(seededBytes('text', length), (byte) => ALPHABET[byte % ALPHABET.length]).join('');
const texts = ['', 'short', `ΟΔΟΣ${'ʰ'.repeat(20_000)}`, sample(40_000)];

describeWith('shared', 'shared vectors', () => {
  const iso = readSharedJson('conformance/iso/data.json').gen_text_code_v0;
  const v1 = readSharedJson('conformance/v1/test_data.json').content_id_text;

  test.each(Object.entries(iso))('iso %s', (_, { inputs: [text, bits], outputs }) => {
    expect(textCode(text, { bits })).toEqual(outputs);
  });

  test.each(Object.entries(v1).filter(([name]) => name !== 'required'))('v1 %s', (_, row) => {
    const [text, partial] = row.inputs;
    expect(contentIdText(text, { partial })).toBe(row.outputs);
  });

  test.each(readSharedJson('vectors/text.json'))('$name', (row) => {
    expect(textCode(row.text, { bits: 256 })).toEqual({
      iscc: row.iso,
      characters: row.characters,
    });
    expect(contentIdText(row.text)).toBe(row.v1);
  });
});

describeHasher('TextHasher on strings', {
  create: () => new TextHasher(),
  oneShot: textCode,
  inputs: texts,
  wrongInputs: [],
});

describeHasher('ContentIdTextHasher on UTF-8', {
  create: () => new ContentIdTextHasher(),
  oneShot: (text) => ({ code: contentIdText(text), characters: textCode(text).characters }),
  inputs: texts.map((text) => Buffer.from(text)),
  wrongInputs: [],
});

test('a sigma decided long after it has passed gives the code of the lower-case text', () => {
  const between = Array.from(seededBytes('modifiers', 9), (byte) => 'ʰʲʳʷʸ'[byte % 5]).join('');
  const gap = between + '.'.repeat(50_000);
  const codeOf = (text) => textCode(text, { bits: 256 });
  expect(codeOf(`οδοΣ${gap} end`)).toEqual(codeOf(`οδος${between}end`));
  expect(codeOf(`οδοΣ${gap}end`)).toEqual(codeOf(`οδοσ${between}end`));
});

test('code() can be called again for another length', () => {
  const hasher = new TextHasher().update('Hello ').update(Buffer.from('World'));
  expect(() => hasher.code({ bits: 288 })).toThrow(isccError('INVALID_ARGUMENT', /bits/));
  expect(hasher.code()).toEqual({ iscc: 'ISCC:EAASKDNZNYGUUF5A', characters: 10 });
  expect(hasher.code({ bits: 256 })).toEqual(textCode('Hello World', { bits: 256 }));
});

test('invalid UTF-8 is an error, and so is everything after it', () => {
  const hasher = new TextHasher().update('abc');
  const error = isccError('INVALID_ENCODING', /byte 4 /);
  expect(() => hasher.update(Uint8Array.of(0x64, 0xff, 0x65, 0x66, 0x67))).toThrow(error);
  expect(() => hasher.update('more')).toThrow(error);
  expect(() => hasher.code()).toThrow(error);
  const cutOff = isccError('INVALID_ENCODING', /inside a character/);
  expect(() => textCode(Uint8Array.of(0x61, 0xc3))).toThrow(cutOff);
  expect(() => new TextHasher().update(Uint8Array.of(0xc3)).update('a')).toThrow(cutOff);
});

describe('the plugin', () => {
  const options = { bits: 128, partial: true, signal: new AbortController().signal };
  const text = 'Acme™ ΟΔΟΣ\tΑ, and some more words';
  async function* inPieces() {
    yield text.slice(0, 10);
    yield Buffer.from(text.slice(10));
  }

  test('cleans in iso and not in v1', async () => {
    const { iscc, characters } = textCode(clean(text), { bits: 128 });
    expect(iscc).not.toBe(textCode(text, { bits: 128 }).iscc);
    expect(await plugin.editions.iso({ text: inPieces() }, options)).toEqual({
      code: iscc,
      fields: { characters },
    });
    expect(await plugin.editions.v1({ text }, options)).toEqual({
      code: contentIdText(text, { partial: true }),
    });
  });

  test.each(['iso', 'v1'])('gives no %s code for a text without characters', async (edition) => {
    const { code, warnings } = await plugin.editions[edition]({ text: ' ...\n' }, options);
    expect(code).toBeUndefined();
    expect(warnings).toEqual([expect.objectContaining({ code: 'NO_CONTENT' })]);
  });

  test('stops when aborted', async () => {
    const result = plugin.editions.iso({ text: inPieces() }, { signal: AbortSignal.abort() });
    await expect(result).rejects.toEqual(isccError('ABORTED'));
  });
});
