import { parse } from '@iscc-kit/codec';
import { checkProperty } from '@iscc-kit/testing';
import { base32nopad } from '@scure/base';
import fc from 'fast-check';
import { fromBase32, toBase32 } from '../dist/iso/base32.js';

test('base32 is written as @scure/base writes it, and read back in either case', () => {
  checkProperty(
    fc.property(fc.uint8Array({ maxLength: 60, size: 'max' }), (bytes) => {
      const text = base32nopad.encode(bytes);
      expect(toBase32(bytes)).toBe(text);
      expect([fromBase32(text), fromBase32(text.toLowerCase())]).toEqual([bytes, bytes]);
    }),
  );
});

test('base32 with stray bits is refused where @scure/base refuses it', () => {
  const reference = (text) => {
    try {
      return base32nopad.decode(text);
    } catch {
      return undefined;
    }
  };
  for (let length = 0; length < 17; length++) {
    for (const last of 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567') {
      const text = '7'.repeat(length) + last;
      expect(fromBase32(text)).toEqual(reference(text));
    }
  }
});

test("a code's methods work when they are passed on alone", () => {
  const text = 'ISCC:EAASKDNZNYGUUF5A';
  // oxlint-disable-next-line typescript/unbound-method
  const { equals, toString, toJSON } = parse(text);
  expect([equals(parse(text)), toString(), toJSON()]).toEqual([true, text, text]);
});
