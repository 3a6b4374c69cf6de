import { builtInFormat } from './built-in-formats.ts';
import { cellFormat, type CellFormat } from './display.ts';

/** The number formats of an XLS or XLSX. A cell names a style, and the style a format. */
export class WorkbookFormats {
  /** The workbook's own format codes, by id. */
  readonly codes = new Map<number, string | undefined>();
  /** The id of each style's format. */
  readonly styles: number[] = [];
  date1904 = false;
  readonly #compiled = new Map<number, CellFormat>();
  readonly #compile: typeof cellFormat;

  constructor(compile = cellFormat) {
    this.#compile = compile;
  }

  ofStyle(style: number): CellFormat {
    const id = this.styles[style] ?? 0;
    const format =
      this.#compiled.get(id) ??
      this.#compile(this.codes.get(id) ?? builtInFormat(id), this.date1904);
    this.#compiled.set(id, format);
    return format;
  }
}
