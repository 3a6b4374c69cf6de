import type { MainType, SubType } from './code.ts';

/** `unknown` is for featureless Content-Codes, whose distance means nothing. */
export type Likeness = 'equal' | 'near' | 'similar' | 'different' | 'unknown';

export type Verdict =
  | 'identical'
  | 'same content'
  | 'same data'
  /** Only a look at two files gives this: their words are equal, and nothing else is known. */
  | 'same text'
  | 'similar'
  | 'same title'
  | 'different'
  | 'unknown';

/** Unrelated units differ in about half of their bits. */
export function likenessOf(distance: number, bits: number): Likeness {
  if (distance === 0) return 'equal';
  if (distance <= bits / 8) return 'near';
  return distance <= bits / 4 ? 'similar' : 'different';
}

/** `mode` is the SubType of the Content-Codes. */
type Evidence = Partial<Record<MainType, Likeness>> & { mode?: SubType };

const isClose = (likeness?: Likeness) => likeness === 'equal' || likeness === 'near';

/** Two documents from one template share most of their bytes, so Content-Codes overrule Data-Codes. */
const leavesItToData = ({ CONTENT }: Evidence) => CONTENT !== 'different' && CONTENT !== 'similar';

const isBlank = (mode: SubType) => (of: Evidence) => of.CONTENT === 'unknown' && of.mode === mode;

/** The first that applies is the verdict. */
const RULES: readonly [applies: (of: Evidence) => boolean, Verdict, meaning: string][] = [
  [(of) => of.INSTANCE === 'equal', 'identical', 'identical bytes'],
  [
    (of) => of.CONTENT === 'equal' && isClose(of.DATA),
    'same content',
    'very similar content, nearly the same bytes',
  ],
  [
    (of) => of.CONTENT === 'equal' && Boolean(of.DATA),
    'same content',
    'very similar content, different bytes',
  ],
  [(of) => of.CONTENT === 'equal', 'same content', 'very similar content'],
  [(of) => isClose(of.DATA) && leavesItToData(of), 'same data', 'nearly the same bytes'],
  [(of) => of.CONTENT === 'near', 'same content', 'similar content'],
  [(of) => of.CONTENT === 'similar', 'similar', 'similar content'],
  [(of) => of.DATA === 'similar' && leavesItToData(of), 'similar', 'many bytes in common'],
  [(of) => isClose(of.SEMANTIC) || of.SEMANTIC === 'similar', 'similar', 'similar meaning'],
  [
    (of) => isClose(of.META) && of.CONTENT === 'different',
    'same title',
    'matching title, different content',
  ],
  [(of) => isClose(of.META), 'same title', 'matching title'],
  [(of) => of.CONTENT === 'different', 'different', 'different content'],
  [isBlank('TEXT'), 'unknown', 'too little text to compare'],
  [isBlank('IMAGE'), 'unknown', 'an image too featureless to compare'],
  [isBlank('AUDIO'), 'unknown', 'audio too silent to compare'],
  [isBlank('VIDEO'), 'unknown', 'a video too featureless to compare'],
  [(of) => Boolean(of.DATA ?? of.INSTANCE), 'different', 'different bytes'],
  [(of) => of.ID === 'equal' || of.FLAKE === 'equal', 'identical', 'the same identifier'],
  [(of) => of.META === 'similar', 'similar', 'similar title'],
];

export function verdictOf(
  units: readonly { mainType: MainType; subType: SubType; likeness: Likeness }[],
) {
  const evidence: Evidence = {
    ...Object.fromEntries(units.map((unit) => [unit.mainType, unit.likeness])),
    mode: units.findLast((unit) => unit.mainType === 'CONTENT')?.subType,
  };
  const [, verdict = 'different', meaning = 'no match'] =
    RULES.find(([applies]) => applies(evidence)) ?? [];
  return { verdict, meaning };
}
