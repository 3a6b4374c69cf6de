export type * from './content.ts';
export { DESCRIPTIVE_FIELDS, MODES } from './content.ts';
export type * from './extractor.ts';
export type * from './tracks.ts';
export { frameBytes } from './tracks.ts';
export type * from './traits.ts';
export type {
  ByteHasher,
  Features,
  MetaInput,
  ImagePrints,
  PrintUse,
  Timeline,
  Trim,
  UnitFields,
  UnitGenerators,
  UnitName,
  UnitOptions,
  UnitPlugin,
  UnitResult,
} from './unit.ts';
export { checkExpansion, DEFAULT_LIMITS, limitExceeded, outOfTime, type Limits } from './limits.ts';
export { stringsOf } from './strings.ts';
export { CONTRACT_VERSION } from './plugin.ts';
export {
  createWarning,
  describeWarning,
  noContentCode,
  type Warning,
  type WarningCode,
} from './warning.ts';
export { createRegistry, type Registry } from './registry.ts';
export type { Plugin } from './validate.ts';
