import { checkProperty } from '@iscc-kit/testing';
import fc from 'fast-check';
import { countBinaryControls, isBinaryControl } from '../dist/encoding/binary.js';

test('control bytes are counted as one by one, at any offset', () => {
  const edges = fc.constantFrom(0, 0x06, 0x0a, 0x1f, 0x20, 0x21, 0x80, 0x9f, 0xa0, 0xff);
  const anyBytes = fc.array(fc.oneof(edges, fc.nat(255)), { maxLength: 24, size: 'max' });
  checkProperty(
    fc.property(anyBytes, fc.nat(3), (all, offset) => {
      const bytes = Uint8Array.from(all).subarray(offset);
      expect(countBinaryControls(bytes)).toBe(bytes.filter(isBinaryControl).length);
    }),
    1000,
  );
});
