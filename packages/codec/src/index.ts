export type { Code, Edition, MainType, SubType } from './code.ts';
export { compose, decompose } from './compose.ts';
export { EDITIONS } from './editions.ts';
export { IsccError, type ErrorCode } from './error.ts';
export { encodeUnit } from './iso/unit.ts';
export { decodeUnit, isValid, normalize, parse, type ParseOptions } from './parse.ts';
