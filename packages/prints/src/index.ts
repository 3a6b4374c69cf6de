export { bandRadius, BANDS, countOnes, masksWithin, probeCount } from './hamming/bands.ts';
export { HammingIndex } from './hamming/hamming-index.ts';
export { checkPassages } from './passages/checks.ts';
export {
  compacted,
  hasPassages,
  passagePrintsOf,
  passageQueryOf,
  thinned,
  withoutPassages,
} from './passages/index.ts';
export { PASSAGE_FIELDS, type PassageQuery, type Printed } from './passages/kind.ts';
export { isPiece, sharedBetween } from './passages/pair.ts';
export { PassageIndex } from './passages/passage-index.ts';
export type { Area, Region, SharedArea, SharedPassage, SharedSpan, Span } from './places.ts';
export { distanceOf, headOf, isMatch, matchOf, wordsOf } from './print.ts';
export type { Distance, Print } from './print.ts';
export { checkRadius, thresholdOf, THRESHOLDS, type PrintType } from './thresholds.ts';
export { Votes } from './votes.ts';
