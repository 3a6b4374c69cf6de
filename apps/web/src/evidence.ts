/** What each unit adds to a verdict, in words for visitors. */
import type { MainType, UnitComparison, Verdict } from '@iscc-kit/codec';

export const isAlike = ({ likeness }: UnitComparison) =>
  likeness !== 'different' && likeness !== 'unknown';

/** The codes are equal, and the look has still found a difference. */
export const isMissedByCodes = (verdict: Verdict, units: readonly UnitComparison[]) =>
  verdict === 'similar' &&
  units.some(({ mainType, likeness }) => mainType === 'CONTENT' && likeness === 'equal');

/** Undefined where no unit bears the verdict out, as when only the look finds a mirrored picture. */
export function decidingUnit(
  verdict: Verdict,
  units: readonly UnitComparison[],
): UnitComparison | undefined {
  const among = (...types: MainType[]) =>
    types.flatMap((type) => units.filter(({ mainType }) => mainType === type));
  if (verdict === 'identical') return among('INSTANCE')[0];
  if (verdict === 'unknown' || isMissedByCodes(verdict, units)) return undefined;
  if (verdict === 'different') return among('CONTENT', 'DATA')[0];
  return (verdict === 'same title' ? among('META') : among('CONTENT', 'DATA')).find(isAlike);
}

type Captions = readonly [equal: string, alike: string, apart: string];

/** Copies mostly differ in title, bytes and checksum, so those captions state a fact and deny nothing. */
const CAPTIONS: Partial<Record<MainType, Captions>> = {
  META: ['Matching titles', 'Similar titles', 'Each has its own title'],
  DATA: ['Nearly all bytes shared', 'Many bytes shared', 'Each is stored its own way'],
  INSTANCE: ['The very same bytes', '', 'Each has its own checksum'],
};
const OF_CONTENT: Captions = ['The codes match', 'The codes are close', 'The codes are far apart'];

export function captionOf({ mainType, likeness }: UnitComparison): string {
  if (likeness === 'unknown') return 'Too featureless to tell';
  const [equal, alike, apart] = CAPTIONS[mainType] ?? OF_CONTENT;
  if (likeness === 'different') return apart;
  return likeness === 'equal' ? equal : alike;
}
