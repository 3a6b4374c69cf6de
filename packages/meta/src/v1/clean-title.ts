import { checkBoolean, checkOptions, checkString } from '@iscc-kit/codec/check';
import { collapse, squeezeWhitespace } from '@iscc-kit/normalize';

export interface CleanTitleOptions {
  /** Remove pairs of `()`, `[]` and `{}` with the text between them. True by default. */
  brackets?: boolean;
  /** The title ends before the first of these characters. `';:'` by default; `''` cuts nothing. */
  cutAt?: string;
}

const OPENING = '([{';
const CLOSING = ')]}';

/** A closing bracket pairs with the nearest open one of its kind. One without a partner stays. */
function removeBrackets(title: string): string {
  const kept: string[] = [];
  const openAt: number[][] = [[], [], []];
  for (const character of title) {
    const start = openAt[CLOSING.indexOf(character)]?.at(-1);
    if (start === undefined) {
      openAt[OPENING.indexOf(character)]?.push(kept.length);
      kept.push(character);
    } else {
      kept.length = start;
      for (const places of openAt) while ((places.at(-1) ?? -1) >= start) places.pop();
    }
  }
  return kept.join('');
}

function cutBefore(title: string, marks: ReadonlySet<string>): string {
  const characters = [...title];
  const end = characters.findIndex((character) => marks.has(character));
  return end < 0 ? title : characters.slice(0, end).join('');
}

/** Titles of which nothing is left to hash would all share one Meta-Code. */
const unlessBlank = (cleaned: string, before: string) =>
  collapse(cleaned) ? squeezeWhitespace(cleaned) : before;

/**
 * A catalogue's title without the additions that vary between its entries:
 * `Dune (Paperback): A Novel` gives `Dune`. A step that would leave nothing to hash is skipped.
 */
export function cleanTitle(title: string, options: CleanTitleOptions = {}): string {
  checkString('title', title);
  checkOptions(options, ['brackets', 'cutAt']);
  const { brackets = true, cutAt = ';:' } = options;
  checkBoolean('brackets', brackets);
  checkString('cutAt', cutAt);

  const bare = brackets ? unlessBlank(removeBrackets(title), title) : title;
  return unlessBlank(cutBefore(bare, new Set(cutAt)), bare);
}
