export { BYTES, CODE_POINTS, FEATURES, MAX_BYTES, MAX_ITEMS, MINIMA, OFFSETS } from './layout';
export { hashChunks } from './chunk-features';
export { cutGranular, cutIso, cutV1 } from './chunks';
export { lowerMinima } from './minhash';
export { hashWindows } from './windows';
