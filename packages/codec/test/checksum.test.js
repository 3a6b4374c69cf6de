import { parseChecksumLine, toChecksumLine } from '@iscc-kit/codec/checksum';
import { checkProperty, expectValueOrIsccError, isccError } from '@iscc-kit/testing';
import fc from 'fast-check';

const SUM = 'ISCC:KUAL7UG3CDPJ6GKVNPKHVY6SP2YSK';

test.each([
  ['a b.txt', false, `${SUM} *a b.txt`],
  ['a b.txt', true, `ISCC-SUM (a b.txt) = ${SUM}`],
  ['a\nb\\\udce9', false, `\\${SUM} *a\\nb\\\\\\xe9`],
])('%j, tagged %s', (path, tagged, line) => {
  expect(toChecksumLine(SUM, path, { tagged })).toBe(line);
});

test('any path comes back from its line', () => {
  const unit = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
    fc.constantFrom(...'\\ *\n\x1b\x85', '\udce9', ') = '),
  );
  checkProperty(
    fc.property(fc.string({ unit, minLength: 1 }), fc.boolean(), (path, tagged) => {
      expect(parseChecksumLine(toChecksumLine(SUM, path, { tagged })).path).toBe(path);
    }),
    500,
  );
});

test('any line gives a value or an IsccError', () => {
  const unit = fc.oneof(
    fc.string({ maxLength: 3 }),
    fc.constantFrom(SUM, 'ISCC-SUM (', ') = ', '\\', ' *', '\\x'),
  );
  checkProperty(
    fc.property(fc.string({ unit }), (line) =>
      expectValueOrIsccError(() => parseChecksumLine(line)),
    ),
    1000,
  );
});

test('a comment is no line, and one unit no checksum', () => {
  expect(parseChecksumLine('# made today')).toBeUndefined();
  expect(() => toChecksumLine('ISCC:EAASKDNZNYGUUF5A', 'a')).toThrow(isccError('INVALID_CODE'));
});
