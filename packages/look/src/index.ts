export { compareFiles, type FileComparison, type LookOptions } from './compare-files.ts';
export { createLooker } from './create-looker.ts';
export type { Subject } from './looker.ts';
export type { Advantage, Advantages, Difference, Look, Region } from './difference.ts';
