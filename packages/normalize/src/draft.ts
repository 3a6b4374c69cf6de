import { checkString } from '@iscc-kit/codec/check';
import { lowerCase } from './unicode/case.ts';
import { categoryOf, codePointsOf, stringOf } from './unicode/characters.ts';
import { nfc, nfd, nfkc } from './unicode/forms.ts';

const SPACE = 0x20;

/** What every input of a Meta-ID goes through first: NFKC, then its first 128 characters. */
export function trimInput(text: string): string {
  checkString('text', text);
  return stringOf(nfkc(codePointsOf(text)).slice(0, 128));
}

/** `normalize_text`. Separators are merged before the filter, so `a - b` keeps two spaces. */
export function normalizeText(text: string): string {
  checkString('text', text);
  const spaced = nfd(codePointsOf(text))
    .map((c) => (categoryOf(c) === 'Z' ? SPACE : c))
    .filter((c, index, all) => c !== SPACE || (index > 0 && all[index - 1] !== SPACE));
  if (spaced.at(-1) === SPACE) spaced.pop();
  return stringOf(nfc(lowerCase(spaced.filter((c) => !'CMP'.includes(categoryOf(c))))));
}

/** `normalize_creators`: each name of a `;` list as initial and surname, in order of code points. */
export function normalizeCreators(text: string): string {
  checkString('text', text);
  return stringOf(codePointsOf(text).filter((c) => categoryOf(c) !== 'Nd'))
    .split(';')
    .map(abbreviate)
    .filter((name) => name.length > 0)
    .sort(byCodePoint)
    .map(stringOf)
    .join(' ');
}

function abbreviate(creator: string): number[] {
  const name = creator.split(',', 2).reverse().join(' ');
  const words = normalizeText(name).split(' ').filter(Boolean);
  const [first = '', last = ''] = [words[0], words.at(-1)];
  return first === last ? codePointsOf(first) : [first.codePointAt(0)!, ...codePointsOf(last)];
}

function byCodePoint(a: number[], b: number[]): number {
  const at = a.findIndex((c, index) => c !== b[index]);
  return at < 0 ? a.length - b.length : a[at]! - (b[at] ?? -1);
}
