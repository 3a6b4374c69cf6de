import base64 from '../generated/spectrum.ts';
import { lazyKernel, type Kernel } from '../load.ts';

type Region = 'piece' | 'offsets' | 'grey' | 'pixels' | 'parts' | 'cells' | 'cosines' | 'weights';

/** See `assembly/spectrum`. */
interface Exports extends Kernel, Record<Region | 'PIECE', { readonly value: number }> {
  samplePiece(start: number, columns: number, channels: number): void;
  finishRow(first: number, step: number, columns: number): void;
  sumUp(width: number, height: number): void;
  readCells(area: number): void;
  transform(): void;
}

export const kernel = lazyKernel<Exports>(base64);

export const bytes = (region: Region, count: number) =>
  new Uint8Array(kernel().memory.buffer, kernel()[region].value, count);

export const words = (region: Region, count: number) =>
  new Int32Array(kernel().memory.buffer, kernel()[region].value, count);

export const numbers = (region: Region, count: number) =>
  new Float64Array(kernel().memory.buffer, kernel()[region].value, count);
