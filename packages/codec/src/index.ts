export { IsccError, type ErrorCode } from './error.ts';
export type Edition = 'iso' | 'v1' | 'draft';
