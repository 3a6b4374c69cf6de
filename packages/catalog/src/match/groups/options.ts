import { PASSAGE_OPTIONS } from '@iscc-kit/look/passages';

/** The options of `identify` that give all by which files are grouped in edition `iso`. */
export const GROUPING_OPTIONS = {
  bits: 256,
  untrimmed: true,
  variants: true,
  ...PASSAGE_OPTIONS,
} as const;
