import { isUtf8 } from 'node:buffer';
import { Translator } from '@iscc-kit/kernels/internal/text';
import { checkProperty } from '@iscc-kit/testing';
import fc from 'fast-check';

const KEPT = 'ab\0é߿ࠀ漢字\ud7ff\uffff𐀀\u{10ffff}';
const DROPPED = ' 。';
const UNKNOWN = 'zñ本';
/** Too long a form of `a`, `é` and `\0`, a surrogate, beyond Unicode, cut short, and stray bytes. */
const NOT_UTF8 = 'c1a1 e081a1 e083a9 e08080 f08081a1 eda080 f4908080 e6bc e6 e6bc61 e661a2 a2 ff';

const translator = new Translator();
for (const character of KEPT) translator.define(character.codePointAt(0), character.codePointAt(0));
for (const character of DROPPED) translator.define(character.codePointAt(0), undefined);

function plainTranslation(bytes) {
  const output = [];
  for (let stop = 0; ;) {
    const sequence = [1, 2, 3, 4].map((length) => bytes.subarray(stop, stop + length)).find(isUtf8);
    const character = sequence?.toString();
    if (!character || ![...KEPT, ...DROPPED].includes(character)) return { stop, output };
    if (!DROPPED.includes(character)) output.push(character.codePointAt(0));
    stop += sequence.length;
  }
}

test('a run stops at the end, at an unknown character or at bytes that are not UTF-8', () => {
  const anyRun = fc
    .constantFrom('ab ', '漢字。ࠀ\ud7ff\uffff', KEPT + DROPPED)
    .chain((letters) => fc.array(fc.constantFrom(...letters), { maxLength: 10 }))
    .map((characters) => Buffer.from(characters.join('')));
  const anyObstacle = fc.constantFrom(
    ...['', ...UNKNOWN].map((character) => Buffer.from(character)),
    ...NOT_UTF8.split(' ').map((hex) => Buffer.from(hex, 'hex')),
  );
  checkProperty(
    fc.property(fc.tuple(anyRun, anyObstacle, anyRun), fc.nat(12), (parts, cutOff) => {
      const bytes = Buffer.concat(parts);
      const end = Math.max(0, bytes.length - cutOff);
      translator.input.set(bytes);
      translator.written = 0;
      const stop = translator.run(0, end);
      const output = [...translator.output.subarray(0, translator.written)];
      expect({ stop, output }).toEqual(plainTranslation(bytes.subarray(0, end)));
    }),
    5000,
  );
});
