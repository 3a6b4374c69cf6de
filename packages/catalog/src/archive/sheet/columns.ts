/** The columns of a spreadsheet of works, and cells that stay text. */
import { DESCRIPTIVE_FIELDS } from '@iscc-kit/registry';

/** The metadata that a user can type. */
export const TEXT_FIELDS = ['name', 'description', 'creator', ...DESCRIPTIVE_FIELDS] as const;

/** A list has these for its reader's sake. When it comes back, they are skipped. */
export const LISTED_FACTS = ['iscc', 'mediatype', 'filesize', 'error'] as const;

/** Excel takes a cell that starts so for a formula. Any apostrophes before that are escaped too, so that they come back. */
export const FORMULA = /^'*[=+\-@\t\r]/;

export const unescaped = (cell: string) =>
  cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
