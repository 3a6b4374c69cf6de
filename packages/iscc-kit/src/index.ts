export { IsccError, unitOf, type Edition, type ErrorCode } from '@iscc-kit/codec';
export type { Limits, Plugin, Warning } from '@iscc-kit/registry';
export type { ExtractedText } from './extract-text.ts';
export { isThirdParty, type KnownPlugin } from './first-party.ts';
export { findPlugins, identify, namedPlugins } from './installed.ts';
export { createIscc, type Kit } from './kit.ts';
export { OPTIONS, optionsIn, readSettingsOf } from './options.ts';
export type {
  IdentifyOptions,
  OptionName,
  OptionRow,
  Progress,
  ReadOptions,
  ReadSettings,
} from './options.ts';
export type { PartOutcome } from './parts/inside.ts';
export { partPath } from './parts/path.ts';
export { readBytes } from './read-bytes.ts';
export type { IsccRecord, RecordWithParts } from './record.ts';
export { readSource, type Source } from './source/source.ts';
export type { SoftBinding } from './soft-binding.ts';
export type { Sum } from './sum.ts';
export { withExtraction } from './with-extraction.ts';
