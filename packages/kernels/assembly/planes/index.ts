// The loops of a close look at two pictures. A plane is one 32-bit float for each pixel.
// The caller lays out the memory from `FREE` on, and leaves 64 spare bytes after each part.
// Every sum is taken in 64 bits and in a fixed order, so the results are those of plain JavaScript.
export { blur, mixColours } from './plane';
export { castOf, findGaps, measureTiles, sumDrift } from './compare';
export { addRow, sumAcross } from './reduce';

export const FREE: usize = 1024;
