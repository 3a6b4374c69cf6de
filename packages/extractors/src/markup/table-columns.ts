interface Table {
  row: number;
  /** That of the next cell, counted from 1. */
  column: number;
  /** By the column where a cell of several rows starts: its width and its last row. */
  readonly tall: Map<number, { width: number; lastRow: number }>;
}

const spanOf = (value = '') => Math.max(1, Number.parseInt(value, 10) || 1);

/** Follows the cells of HTML tables, whose end tags may be left out. */
export class TableColumns {
  readonly #tables: Table[] = [];
  #waiting: number | undefined;

  open(name: string, attributes: Readonly<Record<string, string>>): void {
    if (name === 'table') this.#tables.push({ row: 0, column: 1, tall: new Map() });
    const table = this.#tables.at(-1);
    if (!table) return;
    if (name === 'tr') Object.assign(table, { row: table.row + 1, column: 1 });
    if (name !== 'td' && name !== 'th') return;
    let above = table.tall.get(table.column);
    for (; above && above.lastRow >= table.row; above = table.tall.get(table.column))
      table.column += above.width;
    const [width, height] = [spanOf(attributes.colspan), spanOf(attributes.rowspan)];
    if (height > 1) table.tall.set(table.column, { width, lastRow: table.row + height - 1 });
    this.#waiting = table.column;
    table.column += width;
  }

  close(name: string): void {
    if (name !== 'table') return;
    this.#tables.pop();
    this.#waiting = undefined;
  }

  /** The column of the current cell, once. */
  take(): number | undefined {
    const column = this.#waiting;
    this.#waiting = undefined;
    return column;
  }
}
