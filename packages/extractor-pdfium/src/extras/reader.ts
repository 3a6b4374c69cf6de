/** Takes numbers, bytes, texts and pixels out of PDFium's memory, for one open document. */
import { limitExceeded, type Limits, type Raster } from '@iscc-kit/registry';
import type { Engine } from '../engine.ts';

/** Fills a buffer if it is large enough, and gives the size that it needs. */
type Getter = (pointer: number, size: number) => number;

export class Reader {
  readonly api: Engine['api'];
  readonly document: number;
  readonly limits: Limits;
  readonly #engine: Engine;

  constructor(engine: Engine, document: number, limits: Limits) {
    this.#engine = engine;
    this.api = engine.api;
    this.document = document;
    this.limits = limits;
  }

  copy(length: number, fill: (pointer: number) => unknown): Uint8Array<ArrayBuffer> {
    if (length > this.limits.expandedBytes) {
      throw limitExceeded('A part of the PDF unpacks to a size', 'expandedBytes', this.limits);
    }
    return this.#engine.withBuffer(length + 1, (pointer) => {
      this.#engine.view(pointer, length).fill(0);
      fill(pointer);
      return this.#engine.view(pointer, length).slice();
    });
  }

  /** `fill` gets a pointer to each number. They lie one after another. */
  #numbers(count: number, fill: (...pointers: number[]) => unknown): ArrayBuffer {
    const pointersFrom = (first: number) =>
      Array.from({ length: count }, (_, at) => first + 4 * at);
    return this.copy(4 * count, (first) => fill(...pointersFrom(first))).buffer;
  }

  floats(count: number, fill: (...pointers: number[]) => unknown): number[] {
    return [...new Float32Array(this.#numbers(count, fill))];
  }

  integers(count: number, fill: (...pointers: number[]) => unknown): number[] {
    return [...new Uint32Array(this.#numbers(count, fill))];
  }

  bytes(get: Getter): Uint8Array {
    const size = get(0, 0);
    return this.copy(size, (pointer) => get(pointer, size));
  }

  text(get: Getter): string {
    return new TextDecoder().decode(this.bytes(get)).replace(/\0$/, '');
  }

  /** Takes a bitmap's blue, green, red and alpha, and destroys it. */
  pixels(bitmap: number): Uint8Array {
    const { api } = this;
    const size = 4 * api.FPDFBitmap_GetWidth(bitmap) * api.FPDFBitmap_GetHeight(bitmap);
    const data = this.#engine.view(api.FPDFBitmap_GetBuffer(bitmap), size).slice();
    api.FPDFBitmap_Destroy(bitmap);
    return data;
  }

  /** As `pixels`, with red first. */
  raster(bitmap: number): Raster {
    const { api } = this;
    const [width, height] = [api.FPDFBitmap_GetWidth(bitmap), api.FPDFBitmap_GetHeight(bitmap)];
    const data = this.pixels(bitmap);
    for (let at = 0; at < data.length; at += 4) {
      const blue = data[at]!;
      data[at] = data[at + 2]!;
      data[at + 2] = blue;
    }
    return { width, height, channels: 4, data };
  }
}
