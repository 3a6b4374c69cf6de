import { seededBytes } from '@iscc-kit/testing';
import { compareFingerprints } from '../dist/recording/fingerprints.js';
import { compareSignatures } from '../dist/recording/signatures.js';

const soundOf = (seed, length) => [
  ...new Int32Array(new Uint8Array(seededBytes(seed, 4 * length)).buffer),
];
const filmOf = (seed, length) =>
  Array.from({ length }, (_, at) => [...seededBytes(`${seed}${at}`, 380)].map((byte) => byte % 3));
const typesOf = (differences) => differences.map(({ type }) => type);

describe.each([
  ['sounds', compareFingerprints, soundOf, 8],
  ['footage', compareSignatures, filmOf, 5],
])('%s', (_, compare, make, second) => {
  const whole = make('whole', 20 * second);
  const another = make('another', second);

  test("agree despite an encoder's delay and padding", () => {
    expect(compare(whole, [another[0], ...whole, another[1]])).toEqual([]);
    expect(compare(whole, whole.slice(1))).toEqual([]);
  });

  test.each([0, 10, 19])('differ by second %i, replaced, cut or added', (at) => {
    const replaced = whole.toSpliced(at * second, second, ...another);
    expect(typesOf(compare(whole, replaced))).toEqual(['stretch']);
    expect(compare(whole, whole.toSpliced(at * second, second))[0].type).toBe('length');
    const added = whole.toSpliced(at * second, 0, ...another);
    expect(typesOf(compare(whole, added))).toEqual(['length', 'stretch']);
  });
});

test('a few bits in every value are noise, and in one stretch alone a difference', () => {
  const sound = soundOf('sound', 200);
  const flipped = (bits, applies) => sound.map((value, at) => (applies(at) ? value ^ bits : value));
  expect(
    compareFingerprints(
      sound,
      flipped(0b111, () => true),
    ),
  ).toEqual([]);
  expect(
    typesOf(
      compareFingerprints(
        sound,
        flipped(0b111, (at) => at >> 4 === 5),
      ),
    ),
  ).toEqual(['stretch']);
  expect(
    typesOf(
      compareFingerprints(
        sound,
        flipped(0xff, () => true),
      ),
    ),
  ).toEqual(['stretch']);
});

test('a few numbers of every frame are noise, and many a logo', () => {
  const film = filmOf('scene', 6).flatMap((frame) => Array(10).fill(frame));
  const changed = (count) =>
    film.map((frame) => frame.map((value, at) => (at >= count ? value : value === 1 ? 0 : 1)));
  expect(compareSignatures(film, changed(20))).toEqual([]);
  expect(compareSignatures(film, changed(70))).toMatchObject([
    { type: 'stretch', start: 0, end: 12 },
  ]);
});

test('the summaries say where and by how much', () => {
  const film = filmOf('film', 400);
  const summariesOf = (other) => compareSignatures(film, other).map(({ summary }) => summary);
  expect(summariesOf(film.toSpliced(310, 10, ...filmOf('other', 10)))).toEqual([
    'differs from 1:02 to 1:04',
  ]);
  expect(summariesOf(film.slice(0, -5))).toEqual(['1.0 seconds shorter']);
});
