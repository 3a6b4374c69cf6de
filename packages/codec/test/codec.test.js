import { compose, decodeUnit, decompose, encodeUnit, isValid } from '@iscc-kit/codec';
import { IsccError, normalize, parse } from '@iscc-kit/codec';
import * as draft from '@iscc-kit/codec/draft';
import * as v1 from '@iscc-kit/codec/v1';
import { checkProperty, describeWith, isccError, readSharedJson } from '@iscc-kit/testing';
import fc from 'fast-check';
import { IsccError as OtherCopy } from '../dist/error.js?another-copy';
import { anyCode, bytes, isoType } from './arbitraries.js';

const FULL = 'ISCC:KECWRY3VY6R5SNV4YNBTBHR4T2HGP3HKVFO7TYUP2BKVFG724W63HVI';
const V1 = 'CCDFPFc87MhdT-CTWAGYJ9HZGj1-CDhydSjutScgE-CR4GZ8SW5a7uc';

describeWith('shared', 'the official suite and the vectors', () => {
  const suite = readSharedJson('conformance/iso/data.json').gen_iscc_code_v0;
  test.each(Object.entries(suite))('composes %s', (_, { inputs, outputs }) => {
    expect(compose(inputs[0])).toBe(outputs.iscc);
  });

  test.each(readSharedJson('vectors/codec.json'))('reads $explain', ({ iscc, units }) => {
    expect(parse(iscc).toString()).toBe(iscc);
    expect(decompose(iscc)).toEqual(units);
  });

  test.each(readSharedJson('vectors/edges.json').invalidCodes)('refuses %j', (text) => {
    expect(() => parse(text)).toThrow(isccError('INVALID_CODE'));
    expect(isValid(text)).toBe(false);
  });
});

describe('decoding what was encoded gives it back', () => {
  test('iso units', () => {
    const bits = fc.integer({ min: 1, max: 8 }).map((words) => words * 32);
    checkProperty(
      fc.property(isoType, bytes(32), bits, (type, digest, length) => {
        const text = encodeUnit(type, digest, length);
        const body = digest.slice(0, length / 8);
        expect(parse(text)).toMatchObject({ ...type, edition: 'iso', bits: length, body });
        expect(decodeUnit(text).body).toEqual(body);
      }),
    );
  });

  test('v1 components', () => {
    checkProperty(
      fc.property(bytes(9), (digest) => {
        expect(v1.decode(v1.encode(digest))).toEqual(digest);
      }),
    );
  });

  test('draft components', () => {
    checkProperty(
      fc.property(fc.constantFrom(0x00, 0x10, 0x1f, 0x20, 0x30), bytes(7), (header, body) => {
        const digest = Uint8Array.of(header, ...body);
        expect(draft.decode(draft.encode(digest))).toEqual(digest);
      }),
    );
  });

  test('composites of every edition', () => {
    checkProperty(
      fc.property(anyCode, ({ text }) => {
        const units = decompose(text);
        expect(units.length > 1 ? compose(units.toReversed()) : units[0]).toBe(text);
      }),
      300,
    );
  });
});

test('a code is valid in its own edition, which parse tells, and in no other', () => {
  checkProperty(
    fc.property(anyCode, fc.boolean(), ({ edition, text }, compact) => {
      const written = compact ? text.replaceAll('-', '') : text;
      expect(parse(written).edition).toBe(edition);
      const valid = ['iso', 'v1', 'draft'].filter((one) => isValid(written, { edition: one }));
      expect(valid).toEqual([edition]);
    }),
    1000,
  );
});

test.each([
  [`  ${FULL}\r\n`, FULL],
  [FULL.toLowerCase(), FULL],
  [FULL.slice(5), FULL],
  [FULL.replace(':', ': '), FULL],
  [FULL.replace(/(?<=:.{8}|:.{20})/g, '-'), FULL],
  [decompose(FULL).join('-').replaceAll('ISCC:', ''), FULL],
  [`ISCC: ${V1}`, `ISCC:${V1}`],
  [`iScC:${V1.replaceAll('-', '')}`, `ISCC:${V1}`],
  ['Meta-Code: CCDFPFc87MhdT', 'CCDFPFc87MhdT'],
  ['01dmvp7th9ds4', '01DMVP7TH9DS4'],
])('reads %j as pasted', (text, canonical) => {
  expect(normalize(text)).toBe(canonical);
});

test.each([
  [' ISCC:EAASKDNZ0YGUUF5A', /"0" at position 15 is not in base32/],
  ['ISCC:EAASKDNZ\u001bYGUUF5A', /U\+001B at position 14/],
  ['ISCC:EAASKDNZNYGUU', /announces 64 bits, but 48 bits follow/],
  ['ISCC:EUA6GIKXN42IQV3S', /unknown SubType 5 of CONTENT/],
  ['EAASKDNZNYGUUF5A-GAAYDB3ZZIEFLT6', /in the unit at position 18/],
  ['EAASKDNZNYGUUF5A-GAAYDB3ZZIEFLT66', /needs a unit of MainType INSTANCE/],
  ['CCDFPFc87MhdT-CTWAGYJ9HZGjl', /"l" at position 27/],
  ['CCDFPFc87MhdT-CR4GZ8SW5a7uc-CDhydSjutScgE', /DATA at position 29 follows INSTANCE/],
  ['CTWAGYJ9HZGj1-CDhydSjutScgE', /needs the Meta-Code/],
  ['CCDFPFc87Mhd', /12 characters/],
  ['Data-Code: CCDFPFc87MhdT', /name in front/],
  ['01DMVP7TH9DS5', /bits that belong to no byte/],
])('says what is wrong with %j, and where', (text, message) => {
  expect(() => parse(text)).toThrow(isccError('INVALID_CODE', message));
});

test.each([
  [['GAAYDB3ZZIEFLT66', 'CR4GZ8SW5a7uc'], /two editions/],
  [['GAAYDB3ZZIEFLT66', 'GAA5SNKBAH4WUOTZ', 'IAATQTBP2CGGERN3'], /two units of MainType DATA/],
  [['AAABTLSINQ', 'GAAYDB3ZZIEFLT66', 'IAATQTBP2CGGERN3'], /META unit has 32 bits/],
  [['CEARHDSTDMBD74MN', 'EAASKDNZNYGUUF5A', 'GAAYDB3ZZIEFLT66', 'IAATQTBP2CGGERN3'], /differ/],
  [['OAAVZVQENWR2QXZB', 'GAAYDB3ZZIEFLT66', 'IAATQTBP2CGGERN3'], /FLAKE/],
  [[], /none/],
])('refuses to compose %j', (units, message) => {
  expect(() => compose(units)).toThrow(isccError('INVALID_CODE', message));
});

test('a wrong argument is named, with what was expected and what came', () => {
  expect(() => parse(42)).toThrow(isccError('INVALID_ARGUMENT', /^code must be a string.*got 42/));
  expect(() => encodeUnit({ mainType: 'DATA' }, new Uint8Array(36), 288)).toThrow(
    isccError('INVALID_ARGUMENT', /^bits must be a multiple of 32 from 32 to 256, got 288/),
  );
});

test('an IsccError is one to every copy of the class', () => {
  expect(new OtherCopy('UNSUPPORTED', 'x')).toBeInstanceOf(IsccError);
  expect(new Error('x')).not.toBeInstanceOf(IsccError);
});

test('a code that is cut off anywhere after its header is called so, and a slip is not', () => {
  const whole = 'ISCC:KACYPXW445FTYNJ3CYSXHAFJMA2HUWULUNRFE3BLHRSCXYH2M5AEGQY';
  for (let length = 'ISCC:KACY'.length; length < whole.length; length++) {
    expect(() => parse(whole.slice(0, length))).toThrow('it is cut off');
  }
  expect(() => parse(whole.slice(0, -1))).toThrow('54 of its 55 characters');
  expect(() => parse(`${whole.slice(0, -1)}Z`)).toThrow('bits that belong to no byte');
  expect(() => parse('CC1GG3hSxtbWU-CYDfTq7')).toThrow('it seems cut off');
});
