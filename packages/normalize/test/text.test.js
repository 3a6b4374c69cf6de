import assert from 'node:assert/strict';
import { clean, collapse, squeezeWhitespace, strip, trimToBytes } from '@iscc-kit/normalize';
import { normalizeCreators, normalizeText, trimInput } from '@iscc-kit/normalize/draft';
import { Collapser, TextCleaner } from '@iscc-kit/normalize/stream';
import { textNormalize, textTrim } from '@iscc-kit/normalize/v1';
import {
  checkProperty,
  describeWith,
  isccError,
  piecesOf,
  readSharedJson,
} from '@iscc-kit/testing';
import fc from 'fast-check';
import { stringOf } from '../dist/unicode/characters.js';
import { isAssigned, plainClean, plainCollapse, plainNormalizeV1 } from './plain-text.js';

const sinkOf = (text) => ({
  text,
  write(codePoints) {
    this.text += stringOf(codePoints);
  },
  fork() {
    return sinkOf(this.text);
  },
});

function collapsePieces(pieces, options) {
  const collapser = new Collapser(sinkOf(''), options);
  for (const piece of pieces) collapser.update(piece);
  return collapser.end().text;
}

function cleanPieces(pieces) {
  const cleaner = new TextCleaner();
  return pieces.map((piece) => cleaner.update(piece)).join('') + cleaner.end();
}

function expectPlainResults(text, pieces = [text]) {
  const cleaned = plainClean(text);
  // This runs thousands of times, and an assertion of Node's takes far less time than one of jest's.
  assert.equal(collapsePieces(pieces), plainCollapse(text));
  assert.equal(cleanPieces(pieces), cleaned);
  assert.equal(collapsePieces(pieces, { clean: true }), plainCollapse(cleaned));
}

describeWith('shared', 'shared vectors', () => {
  const v1 = readSharedJson('conformance/v1/test_data.json');
  const rows = (name) => Object.entries(v1[name]).filter(([key]) => key !== 'required');

  test.each(readSharedJson('vectors/text.json'))('$name', ({ text, collapsed, v1Normalized }) => {
    expect(collapse(text)).toBe(collapsed);
    expect(textNormalize(text)).toBe(v1Normalized);
  });

  test.each(readSharedJson('vectors/edges.json').clean)('clean %#', ({ text, cleaned }) => {
    expect(clean(text)).toBe(cleaned);
  });

  test.each(rows('text_normalize'))('v1 text_normalize %s', (_, { inputs, outputs }) => {
    const [text, keepWhitespace] = inputs;
    expect(textNormalize(text, { keepWhitespace })).toBe(outputs);
    expect(textNormalize(Buffer.from(text), { keepWhitespace })).toBe(outputs);
  });

  test.each(rows('text_trim'))('v1 text_trim %s', (_, { inputs, outputs }) => {
    expect(textTrim(...inputs)).toBe(outputs);
  });
});

describe('the fast paths equal the plain definitions', () => {
  const { fromCodePoint } = String;

  test('for every code point', () => {
    for (let first = 0; first < 0x110000; first += 0x400) {
      const characters = Array.from({ length: 0x400 }, (_, i) => fromCodePoint(first + i));
      expectPlainResults(characters.join('x'));
    }
  });

  test('for every assigned character beside a sigma, and before joining characters', () => {
    // Past plane 1 there are only ideographs, private use and the block U+E0000.
    const blocks = [...Array(0x80).keys(), 0xbe, 0x380];
    for (const block of blocks) {
      const text = Array.from({ length: 0x400 }, (_, i) => fromCodePoint(block * 0x400 + i))
        .filter(isAssigned)
        .map((c) => `aΣ${c} aΣ${c}a ${c}Σ a${c}Σ ${c}ﾞ${c}\u1161${c}\u11a8 `)
        .join('');
      expectPlainResults(text);
      // The tables are the same without whitespace, so only the order of steps is in question.
      expect(collapse(text)).toBe(plainNormalizeV1(text, false));
    }
  });

  const TRICKY = [
    ..."aAeΣΣΣϹ𝚺ςʕʰ^.'İ™½ﬁﷺ¨ͺ΅ǆำ \t\n\r\v\x1c\x85\xa0\u2028\u3000\0\u200d\ufeff",
    ...'\u0301\u0323\u0345\u0334\u302e\u3099ﾞﾟｶはㄱㅏㄳ가각\u1100\u1161\u11a8\u0f73\u0b47\u0b3e',
    ...'\u{16d63}\u{16d67}\u{16d68}\u{1fae9}\u{1faea}\ua7f1\u1acf',
    '\ud835',
    '\udeba',
  ];
  const anyCharacter = fc.oneof(
    { arbitrary: fc.constantFrom(...TRICKY), weight: 9 },
    fc.nat(0x1ffff).map((c) => fromCodePoint(c)),
  );
  const anyText = fc.string({ unit: anyCharacter, maxLength: 24, size: 'max' });
  const anyCuts = fc.array(fc.nat(), { maxLength: 12 });

  test('for random sequences, split anywhere', () => {
    checkProperty(
      fc.property(anyText, anyCuts, (text, cuts) => {
        const bytes = Buffer.from(text);
        expectPlainResults(text, piecesOf(text, cuts));
        expectPlainResults(bytes.toString(), piecesOf(bytes, cuts));
        for (const keepWhitespace of [false, true]) {
          expect(textNormalize(text, { keepWhitespace })).toBe(
            plainNormalizeV1(text, keepWhitespace),
          );
        }
      }),
      3000,
    );
  });

  test.each([
    ['a final sigma', `aΣ${'ʰ'.repeat(30_000)}!`],
    ['a sigma that is not final', `aΣ${'ʰ\u0301'.repeat(15_000)}a`],
    ['a sigma far from its letter', `a${'.'.repeat(40_000)}Σ`],
    ['marks', `a${'\u0301'.repeat(20_000)}\u0323`],
    ['sound marks', `¨${'ﾞ'.repeat(12_000)}`],
    ['jamo', '각'.normalize('NFD').repeat(9000)],
    ['the longest expansion', 'ﷺ'.repeat(12_000)],
  ])('for %s over several blocks', (_, text) => {
    expectPlainResults(text);
    expectPlainResults(text, [Buffer.from(text)]);
  });
});

test('exactly the bytes that a strict decoder refuses are refused', () => {
  const edges = [
    0, 0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc1, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0xf5, 0xff,
  ];
  const anyBytes = fc
    .array(fc.constantFrom(...edges), { maxLength: 4 })
    .map((all) => Buffer.from(all));
  checkProperty(
    fc.property(anyBytes, fc.array(fc.nat(), { maxLength: 2 }), (bytes, cuts) => {
      const text = bytes.toString();
      const pieces = piecesOf(bytes, cuts);
      if (Buffer.from(text).equals(bytes)) return expectPlainResults(text, pieces);
      expect(() => collapsePieces(pieces)).toThrow(isccError('INVALID_ENCODING'));
      expect(() => cleanPieces(pieces)).toThrow(isccError('INVALID_ENCODING'));
    }),
    2000,
  );
});

test('Unicode is 16.0, whatever the runtime has', () => {
  expect(collapse('ʕΣ \u{1fae9}\u{1faea}\ua7f1')).toBe('ʕς\u{1fae9}');
});

test('whitespace is that of the standard', () => {
  expect(strip('\x1c\x85 a b\ufeff\u3000')).toBe('a b\ufeff');
  expect(squeezeWhitespace('\n a\x1f\xa0b\u200bc ')).toBe('a b\u200bc');
});

test('trimming keeps whole characters, then strips', () => {
  expect([4, 5, 6, 7].map((limit) => trimToBytes(' a 😀b', limit))).toEqual([
    'a',
    'a',
    'a',
    'a 😀',
  ]);
});

test('the draft normalises by its own steps', () => {
  expect(normalizeText('\u3000Café \xa0- NOIR\tΟΔΟΣ ')).toBe('cafe  noirοδος');
  expect(normalizeCreators('Marsh, Ada, Dr.; 1984;Émile B. Zola 2; Cher Cher')).toBe(
    'amarsh cher ezola',
  );
  expect(normalizeCreators('𠀀;\uff5a;ab;a')).toBe('a ab \uff5a 𠀀');
  expect(trimInput(`ﬁ${'😀'.repeat(200)}`)).toBe(`fi${'😀'.repeat(126)}`);
});

test.each([
  clean,
  collapse,
  squeezeWhitespace,
  strip,
  trimToBytes,
  textNormalize,
  textTrim,
  normalizeCreators,
  normalizeText,
  trimInput,
])('%p refuses a number', (operation) => {
  expect(() => operation(7)).toThrow(isccError('INVALID_ARGUMENT', /^text must be a string/));
});
