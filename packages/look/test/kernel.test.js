/** The kernel's loops against their plain definitions, bit for bit. */
import { checkProperty, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';
import { findGaps } from '../dist/picture/drift.js';
import { BRIGHTNESS, pairOf, planeOf, REDNESS } from '../dist/picture/plane.js';
import { PlainReducer, reduce } from '../dist/picture/reduce.js';

const side = fc.integer({ min: 1, max: 21 });
const share = fc.double({ min: 0, max: 0.45, noNaN: true });
const slight = fc.double({ min: -1, max: 1, noNaN: true });
const range = (length) => Array.from({ length }, (_, at) => at);
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const expectEqual = (found, expected) => expect(found.join()).toBe(expected.join());

const pictureOf = (seed, width, height, channels = 3) => ({
  width,
  height,
  channels,
  data: seededBytes(String(seed), width * height * channels),
});

test('reducing in the kernel equals reducing plainly', () => {
  const shape = fc.tuple(fc.nat(), side, side, fc.constantFrom(1, 3));
  const size = fc.record({ width: side, height: side });
  checkProperty(
    fc.property(shape, size, share, share, (terms, to, x, y) => {
      for (const region of [undefined, { x, y, width: 1 - x - y, height: 1 - y }]) {
        const [fast, plain] = [undefined, PlainReducer].map((Reducer) =>
          reduce(pictureOf(...terms), to, region, Reducer),
        );
        expectEqual(fast.data, plain.data);
      }
    }),
    60,
  );
});

test('colours are mixed as `planeOf` does, in several pieces too', () => {
  const [a, b] = ['a', 'b'].map((seed) => pictureOf(seed, 99, 85));
  const pair = pairOf({ ...a, mix: BRIGHTNESS }, { ...b, mix: REDNESS });
  expectEqual(pair.a, planeOf(a, BRIGHTNESS).values);
  expectEqual(pair.b, planeOf(b, REDNESS).values);
});

/** `check` gets a pair, and readers of its planes that repeat the edges. */
function checkPairs(check) {
  const drift = fc.record({
    softness: slight,
    shiftX: slight,
    shiftY: slight,
    stretchX: slight,
    stretchY: slight,
  });
  const property = fc.property(fc.nat(), side, side, drift, (seed, width, height, moves) => {
    const planes = [seed, seed + 1].map((one) => planeOf(pictureOf(one, width, height), REDNESS));
    const within = (at, length) => Math.min(Math.max(at, 0), length - 1);
    const [a, b] = planes.map(
      ({ values }) =>
        (x, y) =>
          values[within(y, height) * width + within(x, width)],
    );
    const each = (valueAt) =>
      range(width * height).map((at) => valueAt(at % width, Math.floor(at / width)));
    const both = (x, y) => a(x, y) + b(x, y);
    function shapeAt(x, y) {
      const [left, right, up, down] = [
        both(x - 1, y),
        both(x + 1, y),
        both(x, y - 1),
        both(x, y + 1),
      ];
      return [(left + right + up + down) / 2 - 2 * both(x, y), right - left, down - up];
    }
    check(pairOf(...planes), { a, b, each, shapeAt, drift: moves });
  });
  checkProperty(property, 40);
}

test('the blur', () => {
  const smooth = (at) => Math.fround(at(-2) + at(2) + 4 * (at(-1) + at(1)) + 6 * at(0));
  checkPairs((pair, { a, b, each }) => {
    const blurred = (plane) =>
      each((x, y) => smooth((dy) => smooth((dx) => plane(x + dx, y + dy))) / 256);
    pair.blur();
    expectEqual(pair.a, blurred(a));
    expectEqual(pair.b, blurred(b));
  });
});

test('the cast', () => {
  checkPairs((pair, { a, b, each }) => {
    const higher = total(each((x, y) => a(x, y) - b(x, y)));
    const further = total(each((x, y) => Math.abs(a(x, y)) - Math.abs(b(x, y))));
    expect(pair.cast()).toBe(Math.max(Math.abs(higher), Math.abs(further)) / pair.a.length);
  });
});

test.each([1, 3])('the equations of the drift, at a step of %i', (step) => {
  checkPairs((pair, { a, b, shapeAt }) => {
    const { width, height } = pair;
    const samples = [];
    for (let y = 1; y < height - 1; y += step) {
      for (let x = 1 + (y % 2); x < width - 1; x += step + 1) {
        const [bend, across, down] = shapeAt(x, y);
        const stretches = [
          (across / 4) * ((2 * x) / width - 1),
          (down / 4) * ((2 * y) / height - 1),
        ];
        samples.push([bend, across / 4, down / 4, ...stretches, a(x, y) - b(x, y)]);
      }
    }
    const { rows, count } = pair.driftEquations(step);
    expect(count).toBe(samples.length);
    const sumOf = (row, column) => total(samples.map((terms) => terms[row] * terms[column]));
    expectEqual(
      rows,
      range(5).map((row) => range(6).map((column) => sumOf(row, column))),
    );
  });
});

test('the gaps, and their tiles', () => {
  checkPairs((pair, { a, b, each, shapeAt, drift }) => {
    const { width, height } = pair;
    function gapAt(x, y) {
      const [bend, across, down] = shapeAt(x, y);
      const moveX = (drift.shiftX + drift.stretchX * ((2 * x) / width - 1)) / 4;
      const moveY = (drift.shiftY + drift.stretchY * ((2 * y) / height - 1)) / 4;
      return Math.fround(a(x, y) - b(x, y) - drift.softness * bend - moveX * across - moveY * down);
    }
    findGaps(pair, drift);
    expectEqual(pair.gaps, each(gapAt));

    const tiles = [];
    for (const pixel of each((x, y) => [x, y]))
      (tiles[(pixel[1] >> 3) * Math.ceil(width / 8) + (pixel[0] >> 3)] ??= []).push(pixel);
    const measures = tiles.map((pixels) => {
      const [gaps, ...planes] = [gapAt, a, b].map((read) => pixels.map((pixel) => read(...pixel)));
      const contrasts = planes.map((values) => Math.max(...values) - Math.min(...values));
      return [Math.max(...gaps.map(Math.abs)), total(gaps), Math.min(...contrasts)];
    });
    expectEqual(pair.measureTiles(), measures);
  });
});
