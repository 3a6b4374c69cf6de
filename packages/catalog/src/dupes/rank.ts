/** Which of several copies to keep. Size is no guide: a half-size PNG has more bytes than its original. */
import type { Facts, KeepReason } from './group.ts';

export interface Ranked {
  readonly path: string;
  readonly isProtected: boolean;
  readonly facts: Pick<Facts, 'width' | 'height' | 'mediatype' | 'mode'>;
  readonly status?: { readonly modified: bigint };
}

/** The better first: what can be edited, then what keeps its layout or all its samples. Any other type comes last. */
const SOURCES = [
  /svg|photoshop|officedocument|opendocument|msword|ms-excel|ms-powerpoint|ms-word/,
  /rtf|epub|markdown/,
  /pdf|html|png|tiff|bmp|portable-|flac|wav|aiff|ape|tta/,
];

function sourceOf({ facts: { mediatype = '' } }: Ranked): number {
  const place = SOURCES.findIndex((types) => types.test(mediatype));
  return place < 0 ? SOURCES.length : place;
}

const pixelsOf = ({ facts: { width = 0, height = 0 } }: Ranked) => width * height;
const order = <T>(a: T, b: T) => Number(a > b) - Number(a < b);
/** A pipe is read once and is gone, so it comes after any file. */
const ageOf = ({ status }: Ranked) => status?.modified ?? 2n ** 80n;

/** The first that tells two files apart decides. Under 0 means that `a` is the better. */
const CRITERIA: readonly [KeepReason, (a: Ranked, b: Ranked) => number][] = [
  ['protected', (a, b) => Number(b.isProtected) - Number(a.isProtected)],
  ['most pixels', (a, b) => pixelsOf(b) - pixelsOf(a)],
  [
    'best source',
    (a, b) => (a.facts.mediatype === b.facts.mediatype ? 0 : sourceOf(a) - sourceOf(b)),
  ],
  ['oldest', (a, b) => order(ageOf(a), ageOf(b))],
  ['first by name', (a, b) => order(a.path, b.path)],
];

export function betterFirst(a: Ranked, b: Ranked): number {
  for (const [, compare] of CRITERIA) {
    const result = compare(a, b);
    if (result !== 0) return result;
  }
  return 0;
}

/** What puts a file before the next best of its copies. */
export function reasonToKeep(best: Ranked, next: Ranked | undefined): KeepReason {
  if (!next) return 'only copy';
  return best.isProtected
    ? 'protected'
    : (CRITERIA.find(([, compare]) => compare(best, next) !== 0)?.[0] ?? 'first by name');
}
