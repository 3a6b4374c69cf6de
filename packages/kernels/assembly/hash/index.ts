export { BYTES, CODE_POINTS, FEATURES, MAX_BYTES, MAX_ITEMS, MINIMA, OFFSETS } from './layout';
export { cutGranular, cutIso, cutV1, hashChunks } from './chunks';
export { lowerMinima } from './minhash';
export { hashWindows } from './windows';
