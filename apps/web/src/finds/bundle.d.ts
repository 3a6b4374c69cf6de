/** What `build-report.js` makes of this folder, for the command. */
import type { Finds } from './data.ts';

export type * from './data.ts';

/** The report's body, as HTML. */
export function renderFinds(finds: Finds): string;
export const STYLE: string;
