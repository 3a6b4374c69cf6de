export type * from './content.ts';
export type * from './extractor.ts';
export type * from './unit.ts';
export { DEFAULT_LIMITS, type Limits } from './limits.ts';
export { CONTRACT_VERSION, type Warning, type WarningCode } from './plugin.ts';
