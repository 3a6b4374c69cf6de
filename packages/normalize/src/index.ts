export { clean } from './text/clean.ts';
export { collapse } from './text/collapse.ts';
export { squeezeWhitespace, strip, trimToBytes } from './text/whitespace.ts';
