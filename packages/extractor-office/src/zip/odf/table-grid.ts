import type { Element } from '../xml.ts';

const DEFAULT_STYLE = 'table:default-cell-style-name';

/** Follows a table's cells, to know the style of one that takes its row's or its column's. */
export class TableGrid {
  readonly #columns: { end: number; style: string | undefined }[] = [];
  #rowStyle: string | undefined;
  /** The next cell's column, and the place in `#columns` that the row has reached. */
  #column = 0;
  #run = 0;

  addColumns(columns: Element, count: number): void {
    const end = (this.#columns.at(-1)?.end ?? 0) + count;
    this.#columns.push({ end, style: columns.attribute(DEFAULT_STYLE) });
  }

  startRow(row: Element): void {
    this.#rowStyle = row.attribute(DEFAULT_STYLE);
    this.#column = this.#run = 0;
  }

  /** Moves past a cell that stands `count` times, and gives its style. */
  passCell(cell: Element, count: number): string | undefined {
    while ((this.#columns[this.#run]?.end ?? Infinity) <= this.#column) this.#run++;
    this.#column += count;
    return cell.attribute('table:style-name') ?? this.#rowStyle ?? this.#columns[this.#run]?.style;
  }
}
