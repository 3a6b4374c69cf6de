import { mixedCode } from '@iscc-kit/mixed';
import { contentIdMixed } from '@iscc-kit/mixed/v1';
import { isccError } from '@iscc-kit/testing';

const TEXT = 'ISCC:EAASKDNZNYGUUF5A';

test.each([
  ['one code', [TEXT], 64, /two or more/],
  ['a Data-Code', [TEXT, 'ISCC:GAAYDB3ZZIEFLT66'], 64, /codes\[1\] must be a Content-Code/],
  ['codes shorter than the result', [TEXT, TEXT], 96, /at least 96 bits/],
])('iso refuses %s', (_, codes, bits, message) => {
  expect(() => mixedCode(codes, { bits })).toThrow(isccError('INVALID_ARGUMENT', message));
});

test('each edition refuses the codes of the other', () => {
  expect(() => mixedCode([TEXT, 'CTWAGYJ9HZGj1'])).toThrow(isccError('INVALID_CODE'));
  expect(() => contentIdMixed([TEXT])).toThrow(isccError('INVALID_CODE'));
});

test('v1 refuses what is no Content-Code', () => {
  expect(() => contentIdMixed(['CCDFPFc87MhdT'])).toThrow(isccError('INVALID_ARGUMENT'));
  expect(() => contentIdMixed([])).toThrow(isccError('INVALID_ARGUMENT'));
});
