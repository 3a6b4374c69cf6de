/** What `build-report.js` makes of this folder, for the command. */
export type * from './data.ts';

/** It draws the JSON of the element `#report`. */
export const SCRIPT: string;
export const STYLE: string;
