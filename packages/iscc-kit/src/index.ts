export { IsccError, type Edition, type ErrorCode } from '@iscc-kit/codec';
export type { Limits, Plugin, Warning } from '@iscc-kit/registry';
export type { ExtractedText } from './extract-text.ts';
export type { KnownPlugin } from './first-party.ts';
export { findPlugins, identify } from './installed.ts';
export { createIscc, type Kit } from './kit.ts';
export type { IdentifyOptions, Progress, ReadOptions } from './options.ts';
export type { IsccRecord } from './record.ts';
export type { Source } from './source/source.ts';
