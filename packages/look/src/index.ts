export { compareFiles, type FileComparison, type LookOptions } from './compare-files.ts';
export { createLooker } from './create-looker.ts';
export type { Subject } from './looker.ts';
export type { Difference, Look, Region } from './difference.ts';
