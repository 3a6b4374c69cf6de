import { buffer } from 'node:stream/consumers';
import { crc32, deflateRawSync } from 'node:zlib';
import { checkProperty } from '@iscc-kit/testing';
import fc from 'fast-check';
import { unpackAtOnce } from '../../dist/zip/unpack-at-once.node.js';
import { unpackInSteps } from '../../dist/zip/unpack-in-steps.js';
import { inputFile } from './read.js';

test('what is unpacked at once is what the steps give, and no sound entry is left to them', async () => {
  const entries = fc.record({
    text: fc.string({ maxLength: 200, size: 'max' }),
    repeats: fc.constantFrom(1, 3, 200),
    method: fc.constantFrom(0, 8, 8),
    level: fc.constantFrom(0, 1, 9),
    harm: fc.constantFrom('none', 'cut', 'changed', 'followed', 'larger', 'smaller'),
    place: fc.nat(),
  });
  const property = fc.asyncProperty(
    entries,
    async ({ text, repeats, method, level, harm, place }) => {
      const content = Buffer.from(`a${text.repeat(repeats)}`);
      const sound = method === 0 ? content : deflateRawSync(content, { level });
      const at = place % sound.length;
      const packed =
        {
          cut: sound.subarray(0, at),
          changed: sound.map((byte, index) => (index === at ? byte ^ (1 << (place % 8)) : byte)),
          followed: Buffer.concat([sound, Buffer.from(text)]),
        }[harm] ?? sound;
      const size = content.length + ({ larger: 1, smaller: -1 }[harm] ?? 0);
      const entry = { name: 'a', method, size, packedSize: packed.length, crc: crc32(content) | 0 };
      const whole = await unpackAtOnce(inputFile(packed), entry, 0);
      expect(whole !== undefined || harm !== 'none').toBe(true);
      const plain = whole && (await buffer(unpackInSteps(inputFile(packed), entry, 0)));
      expect(plain?.toString()).toBe(whole && Buffer.from(whole).toString());
    },
  );
  await checkProperty(property, 200);
});
