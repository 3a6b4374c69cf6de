// The loops of a picture's variants.
export { finishRow, grey, offsets, PIECE, piece, samplePiece } from './thumbnail';
export { cells, cosines, parts, pixels, readCells, sumUp, transform, weights } from './windows';
