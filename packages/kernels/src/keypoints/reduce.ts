/** The first plane of a scale space, from a picture's pixels. */
import { kernel, type Plane, type Size } from './module.ts';

export interface Pixels extends Size {
  readonly channels: number;
  readonly data: Uint8Array;
  /** As in EXIF. */
  readonly orientation?: number | undefined;
}

/** More rows for one output row would take time and change little. */
const MOST_ROWS = 6;

/** The rows from `start` to `end`, each with its share in 256ths. */
function* rowsBetween(start: number, end: number): Generator<[row: number, share: number]> {
  const span = end - start;
  const upTo = (edge: number) => Math.round((256 * (Math.min(edge, end) - start)) / span);
  const step = Math.max(1, span / MOST_ROWS);
  for (let edge = start; edge < end - 1e-6;) {
    const next = step > 1 ? edge + step : Math.floor(edge) + 1;
    yield [Math.floor((edge + Math.min(next, end)) / 2), upTo(next) - upTo(edge)];
    edge = next;
  }
}

/** Fills a plane that is no larger than the upright picture. `row` has room for a row, and `sums` for two. */
export function reduce(pixels: Pixels, plane: Plane, room: { row: number; sums: number }): void {
  const wasm = kernel();
  const bytes = new Uint8Array(wasm.memory.buffer);
  const { width, height, channels, data, orientation = 1 } = pixels;
  const isSwapped = orientation >= 5;
  const [columns, rows] = isSwapped ? [plane.height, plane.width] : [plane.width, plane.height];
  const [right, down] = isSwapped ? [plane.stride, 2] : [2, plane.stride];
  const [mirrorsX, mirrorsY] = [
    [2, 3, 7, 8].includes(orientation),
    [3, 4, 6, 7].includes(orientation),
  ];
  const length = width * channels;
  for (let y = 0; y < rows; y++) {
    bytes.fill(0, room.sums, room.sums + 2 * length);
    for (const [row, share] of rowsBetween((y * height) / rows, ((y + 1) * height) / rows)) {
      bytes.set(data.subarray(row * length, (row + 1) * length), room.row);
      wasm.addRow(room.sums, room.row, length, share);
    }
    const first = (mirrorsY ? rows - 1 - y : y) * down + (mirrorsX ? (columns - 1) * right : 0);
    const step = mirrorsX ? -right : right;
    wasm.finishRow(plane.address + first, step, columns, room.sums, width, channels);
  }
}
