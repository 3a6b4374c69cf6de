/** The first pass of a resize to 32 pixels, straight from colour pixels. */
import { halfWords, kernel, loadRow, type PixelRows, words } from './module.ts';

/** The inputs that one output reads. Of a filter's 32 windows, at most five share an input. */
export interface FilterWindow {
  readonly start: number;
  readonly end: number;
  weight(input: number): number;
}

/** `round` says whether grey is rounded to the nearest value, rather than down. */
type GreyRows = PixelRows & { readonly round: boolean };

const OUTPUTS = 32;
const ROWS_AT_ONCE = 4;

/** A strip of columns that fits the kernel. */
interface Strip {
  readonly left: number;
  readonly count: number;
}

function stripsOf({ width }: PixelRows): Strip[] {
  const tile = kernel().TILE.value;
  return Array.from({ length: Math.ceil(width / tile) }, (_, index) => ({
    left: index * tile,
    count: Math.min(width - index * tile, tile),
  }));
}

/** Fills the kernel's band with up to `most` rows from `top` on, in grey. */
function loadBand(rows: GreyRows, { left, count }: Strip, top: number, most: number): void {
  const height = Math.min(most, rows.height - top);
  for (let row = 0; row < height; row++) {
    loadRow(rows, top + row, left, count);
    kernel().toGrey(row, count, rows.round ? 0x8000 : 0);
  }
}

/** The weights of some inputs as signed halves, `low + (high << 16)`. Most high halves are 0. */
function halvesOf(
  window: FilterWindow,
  first: number,
  count: number,
): [low: Int16Array, high: Int16Array] {
  const [low, high] = [new Int16Array(count), new Int16Array(count)];
  const end = Math.min(window.end - first, count);
  for (let i = Math.max(window.start - first, 0); i < end; i++) {
    const weight = window.weight(first + i);
    low[i] = weight;
    high[i] = (weight - low[i]!) >> 16;
  }
  return [low, high];
}

/** Gives the kernel two windows for each output, one for each half, without their outer zeros. */
function loadWindows(filter: readonly FilterWindow[], left: number, count: number): void {
  const [weights, windows] = [halfWords('weights'), words('windows')];
  let [at, index] = [0, 0];
  for (const window of filter) {
    const start = Math.min(Math.max(window.start - left, 0), count);
    const end = Math.max(Math.min(window.end - left, count), start);
    for (const half of halvesOf(window, left + start, end - start)) {
      const first = Math.max(half.findIndex(Boolean), 0);
      const used = half.subarray(first, half.findLastIndex(Boolean) + 1);
      const padded = (used.length + 15) & ~15;
      weights.fill(0, at, at + padded).set(used, at);
      windows.set([start + first, padded], 2 * index++);
      at += padded;
    }
  }
}

/** Filters each row. The sum for output `i` of row `y` is at `32 * y + i`. */
export function filterRows(rows: GreyRows, filter: readonly FilterWindow[]): Int32Array {
  const sums = new Int32Array(OUTPUTS * (rows.height + ROWS_AT_ONCE));
  const rowSums = words('rowSums', OUTPUTS * ROWS_AT_ONCE);
  for (const strip of stripsOf(rows)) {
    loadWindows(filter, strip.left, strip.count);
    for (let top = 0; top < rows.height; top += ROWS_AT_ONCE) {
      const band = sums.subarray(OUTPUTS * top, OUTPUTS * (top + ROWS_AT_ONCE));
      loadBand(rows, strip, top, ROWS_AT_ONCE);
      rowSums.set(band);
      kernel().sumRows();
      band.set(rowSums);
    }
  }
  return sums.subarray(0, OUTPUTS * rows.height);
}

/** Adds the rows that the kernel holds, which start at `top`, to the sums of each column. */
function addBand(
  filter: readonly FilterWindow[],
  top: number,
  count: number,
  weights: Int16Array,
): void {
  kernel().pairRows(count);
  for (const [output, window] of filter.entries()) {
    if (window.end <= top || window.start >= top + weights.length) continue;
    for (const [index, half] of halvesOf(window, top, weights.length).entries()) {
      if (!half.some(Boolean)) continue;
      weights.set(half);
      kernel().addToColumns(output, count, 16 * index);
    }
  }
}

/** Filters each column. The sum for output `i` of column `x` is at `32 * x + i`. */
export function filterColumns(rows: GreyRows, filter: readonly FilterWindow[]): Int32Array {
  const [tile, band] = [kernel().TILE.value, kernel().BAND.value];
  const sums = new Int32Array(OUTPUTS * rows.width);
  const columnSums = words('columnSums', OUTPUTS * tile);
  const weights = halfWords('bandWeights', band);
  for (const strip of stripsOf(rows)) {
    const { left, count } = strip;
    columnSums.fill(0);
    for (let top = 0; top < rows.height; top += band) {
      loadBand(rows, strip, top, band);
      addBand(filter, top, count, weights);
    }
    for (let x = 0; x < count; x++) {
      for (let i = 0; i < OUTPUTS; i++) sums[OUTPUTS * (left + x) + i] = columnSums[i * tile + x]!;
    }
  }
  return sums;
}
