/** The fast ways to read a PDF's structure, against the plain ones. */
import { constants, deflateSync } from 'node:zlib';
import { checkProperty } from '@iscc-kit/testing';
import fc from 'fast-check';
import { readIndexStream } from '../dist/structure/index-sections.js';
import { inflate as withPako } from '../../extractor-common/dist/inflate/inflate.js';
import { inflate as withZlib } from '../../extractor-common/dist/inflate/inflate.node.js';
import { Parser } from '../dist/structure/syntax.js';

const readable = ({ outcome, data }) => [outcome, data && Buffer.from(data).toString('latin1')];

test("Node's zlib and pako judge every stream alike", () => {
  const outcomes = new Set();
  const streams = fc.record({
    text: fc.string({ minLength: 1, maxLength: 200, size: 'max' }),
    repeats: fc.constantFrom(1, 3, 300),
    level: fc.constantFrom(0, 1, 9),
    windowBits: fc.constantFrom(9, 15),
    finishFlush: fc.constantFrom(constants.Z_FINISH, constants.Z_FINISH, constants.Z_SYNC_FLUSH),
    harm: fc.constantFrom('none', 'cut', 'no checksum', 'changed', 'followed', 'limited'),
    place: fc.nat(),
    format: fc.constantFrom('zlib', 'raw'),
  });
  const property = fc.property(streams, ({ text, repeats, harm, place, format, ...options }) => {
    const content = text.repeat(repeats);
    const sound = deflateSync(content, options).subarray(format === 'raw' ? 2 : 0);
    const at = place % sound.length;
    const bytes =
      {
        cut: sound.subarray(0, at),
        'no checksum': sound.subarray(0, -4),
        changed: sound.map((byte, index) => (index === at ? byte ^ (1 << (place % 8)) : byte)),
        followed: Buffer.concat([sound, sound]),
      }[harm] ?? sound;
    const most = harm === 'limited' ? content.length - (place % 2) : Infinity;
    const plain = withPako(bytes, format, most);
    outcomes.add(plain.outcome);
    expect(readable(withZlib(bytes, format, most))).toEqual(readable(plain));
  });
  checkProperty(property, 300);
  expect(outcomes).toEqual(new Set(['whole', 'unfinished', 'broken', 'too large']));
});

test('a number in an array is the one that its token gives', () => {
  const words = fc.stringMatching(/^[+-]?\d{1,20}[.:a]?\d?$/);
  const gaps = fc.constantFrom(' ', '\0', '\r\n', '%1 2\n');
  const property = fc.property(fc.array(fc.tuple(words, gaps)), (items) => {
    const parse = (text) => new Parser(Buffer.from(text), 0).value();
    expect(parse(`[${items.flat().join('')}]`)).toEqual(items.map(([word]) => parse(word)));
  });
  checkProperty(property, 100);
});

test('an index stream gives its offsets, whichever rows are predicted', () => {
  const entries = fc.array(fc.tuple(fc.nat(0xffff), fc.boolean()));
  const property = fc.property(entries, (all) => {
    const rows = all.map(([offset]) => [1, offset >> 8, offset & 0xff, 0]);
    const data = rows.flatMap((row, at) =>
      all[at][1] ? [2, ...row.map((byte, x) => byte - (rows[at - 1]?.[x] ?? 0))] : [0, ...row],
    );
    const dictionary = new Map([
      ['W', [1, 2, 1]],
      ['Size', all.length + 1],
      ['DecodeParms', new Map([['Predictor', 12]])],
    ]);
    expect(readIndexStream(dictionary, Uint8Array.from([...data, 0, 1]))).toEqual(
      all.map(([offset], number) => [number, { offset }]),
    );
  });
  checkProperty(property, 50);
});
