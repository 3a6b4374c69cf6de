/** One instance of PDFium, with a cap on its memory. */
import type { WrappedPdfiumModule } from '@embedpdf/pdfium';
import { IsccError } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';

/** What the library's types leave out. */
interface Exports {
  readonly memory: WebAssembly.Memory;
  FPDFText_CountChars(textPage: number): number;
  /** Called for each character, which its wrapper is too slow for. */
  FPDFText_HasUnicodeMapError(textPage: number, index: number): number;
}

const PAGE_BYTES = 2 ** 16;
const IF_BUNDLED =
  'In a bundle for Node, keep @embedpdf/pdfium external. For a browser, bundle as an ES module and copy the file beside the bundle';

export class Engine {
  readonly api: WrappedPdfiumModule;
  readonly exports: Exports;
  /** How far the memory may grow, in bytes. */
  ceiling = Infinity;
  /** PDFium was refused memory. It may go on without a word, so whatever it gives is incomplete. */
  isExhausted = false;
  /** The open files, by the address of their `FPDF_FILEACCESS`. */
  readonly #files = new Map<number, Uint8Array>();
  /** One function serves all files, since each that is added has to be compiled. */
  readonly #readBlock: number;

  private constructor(api: WrappedPdfiumModule) {
    this.api = api;
    this.exports = api.pdfium.wasmExports as unknown as Exports;
    const { memory } = this.exports;
    const grow = memory.grow.bind(memory);
    memory.grow = (pages) => {
      if (this.size + pages * PAGE_BYTES > this.ceiling) throw new RangeError('Over the ceiling.');
      return grow(pages);
    };
    this.#readBlock = api.pdfium.addFunction(
      (access: number, offset: number, into: number, size: number) => {
        const start = offset >>> 0;
        this.view(into, size).set(this.#files.get(access)!.subarray(start, start + size));
        return 1;
      },
      'iiiii',
    );
    api.PDFiumExt_Init();
  }

  static async start(): Promise<Engine> {
    let engine: Engine | undefined;
    // Emscripten tells of a refusal only in these words.
    const printErr = (line: string) => {
      if (engine && /^(?:Cannot enlarge|Failed to grow)/.test(line)) engine.isExhausted = true;
    };
    try {
      const { init } = await import('@embedpdf/pdfium');
      return (engine = new Engine(await init({ print() {}, printErr })));
    } catch (cause) {
      const message = `PDFium failed to load (${messageOf(cause)}). It needs the file pdfium.wasm of @embedpdf/pdfium.`;
      throw new IsccError('PLUGIN_FAILED', message, { remedy: IF_BUNDLED, cause });
    }
  }

  get size(): number {
    return this.exports.memory.buffer.byteLength;
  }

  /** A view that is good until the next call into PDFium. */
  view(pointer: number, length: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, pointer, length);
  }

  /** An `FPDF_FILEACCESS`. PDFium asks it for the bytes that it needs, so pictures never enter its memory. */
  openFile(bytes: Uint8Array): number {
    const access = this.api.pdfium.wasmExports.malloc(12);
    const fields = Uint32Array.of(bytes.length, this.#readBlock, access);
    this.view(access, 12).set(new Uint8Array(fields.buffer));
    this.#files.set(access, bytes);
    return access;
  }

  closeFile(access: number): void {
    this.#files.delete(access);
    this.api.pdfium.wasmExports.free(access);
  }

  /** Lends `use` some of PDFium's memory. */
  withBuffer<T>(length: number, use: (pointer: number) => T): T {
    const { malloc, free } = this.api.pdfium.wasmExports;
    const pointer = malloc(length);
    if (pointer === 0) throw new RangeError('PDFium is out of memory.');
    const result = use(pointer);
    free(pointer);
    return result;
  }
}
