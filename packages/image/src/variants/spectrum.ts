/**
 * The frequencies that the Image-Code hashes, for any window of a thumbnail. They come within a few bits of
 * the standard's, at a small part of its cost.
 */
import type { Thumbnail } from './thumbnail.ts';

/** From where to where, in shares of a side. */
export type Span = readonly [start: number, end: number];
export type Window = readonly [across: Span, down: Span];

export const ALL: Span = [0, 1];
export const CELLS = 48;
const FREQUENCIES = 16;

const COSINES = new Float64Array(FREQUENCIES * CELLS).map((_, at) =>
  Math.cos((Math.PI * Math.floor(at / CELLS) * ((at % CELLS) + 0.5)) / CELLS),
);

/** The edges of the cells, each as a pixel and how far past its start the edge lies. */
function edgesOf([start, end]: Span, [first, last]: Span, length: number) {
  const pixels = new Int32Array(CELLS + 1);
  const parts = new Float64Array(CELLS + 1);
  for (let at = 0; at <= CELLS; at++) {
    const edge = length * (start + ((end - start) * at) / CELLS);
    pixels[at] = Math.min(
      Math.max(edge, Math.round(first * length)),
      Math.round(last * length) - 1,
    );
    parts[at] = edge - pixels[at]!;
  }
  return { pixels, parts, step: (length * (end - start)) / CELLS };
}

/** A function that gives a window's mean greys. Outside `known`, the outermost known pixels go on. */
export function cellReader({ width, height, grey }: Thumbnail) {
  const stride = width + 1;
  const sums = new Int32Array(stride * (height + 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0, row = 0, at = (y + 1) * stride + 1; x < width; x++, at++) {
      row += grey[y * width + x]!;
      sums[at] = sums[at - stride]! + row;
    }
  }
  const corners = new Float64Array((CELLS + 1) ** 2);

  return (window: Window, known: Window = [ALL, ALL]): Float64Array => {
    const across = edgesOf(window[0], known[0], width);
    const down = edgesOf(window[1], known[1], height);
    for (let row = 0, to = 0; row <= CELLS; row++) {
      for (let column = 0; column <= CELLS; column++) {
        const at = down.pixels[row]! * stride + across.pixels[column]!;
        const part = across.parts[column]!;
        const upper = sums[at]! + part * (sums[at + 1]! - sums[at]!);
        const lower = sums[at + stride]! + part * (sums[at + stride + 1]! - sums[at + stride]!);
        corners[to++] = upper + down.parts[row]! * (lower - upper);
      }
    }
    const cells = new Float64Array(CELLS * CELLS);
    const area = across.step * down.step;
    for (let row = 0, to = 0; row < CELLS; row++) {
      for (let at = row * (CELLS + 1), end = at + CELLS; at < end; at++) {
        const sum =
          corners[at + CELLS + 2]! - corners[at + CELLS + 1]! - corners[at + 1]! + corners[at]!;
        cells[to++] = sum / area;
      }
    }
    return cells;
  };
}

/** The low frequencies of each line, which become the columns. A cosine's halves are equal or opposite. */
function transform(lines: Float64Array): Float64Array {
  const count = lines.length / CELLS;
  const result = new Float64Array(FREQUENCIES * count);
  for (let line = 0; line < count; line++) {
    const [first, last] = [line * CELLS, (line + 1) * CELLS - 1];
    for (let frequency = 0; frequency < FREQUENCIES; frequency += 2) {
      let even = 0;
      let odd = 0;
      for (let at = 0; at < CELLS / 2; at++) {
        even += (lines[first + at]! + lines[last - at]!) * COSINES[frequency * CELLS + at]!;
        odd += (lines[first + at]! - lines[last - at]!) * COSINES[(frequency + 1) * CELLS + at]!;
      }
      // Rounded, so that an even picture has zeros and not the noise of floating point.
      result[frequency * count + line] = Math.round(1024 * even) / 1024;
      result[(frequency + 1) * count + line] = Math.round(1024 * odd) / 1024;
    }
  }
  return result;
}

/** The weight of a frequency across and down. */
export type Spectrum = (across: number, down: number) => number;

export function spectrumOf(cells: Float64Array): Spectrum {
  const weights = transform(transform(cells));
  return (across, down) => weights[down * FREQUENCIES + across]!;
}

/** Those of the picture's seven other turns and mirrorings. Mirroring negates the odd frequencies. */
export function turnsOf(spectrum: Spectrum): Spectrum[] {
  return [1, 2, 3, 4, 5, 6, 7].map((turn) => (across, down) => {
    const weight = turn & 4 ? spectrum(down, across) : spectrum(across, down);
    return ((turn & across) ^ ((turn >> 1) & down)) & 1 ? -weight : weight;
  });
}
