// Works on a piece of one row of pixels at a time, so that memory is fixed whatever the image.
export { input, setFormat, TILE } from './colour';
export { findUnlike, setBorder } from './border';
export {
  addToColumns,
  BAND,
  bandWeights,
  columnSums,
  pairRows,
  rowSums,
  sumRows,
  toGrey,
  weights,
  windows,
} from './filter';
