export { inflate } from '#inflate';
export type { Inflation } from './inflation.ts';
