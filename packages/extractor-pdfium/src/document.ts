/** The calls into PDFium for one file. After any of them throws, the engine must not be used again. */
import { IsccError } from '@iscc-kit/codec';
import type { PdfReading } from '@iscc-kit/extractor-common/pdf';
import { concat } from '@iscc-kit/extractor-common/internal/bytes';
import type { Engine } from './engine.ts';

const PASSWORD_ERROR = 4;
const SECURITY_ERROR = 5;
const XFA_FULL = 2;
const XFA_FOREGROUND = 3;
const REMOVE_SECURITY = 3;

function openingError(number: number): IsccError {
  if (number === PASSWORD_ERROR) {
    const message = 'The PDF is protected by a password. Save a copy without one.';
    return new IsccError('FILE_ENCRYPTED', message);
  }
  if (number === SECURITY_ERROR) {
    const message = 'The PDF is protected by a certificate or DRM. Save a copy without that.';
    return new IsccError('FILE_ENCRYPTED', message);
  }
  return new IsccError('FILE_DAMAGED', "its objects or pages can't be found");
}

export interface PageText {
  readonly text: string;
  /** How many glyphs have no character. PDFium puts their numbers in the text instead. */
  readonly unmapped: number;
}

export class Document {
  readonly #engine: Engine;
  readonly #api: Engine['api'];
  readonly handle: number;
  readonly #access: number;

  constructor(engine: Engine, bytes: Uint8Array) {
    this.#engine = engine;
    this.#api = engine.api;
    this.#access = engine.openFile(bytes);
    this.handle = this.#api.FPDF_LoadCustomDocument(this.#access, '');
    if (this.handle === 0) throw openingError(this.#api.FPDF_GetLastError());
  }

  get pageCount(): number {
    return this.#api.FPDF_GetPageCount(this.handle);
  }

  get formKind(): PdfReading['kind'] {
    const type = this.#api.FPDF_GetFormType(this.handle);
    if (type === XFA_FULL) return 'dynamicForm';
    return type === XFA_FOREGROUND ? 'xfaForm' : undefined;
  }

  /** Whether the file's index is broken, so that PDFium searched it for objects. */
  get isRebuilt(): boolean {
    return !this.#api.FPDF_DocumentHasValidCrossReferenceTable(this.handle);
  }

  get isEncrypted(): boolean {
    return this.#api.EPDF_IsEncrypted(this.handle);
  }

  objectNumberOfPage(index: number): number {
    return this.#api.EPDFDoc_GetPageObjectNumberByIndex(this.handle, index);
  }

  /** Lone surrogates are dropped. */
  #string(units: number, fill: (pointer: number) => void): string {
    const buffer = this.#engine.withBuffer(2 * units + 2, (pointer) => {
      fill(pointer);
      return this.#engine.view(pointer, 2 * units).slice().buffer;
    });
    const all = new Uint16Array(buffer);
    let text = '';
    for (let at = 0; at < units; at += 8192) {
      text += Reflect.apply(String.fromCharCode, null, all.subarray(at, at + 8192)) as string;
    }
    return text.replace(/\p{Cs}/gu, '');
  }

  /** An entry of the information dictionary. */
  info(key: string): string {
    const get = (pointer: number, size: number) =>
      this.#api.FPDF_GetMetaText(this.handle, key, pointer, size);
    const size = get(0, 0);
    return this.#string(Math.max(0, size / 2 - 1), (pointer) => get(pointer, size));
  }

  /** A loop by itself, so that the compiler has only this to optimise. */
  #countUnmapped(textPage: number): number {
    const { exports } = this.#engine;
    let count = 0;
    for (let at = exports.FPDFText_CountChars(textPage) - 1; at >= 0; at--) {
      if (exports.FPDFText_HasUnicodeMapError(textPage, at) === 1) count++;
    }
    return count;
  }

  /** The text within a page's box, as iscc-sdk takes it. Undefined if the page doesn't load. */
  pageText(index: number): PageText | undefined {
    const api = this.#api;
    const page = api.FPDF_LoadPage(this.handle, index);
    if (page === 0) return undefined;
    const [left = 0, top = 0, right = 0, bottom = 0] = this.#engine.withBuffer(16, (pointer) => {
      api.FPDF_GetPageBoundingBox(page, pointer);
      return new Float32Array(this.#engine.view(pointer, 16).slice().buffer);
    });
    const textPage = api.FPDFText_LoadPage(page);
    const get = (pointer: number, units: number) =>
      api.FPDFText_GetBoundedText(textPage, left, top, right, bottom, pointer, units);
    const units = get(0, 0);
    const text = this.#string(units, (pointer) => get(pointer, units));

    const unmapped = this.#countUnmapped(textPage);
    api.FPDFText_ClosePage(textPage);
    api.FPDF_ClosePage(page);
    return { text, unmapped };
  }

  /** The same objects under the same numbers, decrypted and with a sound index. */
  plainCopy(): Uint8Array {
    const engine = this.#engine;
    const { pdfium } = this.#api;
    const blocks: Uint8Array[] = [];
    const writeBlock = pdfium.addFunction((_: number, from: number, size: number) => {
      blocks.push(engine.view(from, size).slice());
      return 1;
    }, 'iiii');
    engine.withBuffer(8, (writer) => {
      engine.view(writer, 8).set(new Uint8Array(Uint32Array.of(1, writeBlock).buffer));
      this.#api.FPDF_SaveAsCopy(this.handle, writer, REMOVE_SECURITY);
    });
    pdfium.removeFunction(writeBlock);
    return concat(blocks);
  }

  close(): void {
    this.#api.FPDF_CloseDocument(this.handle);
    this.#engine.closeFile(this.#access);
  }
}
