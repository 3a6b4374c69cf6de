import { checkProperty, isccError, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';
import { createIscc, findPlugins } from 'iscc-kit';
import { embedCode, stripCode } from 'iscc-kit/v1';
import * as mark from '../dist/embed/mark.js';

const addMark = (...args) => Buffer.from(mark.addMark(...args));
const { removeMark } = mark;

const CODE = 'ISCC:CCDbMYw6NfC8a-CTtW9UFozcmBJ-CDYJsRdBNAERM';
const ESSAY = `${seededBytes('essay', 60_000).toString('hex').replace(/.{60}/g, '$&\n')}`;

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0)).buffer);
const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
  'UTF-32LE': utf32,
  'UTF-32BE': (text) => utf32(text).swap32(),
};

describe('the mark', () => {
  test.each(Object.entries(ENCODERS))(
    'is written in %s, with the line ends of the file',
    (_, encode) => {
      for (const bom of ['', '\ufeff']) {
        for (const end of ['\n', '\r\n', '\r']) {
          const text = `${bom}Café${end}au lait`;
          const expected = encode(`${text}${end}<!-- ${CODE} (embedded) -->${end}`);
          expect(addMark(encode(text), CODE, 'comment')).toEqual(expected);
        }
      }
    },
  );

  test('follows a named encoding, and is not misled by a stray zero', () => {
    const encode = ENCODERS['UTF-16BE'];
    const line = `\n${CODE} (embedded)\n`;
    expect(addMark(encode('潮汐'), CODE, 'line', 'UTF-16BE')).toEqual(encode(`潮汐${line}`));
    expect(addMark(Buffer.from(`a\0${ESSAY}`), CODE, 'line').toString()).toBe(`a\0${ESSAY}${line}`);
    expect(() => addMark(Buffer.of(0xff, 0xfe, 65), CODE, 'line')).toThrow(
      isccError('INVALID_ENCODING'),
    );
  });

  test('stripping gives back the original bytes', () => {
    const piece = fc.oneof(
      fc.constantFrom('\r', '\n', '\r\n', '\ufeff', '\0', CODE, `${CODE} (embedded)`, '<!-- '),
      fc.string({ unit: 'binary' }),
    );
    const names = fc.constantFrom(...Object.keys(ENCODERS));
    const styles = fc.constantFrom('line', 'comment');
    checkProperty(
      fc.property(fc.array(piece), names, styles, (pieces, name, style) => {
        const original = ENCODERS[name](pieces.join(''));
        expect(removeMark(addMark(original, CODE, style, name))).toEqual(original);
      }),
      1000,
    );
  });

  test("an author's own code is no mark", () => {
    expect(removeMark(Buffer.from(`Text\n${CODE}\n`))).toBeUndefined();
  });
});

test('embedding twice leaves one code, which stripping takes out', async () => {
  const kit = createIscc({ plugins: await findPlugins() });
  const original = new TextEncoder().encode(ESSAY);
  const once = await embedCode(kit, original, { name: 'Tides' });
  const { units } = await kit.identify(once.bytes, { edition: 'v1', name: 'Tides' });
  expect(`ISCC:${units.join('-')}`.startsWith(once.code)).toBe(true);
  const twice = await embedCode(kit, once.bytes, { name: 'Ebb' });
  const { bytes, ...found } = stripCode(twice.bytes);
  expect([Buffer.from(bytes).toString(), found]).toEqual([
    ESSAY,
    { hadCode: true, hasCodeInText: false },
  ]);
  expect(stripCode(Buffer.from([...once.bytes, ...original]))).toMatchObject({
    hadCode: false,
    hasCodeInText: true,
  });
});
