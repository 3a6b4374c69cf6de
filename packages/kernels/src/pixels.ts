/** The steps from an image to its code that touch every pixel. They take fixed memory. */
export { borderFinder } from './pixels/border.ts';
export { filterColumns, filterRows, type FilterWindow } from './pixels/filter.ts';
export type { PixelRows } from './pixels/module.ts';
