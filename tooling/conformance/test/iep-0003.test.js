/** What IEP-0003 states beside the algorithm, which the official suite covers. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@iscc-kit/codec';
import { repositoryRoot } from '@iscc-kit/testing';
import { textCode } from '@iscc-kit/text';

const text = readFileSync(join(repositoryRoot, 'samples/lighthouse.txt'), 'utf8');

function distance(a, b) {
  const [x, y] = [a, b].map((one) => Buffer.from(parse(textCode(one).iscc).body).readBigUInt64BE());
  return (x ^ y).toString(2).replaceAll('0', '').length;
}

test('its two examples', () => {
  expect(textCode('Hello World')).toEqual({ iscc: 'ISCC:EAASKDNZNYGUUF5A', characters: 10 });
  expect(textCode('Hello World', { bits: 256 }).iscc).toBe(
    'ISCC:EADSKDNZNYGUUF5AMFEJLZ5P66CP5YKCOA3X7F36RWE4CIRCBTUWXYY',
  );
});

test('layout changes nothing, a minor edit little, and another text much', () => {
  expect(distance(text, text.toUpperCase().replace(/[\s,.]+/g, '\r\n'))).toBe(0);
  expect(distance(text, text.replace('dusk', 'sunset'))).toBeLessThan(8);
  expect(distance(text, 'Hello World')).toBeGreaterThan(16);
});
