import {
  compare,
  compose,
  decodeUnit,
  decompose,
  describeCode,
  explain,
  format,
} from '@iscc-kit/codec';
import { fromSequence, normalize, parse, toSequence } from '@iscc-kit/codec';
import * as draft from '@iscc-kit/codec/draft';
import { decode, parseUri, toUri } from '@iscc-kit/codec/v1';
import {
  checkProperty,
  describeWith,
  expectValueOrIsccError,
  isccError,
  readSharedJson,
} from '@iscc-kit/testing';
import { base32nopad } from '@scure/base';
import fc from 'fast-check';
import { anyCode } from './arbitraries.js';

const BASES = ['base16', 'base32', 'base32hex', 'base58btc', 'base64url'];
const V1_52 = 'CCDFPFc87MhdTCTWAGYJ9HZGj1CDhydSjutScgECR4GZ8SW5a7uc';
const V1_55 = 'CCDFPFc87MhdT-CTWAGYJ9HZGj1-CDhydSjutScgE-CR4GZ8SW5a7uc';
const fromHex = (hex) => base32nopad.encode(Buffer.from(hex, 'hex'));

describeWith('shared', 'the vectors', () => {
  const rows = readSharedJson('vectors/codec.json');

  test.each(rows)('$explain', ({ iscc, uri, multiformats, ...row }) => {
    expect(explain(iscc)).toBe(row.explain);
    expect(format(iscc, 'uri')).toBe(uri);
    expect(BASES.map((base) => format(iscc, base))).toEqual(multiformats);
    for (const text of [...multiformats, uri.toLowerCase()]) expect(normalize(text)).toBe(iscc);
  });

  test.each(rows.filter(({ units }) => units.length > 1))('the units of $explain', (row) => {
    const wide = row.explain.includes('WIDE');
    expect(compose(row.units, { wide })).toBe(row.iscc);
    expect(fromSequence(toSequence(row.units))).toEqual(row.units);
    expect(decompose(base32nopad.encode(toSequence(row.units)))).toEqual(row.units);
    expect(decompose(row.units.join('-').replaceAll('ISCC:', ''))).toEqual(row.units);
  });
});

test('WIDE needs 128 bits of Data and Instance, and nothing else', () => {
  const units = ['GABYDXZREOXWP2ZPORPDLH6QO5U3I', 'IABXR6QL543TGSCBH4KHEK6OD5352'];
  const wide = (list) => () => compose(list, { wide: true });
  expect(wide([units[0], 'IAATQTBP2CGGERN3'])).toThrow(isccError('INVALID_CODE', /needs 128/));
  expect(wide([...units, 'EAASKDNZNYGUUF5A'])).toThrow(isccError('INVALID_CODE', /only DATA/));
});

test('an ID of Version 0 shows its counter', () => {
  expect(explain(fromHex('61000102030405060708'))).toBe('ID-BITCOIN-V0-64-0102030405060708');
  expect(explain(fromHex('62020102030405060708ac02'))).toBe(
    'ID-ETHEREUM-V0-80-0102030405060708-300',
  );
  expect(() => parse(fromHex('62010102030405060708ac'))).toThrow(
    isccError('INVALID_CODE', /varint/),
  );
});

test('an ISCC-SEQ holds whole units of MainTypes 0 to 4', () => {
  const invalid = isccError('INVALID_CODE');
  expect(() => toSequence([])).toThrow(invalid);
  expect(() => toSequence(['OAAVZVQENWR2QXZB'])).toThrow(invalid);
  expect(() => fromSequence(toSequence(['EAASKDNZNYGUUF5A']).subarray(0, 9))).toThrow(invalid);
  expect(() => fromSequence(new Uint8Array())).toThrow(invalid);
});

describe('v1', () => {
  test('has a named, a 52-character and a 55-character form', () => {
    expect(format(V1_55, 'compact')).toBe(V1_52);
    expect(format(V1_52, 'hyphenated')).toBe(V1_55);
    expect(format('CCDFPFc87MhdT', 'named')).toBe('Meta-Code: CCDFPFc87MhdT');
    expect(() => format(V1_52, 'base16')).toThrow(isccError('INVALID_ARGUMENT', /edition v1/));
  });

  test('has a URI', () => {
    expect(format(V1_55, 'uri')).toBe(`iscc:${V1_52}`);
    const uri = toUri(V1_55, { stream: 'smart license/ü' });
    expect(uri).toBe(`iscc:${V1_52}?stream=smart%20license%2F%C3%BC`);
    expect(parseUri(uri.replace('iscc', 'IsCc'))).toEqual({
      code: parse(V1_55),
      stream: 'smart license/ü',
    });
    expect(parse(uri).equals(parse(V1_55))).toBe(true);
  });

  test.each([
    [V1_52, /start with iscc:/],
    [`iscc:${V1_55}`, /hyphen or a space at position 19/],
    [`iscc:${V1_52.slice(0, 26)}`, /all four/],
    [`iscc:${V1_52}?Stream=a`, /only query/],
    [`iscc:${V1_52}?stream=%ff`, /escape/],
    [`iscc:${V1_52.toLowerCase()}`, /not a valid/],
  ])('refuses the URI %s', (uri, message) => {
    expect(() => parseUri(uri)).toThrow(isccError('INVALID_CODE', message));
  });

  test('explains the partial content flag', () => {
    expect(explain('CiCCCCCCCCCCC')).toBe('CONTENT-IMAGE-PARTIAL-64-0000000000000000');
    expect(describeCode('CiCCCCCCCCCCC').name).toBe('Image-Code');
  });
});

test('a draft code has one component or all four, in 52 or 55 characters', () => {
  const units = [0x00, 0x11, 0x20, 0x30].map((header) =>
    draft.encode(Uint8Array.of(header, 0, 0, 0, 0, 0, 0, 1)),
  );
  expect(units).toEqual(['0000000000002', '2400000000002', '4000000000002', '6000000000002']);
  expect(format(units.join('-'), 'compact')).toBe(units.join(''));
  expect(format(units.join(''), 'hyphenated')).toBe(units.join('-'));
  expect(() => parse(units.slice(0, 2).join('-'))).toThrow(isccError('INVALID_CODE', /lacks DATA/));
});

test('any string gives a value or an IsccError', () => {
  const damaged = fc
    .tuple(
      anyCode,
      fc.nat(70),
      fc.nat(3),
      fc.string({ maxLength: 2 }),
      fc.constantFrom('', 'iscc:'),
    )
    .map(
      ([{ text }, at, cut, insert, prefix]) =>
        prefix + text.slice(0, at) + insert + text.slice(at + cut),
    );
  const anyHeader = fc.uint8Array({ maxLength: 45 }).map((bytes) => base32nopad.encode(bytes));
  const long = fc.constantFrom(' ', 'z', '-', '?', 'iscc ').map((piece) => `${piece.repeat(1e5)}!`);
  const readers = [parse, explain, decompose, decodeUnit, parseUri, decode, draft.decode];
  const texts = fc.oneof(
    { arbitrary: damaged, weight: 40 },
    { arbitrary: anyHeader, weight: 40 },
    { arbitrary: fc.string({ unit: 'binary' }), weight: 20 },
    long,
  );
  checkProperty(
    fc.property(texts, (text) => {
      for (const read of readers) expectValueOrIsccError(() => read(text));
      expectValueOrIsccError(() => compare(text, text));
      expectValueOrIsccError(() => fromSequence(Buffer.from(text.slice(0, 99), 'base64')));
    }),
    2000,
  );
});
