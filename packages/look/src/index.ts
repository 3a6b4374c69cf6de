export { compareFiles, type FileComparison, type LookOptions } from './compare-files.ts';
export type { Difference, Look, Region } from './difference.ts';
