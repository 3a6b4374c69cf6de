// The loops that find a picture's keypoints. A plane has 16 bits a pixel, in 64ths of a grey level.
export { addRow, finishRow } from './reduce';
export { blur, halve } from './blur';
export { findExtremes } from './extremes';

export const FREE: usize = __heap_base;
