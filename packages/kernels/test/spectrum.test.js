/** The kernel's loops against their plain definitions. */
import { sampleGreys, WindowSpectra } from '@iscc-kit/kernels/internal/spectrum';
import { checkProperty, seededBytes } from '@iscc-kit/testing';
import fc from 'fast-check';

const range = (length) => Array.from({ length }, (_, at) => at);
const total = (values) => values.reduce((sum, value) => sum + value, 0);
const upTo = (max) => fc.integer({ min: 1, max });
const grid = (width, height, valueAt) =>
  range(width * height).map((at) => valueAt(at % width, Math.floor(at / width)));

function greyOnWhite(pixel) {
  const [red, green, blue] = pixel.length < 3 ? [pixel[0], pixel[0], pixel[0]] : pixel;
  const alpha = pixel.length % 2 === 0 ? pixel.at(-1) : 255;
  return 0xff00 - Math.floor(((0xff00 - 77 * red - 150 * green - 29 * blue) * alpha) / 255);
}

test('sampled greys are the plain means, in each format and in rows of several pieces', () => {
  const places = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 12 });
  const widths = fc.oneof(upTo(20), upTo(60_000));
  checkProperty(
    fc.property(widths, upTo(4), places, places, fc.boolean(), (width, channels, xs, ys, swap) => {
      const data = seededBytes('pixels', 3 * width * channels);
      const alongX = Int32Array.from(xs.flat(), (x) => (x % width) * channels);
      const alongY = Int32Array.from(ys.flat(), (y) => (y % 3) * width * channels);
      function meanAt(x, y) {
        const starts = grid(2, 2, (i, j) => alongX[2 * x + i] + alongY[2 * y + j]);
        const greys = starts.map((at) => greyOnWhite(data.subarray(at, at + channels)));
        return Math.round(total(greys) / 1024);
      }
      expect([...sampleGreys({ data, width, channels }, { alongX, alongY }, swap)]).toEqual(
        swap
          ? grid(ys.length, xs.length, (y, x) => meanAt(x, y))
          : grid(xs.length, ys.length, meanAt),
      );
    }),
    60,
  );
});

function edgesOf(length, start, extent) {
  const step = (length * extent) / 48;
  const edges = range(49).map((at) => length * start + at * step);
  const pixels = Int32Array.from(edges, (edge) => Math.min(edge, length - 1));
  return { edges, step, pixels, parts: Float64Array.from(edges, (edge, at) => edge - pixels[at]) };
}

/** The pixels that a cell touches, each with its share of the cell. */
function sharesIn({ edges, step }, cell) {
  const [from, to] = edges.slice(cell, cell + 2);
  return range(Math.ceil(to) - Math.floor(from))
    .map((at) => Math.floor(from) + at)
    .map((pixel) => [pixel, (Math.min(pixel + 1, to) - Math.max(pixel, from)) / step]);
}

const largestGap = (found, expected) =>
  Math.max(...expected.map((value, at) => Math.abs(value - found[at])));

test('cells are the means of their areas, and their spectrum is their cosine transform', () => {
  const share = fc.double({ min: 0, max: 0.45, noNaN: true });
  const cosine = (frequency, at) => Math.cos((Math.PI * frequency * (at + 0.5)) / 48);
  const property = fc.property(upTo(256), upTo(256), share, share, (width, height, left, top) => {
    const grey = seededBytes('grey', width * height);
    const [across, down] = [edgesOf(width, left, 0.5), edgesOf(height, top, 0.99 - top)];
    const spectra = new WindowSpectra(grey, width, height);
    spectra.read(across, down);
    const cells = grid(48, 48, (column, row) =>
      total(
        sharesIn(down, row).flatMap(([y, high]) =>
          sharesIn(across, column).map(([x, wide]) => wide * high * grey[y * width + x]),
        ),
      ),
    );
    expect(largestGap(spectra.cells, cells)).toBeLessThan(1e-6);

    const rows = grid(16, 48, (u, y) =>
      total(range(48).map((x) => cosine(u, x) * cells[48 * y + x])),
    );
    const weights = grid(16, 16, (u, v) =>
      total(range(48).map((y) => cosine(v, y) * rows[16 * y + u])),
    );
    // Each of 48 terms and their sum are rounded to 1/1024.
    expect(largestGap(spectra.spectrum(), weights)).toBeLessThan(49 / 2048);
  });
  checkProperty(property, 12);
});
