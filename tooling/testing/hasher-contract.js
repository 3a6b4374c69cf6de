import fc from 'fast-check';
import { isccError } from './errors.js';
import { checkProperty, piecesOf, seededBytes } from './properties.js';

const LENGTHS = [0, 1, 5000, 600_000];
const NEVER_INPUT = [undefined, null, 7, [1, 2], {}, new Uint16Array(2), new ArrayBuffer(2)];

/**
 * What every streaming hasher promises. `create()` gives a new one, with a chainable `update(input)`
 * and `code()`; `oneShot(input)` gives what `code()` must. `inputs` are strings or bytes, the last
 * of them large, and `wrongInputs` are refused beside what no hasher takes.
 */
export function describeHasher(title, { create, oneShot, ...options }) {
  const {
    inputs = LENGTHS.map((length) => seededBytes(`input ${length}`, length)),
    wrongInputs = ['text'],
  } = options;
  const large = inputs.at(-1);
  const codeOf = (pieces) =>
    pieces.reduce((hasher, piece) => hasher.update(piece), create()).code();

  describe(`${title} keeps the hasher contract`, () => {
    const anyInput = fc.nat(inputs.length - 1).map((index) => inputs[index]);
    const anyCuts = fc.array(fc.nat(), { maxLength: 12 });

    test('any split gives the one-shot result', () => {
      checkProperty(
        fc.property(anyInput, anyCuts, (input, cuts) => {
          expect(codeOf(piecesOf(input, cuts))).toEqual(oneShot(input));
        }),
        40,
      );
    });

    test('so does the smallest piece each time', () => {
      const input = large.slice(0, 3000);
      const rest = large.slice(3000);
      const pieces = Array.from({ length: input.length }, (_, at) => input.slice(at, at + 1));
      expect(codeOf([...pieces, rest])).toEqual(oneShot(large));
    });

    test('hashers used in turn keep apart', () => {
      const cuts = [1, 77, 4001, 70_001, 300_007];
      const jobs = inputs.map((input) => ({ hasher: create(), pieces: piecesOf(input, cuts) }));
      for (let turn = 0; turn <= cuts.length; turn++) {
        for (const { hasher, pieces } of jobs) hasher.update(pieces[turn]);
      }
      expect(jobs.map(({ hasher }) => hasher.code())).toEqual(inputs.map((one) => oneShot(one)));
    });

    test('an abandoned hasher leaves no trace', () => {
      for (const input of inputs) {
        const expected = oneShot(input);
        create().update(large.slice(0, large.length >> 1));
        expect(codeOf([input])).toEqual(expected);
      }
    });

    test('it keeps no hold on the bytes it was given', () => {
      const whole = Buffer.from(large);
      const hasher = create();
      for (const piece of piecesOf(whole, [3, 1000, 100_001])) {
        const copy = Buffer.from(piece);
        hasher.update(copy);
        copy.fill(0x55);
      }
      expect(hasher.code()).toEqual(oneShot(whole));
    });

    test('after the end, the code stays and more input is refused', () => {
      const hasher = create().update(large);
      hasher.code();
      expect(() => hasher.update(large)).toThrow(isccError('INVALID_ARGUMENT'));
      expect(hasher.code()).toEqual(oneShot(large));
    });

    test('a wrong type is refused and changes nothing', () => {
      const hasher = create();
      for (const wrong of [...NEVER_INPUT, ...wrongInputs]) {
        const error = isccError('INVALID_ARGUMENT', /must be .*, got /);
        expect(() => hasher.update(wrong)).toThrow(error);
        expect(() => oneShot(wrong)).toThrow(error);
      }
      expect(hasher.update(large).code()).toEqual(oneShot(large));
    });
  });
}
