/** Takes numbers, bytes, texts and pixels out of PDFium's memory, for one open document. */
import { limitExceeded, type Limits, type Raster } from '@iscc-kit/registry';
import { deflate } from 'pako';
import type { Engine } from '../engine.ts';

/** Fills a buffer if it is large enough, and gives the size that it needs. */
type Getter = (pointer: number, size: number) => number;

/** A page is drawn with this many pixels to a point, or fewer if it is very large. */
const SCALE = 1.5;
const MOST_PAGE_PIXELS = 2 ** 22;
const WITH_ANNOTATIONS = 1;

export class Reader {
  readonly api: Engine['api'];
  readonly document: number;
  readonly limits: Limits;
  /** The handle through which form fields are read. */
  readonly form: number;
  readonly #engine: Engine;
  readonly #formInfo: number;

  constructor(engine: Engine, document: number, limits: Limits) {
    this.#engine = engine;
    this.api = engine.api;
    this.document = document;
    this.limits = limits;
    this.#formInfo = this.api.PDFiumExt_OpenFormFillInfo();
    this.form = this.api.PDFiumExt_InitFormFillEnvironment(document, this.#formInfo);
  }

  #copy(length: number, fill: (pointer: number) => unknown): Uint8Array<ArrayBuffer> {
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
  #numbers(count: number, fill: (...pointers: number[]) => unknown, width = 4): ArrayBuffer {
    const pointersFrom = (first: number) =>
      Array.from({ length: count }, (_, at) => first + width * at);
    return this.#copy(width * count, (first) => fill(...pointersFrom(first))).buffer;
  }

  floats(count: number, fill: (...pointers: number[]) => unknown): number[] {
    return [...new Float32Array(this.#numbers(count, fill))];
  }

  doubles(count: number, fill: (...pointers: number[]) => unknown): number[] {
    return [...new Float64Array(this.#numbers(count, fill, 8))];
  }

  integers(count: number, fill: (...pointers: number[]) => unknown): number[] {
    return [...new Uint32Array(this.#numbers(count, fill))];
  }

  bytes(get: Getter): Uint8Array {
    const size = get(0, 0);
    return this.#copy(size, (pointer) => get(pointer, size));
  }

  text(get: Getter, encoding = 'utf-16le'): string {
    return new TextDecoder(encoding).decode(this.bytes(get)).replace(/\0$/, '');
  }

  /** Takes a bitmap of blue, green, red and alpha, and destroys it. */
  raster(bitmap: number): Raster {
    const { api } = this;
    const [width, height] = [api.FPDFBitmap_GetWidth(bitmap), api.FPDFBitmap_GetHeight(bitmap)];
    const data = this.#engine.view(api.FPDFBitmap_GetBuffer(bitmap), 4 * width * height).slice();
    api.FPDFBitmap_Destroy(bitmap);
    for (let at = 0; at < data.length; at += 4) {
      const blue = data[at]!;
      data[at] = data[at + 2]!;
      data[at + 2] = blue;
    }
    return { width, height, channels: 4, data };
  }

  /** The compressed pixels of what is active on a page. Undefined if nothing shows. */
  draw(page: number, withAnnotations: boolean): Uint8Array | undefined {
    const { api } = this;
    const [across, down] = [api.FPDF_GetPageWidthF(page), api.FPDF_GetPageHeightF(page)];
    const scale = Math.min(SCALE, Math.sqrt(MOST_PAGE_PIXELS / (across * down)));
    const [width, height] = [Math.ceil(across * scale), Math.ceil(down * scale)];
    const bitmap = api.FPDFBitmap_Create(width, height, 1);
    if (bitmap === 0) throw new RangeError("a page can't be drawn");
    api.FPDFBitmap_FillRect(bitmap, 0, 0, width, height, 0);
    const flags = withAnnotations ? WITH_ANNOTATIONS : 0;
    api.FPDF_RenderPageBitmap(bitmap, page, 0, 0, width, height, 0, flags);
    const { data } = this.raster(bitmap);
    const isBlank = new Uint32Array(data.buffer).every((pixel) => pixel === 0);
    return isBlank ? undefined : deflate(data, { level: 1 });
  }

  close(): void {
    this.api.PDFiumExt_ExitFormFillEnvironment(this.form);
    this.api.PDFiumExt_CloseFormFillInfo(this.#formInfo);
  }
}

/** The handles of a list that PDFium counts. */
export function* handles(count: number, get: (index: number) => number): Generator<number> {
  for (let index = 0; index < count; index++) yield get(index);
}
