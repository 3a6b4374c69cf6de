/** What a filter needs in order to match Text-Codes as a catalog does. */
export { countOnes } from './hamming/bands.ts';
export { HammingIndex } from './hamming/hamming-index.ts';
export { headOf, matchOf, printsOf, type Print } from './prints.ts';
export { THRESHOLDS } from './thresholds.ts';
