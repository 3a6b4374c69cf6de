import { metaCode } from '@iscc-kit/meta';
import { metaId } from '@iscc-kit/meta/v1';
import { checkProperty, describeWith, isccError, readSharedJson } from '@iscc-kit/testing';
import fc from 'fast-check';
import { readDataUrl } from '../dist/data-url.js';

describeWith('shared', 'the vectors', () => {
  const { iso, v1 } = readSharedJson('vectors/meta.json');
  test.each(iso.filter((row) => row.expected !== 'error'))('iso %#', ({ expected, ...row }) => {
    expect(metaCode(row, { bits: row.bits })).toEqual(expected);
  });
  test.each(iso.filter((row) => row.expected === 'error'))('iso refuses $name', (row) => {
    expect(() => metaCode(row)).toThrow(isccError('INVALID_ARGUMENT', /^name/));
  });
  test.each(v1)('v1 %#', ({ title, extra, expected }) => {
    expect(Object.values(metaId(title, extra))).toEqual(expected);
  });
});

const cycle = {};
cycle.self = cycle;

test.each([
  ['a string for metadata', 'Title', /^metadata must be an object/],
  ['a number for a name', { name: 1 }, /^name must be a string, got 1/],
  ['an empty object', { name: 'a', meta: {} }, /not empty/],
  ['an array', { name: 'a', meta: [1] }, /JSON object/],
  ['NaN', { name: 'a', meta: { n: [NaN] } }, /meta\.n\[0\] must be a JSON value/],
  ['a Map', { name: 'a', meta: { m: new Map() } }, /meta\.m must be a JSON value/],
  ['a lone surrogate', { name: 'a', meta: { s: '\ud800' } }, /lone surrogates/],
  ['a cycle', { name: 'a', meta: cycle }, /contains itself/],
  ['another URL', { name: 'a', meta: 'file:///a,b' }, /data URL/],
  ['bad base64', { name: 'a', meta: 'data:;base64,*' }, /not base64/],
  ['too long a payload', { name: 'a', meta: `data:,${'a'.repeat(128_001)}` }, /128000 bytes/],
])('refuses %s', (_, metadata, message) => {
  expect(() => metaCode(metadata)).toThrow(isccError('INVALID_ARGUMENT', message));
});

test('a data URL gives the bytes that fetch gives', async () => {
  for (const url of ['data:,a%20b%FFé%2', 'data:text/plain;BASE64,YW%4Aj', 'data:;base64,YQ']) {
    const expected = Buffer.from(await (await fetch(url)).arrayBuffer());
    expect(Buffer.from(readDataUrl(url))).toEqual(expected);
  }
});

test('any string is a data URL or gives an IsccError', () => {
  const start = fc.constantFrom('', 'data:', 'data:,', 'data:;base64,');
  checkProperty(
    fc.property(start, fc.string({ unit: 'binary' }), (prefix, rest) => {
      let outcome;
      try {
        outcome = readDataUrl(prefix + rest).constructor.name;
      } catch (error) {
        outcome = error.name;
      }
      expect(['Uint8Array', 'IsccError']).toContain(outcome);
    }),
    500,
  );
});

test('v1 takes UTF-8, and bytes that are not are an error', () => {
  expect(metaId(Buffer.from('Die Unendliche Geschichte')).code).toBe('CCAKevDpE1eEL');
  expect(() => metaId(Uint8Array.of(0xff))).toThrow(isccError('INVALID_ENCODING', /^title/));
  expect(() => metaId('a', Uint8Array.of(0xc3))).toThrow(isccError('INVALID_ENCODING', /^extra/));
  expect(() => metaId('a', 7)).toThrow(isccError('INVALID_ARGUMENT', /^extra must be/));
});
