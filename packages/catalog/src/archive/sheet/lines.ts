/** CSV as Excel opens it. */
import { FORMULA } from './columns.ts';

/** Without the byte order mark, Excel reads it in a legacy encoding. */
export const MARK = '\ufeff';

const textOf = (value: unknown) =>
  typeof value === 'string' || value === undefined ? value : JSON.stringify(value);

/** A function that gives a row's line. No cell of it becomes a formula. */
export async function loadLineWriter(): Promise<(cells: readonly unknown[]) => string> {
  const { default: papa } = await import('papaparse');
  return (cells) => `${papa.unparse([cells.map(textOf)], { escapeFormulae: FORMULA })}\r\n`;
}
