/**
 * The frequencies that the Image-Code hashes, for any window of a thumbnail. They come within a few bits of
 * the standard's, at a small part of its cost.
 */
import { WindowSpectra } from '@iscc-kit/kernels/internal/spectrum';
import type { Thumbnail } from './thumbnail.ts';

/** From where to where, in shares of a side. */
export type Span = readonly [start: number, end: number];
export type Window = readonly [across: Span, down: Span];

export const ALL: Span = [0, 1];
export const WHOLE: Window = [ALL, ALL];
const CELLS = 48;
const FREQUENCIES = 16;

/** Outside the second span, the outermost pixels go on. */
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

/** The weight of a frequency across and down. */
export type Spectrum = (across: number, down: number) => number;

/** It is good until the next one is made. */
export function spectraOf({ width, height, grey }: Thumbnail) {
  const spectra = new WindowSpectra(grey, width, height);
  const read = (window: Window, known: Window) =>
    spectra.read(edgesOf(window[0], known[0], width), edgesOf(window[1], known[1], height));
  function transformed(): Spectrum {
    const weights = spectra.spectrum();
    return (across, down) => weights[down * FREQUENCIES + across]!;
  }
  return {
    /** What lies outside `known` is guessed. */
    of(window: Window, known = WHOLE): Spectrum {
      read(window, known);
      return transformed();
    },
    /** With a bar of one grey over so many of the last rows of cells. */
    covered(rows: number, barGrey: number): Spectrum {
      read(WHOLE, WHOLE);
      spectra.cells.fill(barGrey, (CELLS - rows) * CELLS);
      return transformed();
    },
  };
}

/** Those of the picture's seven other turns and mirrorings. Mirroring negates the odd frequencies. */
export function turnsOf(spectrum: Spectrum): Spectrum[] {
  return [1, 2, 3, 4, 5, 6, 7].map((turn) => (across, down) => {
    const weight = turn & 4 ? spectrum(down, across) : spectrum(across, down);
    return ((turn & across) ^ ((turn >> 1) & down)) & 1 ? -weight : weight;
  });
}
