import base64 from '../generated/pixels.ts';
import { type Kernel, lazyKernel } from '../load.ts';

type Region = 'input' | 'weights' | 'windows' | 'rowSums' | 'bandWeights' | 'columnSums';

interface PixelKernel extends Kernel, Record<Region | 'TILE' | 'BAND', { readonly value: number }> {
  setFormat(channels: number, blend: boolean): void;
  setBorder(distance: number): void;
  findUnlike(count: number, fromEnd: boolean): number;
  toGrey(row: number, count: number, rounding: number): void;
  sumRows(): void;
  pairRows(count: number): void;
  addToColumns(output: number, count: number, shift: number): void;
}

/** A rectangle of pixels. */
export interface PixelRows {
  /** Starts at the rectangle's first pixel. */
  readonly data: Uint8Array;
  /** Bytes from one row to the next. */
  readonly stride: number;
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** Whether the last channel is alpha, to be put on white. */
  readonly blend: boolean;
}

export const kernel = lazyKernel<PixelKernel>(base64);

export const words = (region: Region, length?: number) =>
  new Int32Array(kernel().memory.buffer, kernel()[region].value, length);

export const halfWords = (region: Region, length?: number) =>
  new Int16Array(kernel().memory.buffer, kernel()[region].value, length);

let input: Uint8Array | undefined;

/** Makes up to `TILE` pixels of a row the kernel's input. */
export function loadRow(rows: PixelRows, y: number, left: number, count: number): void {
  const { data, stride, channels, blend } = rows;
  const wasm = kernel();
  const start = y * stride + left * channels;
  input ??= new Uint8Array(wasm.memory.buffer, wasm.input.value);
  input.set(data.subarray(start, start + count * channels));
  wasm.setFormat(channels, blend);
}
