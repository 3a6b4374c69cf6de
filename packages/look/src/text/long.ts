/** Two texts of which one is too long to hold. Only the blocks that differ are read again. */
import { Blake3 } from '@iscc-kit/kernels/internal/blake3';
import type { Content } from '@iscc-kit/registry';
import { diffArrays } from 'diff';
import { other, unchecked, type Difference, type Finding } from '../difference.ts';
import type { Side } from '../side.ts';
import { blocksOf } from './blocks.ts';
import { changedWords } from './changes.ts';
import { areSameTexts } from './equal.ts';
import { createSqueezer, tidy } from './layout.ts';
import type { ShownText } from './shown.ts';

type Text = Side<ShownText>;

/** The blocks of each text that stand in the place of the other's. */
type Hunk = Record<'a' | 'b', number[]>;

const MOST_HUNKS = 32;
const MOST_BLOCKS = 4;
const MOST_EDITS = 2000;
/** In UTF-16 code units. Only the whole texts can show that all their differences are hyphens and list marks. */
const LONGEST_WHOLE = 2 ** 25;

function hunksOf(a: readonly string[], b: readonly string[]): Hunk[] {
  const same = a.findIndex((block, at) => block !== b[at]);
  const start = same < 0 ? a.length : same;
  const changes = diffArrays([...a], [...b], { maxEditLength: MOST_EDITS }) ?? [
    { count: start, added: false, removed: false },
    { count: a.length - start, added: false, removed: true },
    { count: b.length - start, added: true, removed: false },
  ];
  const hunks: Hunk[] = [{ a: [], b: [] }];
  const next = { a: 0, b: 0 };
  for (const { added, removed, count } of changes) {
    if (added || removed) {
      const side = added ? 'b' : 'a';
      for (let left = count; left > 0; left--) hunks.at(-1)![side].push(next[side]++);
    } else {
      hunks.push({ a: [], b: [] });
      next.a += count;
      next.b += count;
    }
  }
  return hunks.filter((hunk) => hunk.a.length + hunk.b.length > 0);
}

const blocksIn = (content?: Content) => (content?.mode === 'text' ? blocksOf(content) : []);

/** The tidied text of each list of blocks. */
function textsOf({ reopen }: Text, lists: readonly number[][]): Promise<string[]> {
  const wanted = new Map(lists.flatMap((list, at) => list.map((block) => [block, at] as const)));
  return reopen(async ({ content }) => {
    const texts = lists.map(() => '');
    let number = 0;
    for await (const block of blocksIn(content)) {
      if (wanted.size === 0) break;
      const at = wanted.get(number);
      if (at !== undefined) texts[at] += block;
      wanted.delete(number++);
    }
    return texts.map(tidy);
  });
}

/** Equal for texts that differ only in their whitespace. */
const unspacedDigestOf = ({ reopen }: Text) =>
  reopen(async ({ content }) => {
    const [hash, squeeze, encoder] = [new Blake3(), createSqueezer(), new TextEncoder()];
    for await (const block of blocksIn(content)) hash.update(encoder.encode(squeeze(tidy(block))));
    return hash.digest().join();
  });

async function changesInWholeTexts(a: Text, b: Text, most: number): Promise<Finding | undefined> {
  if ((await unspacedDigestOf(a)) === (await unspacedDigestOf(b))) return undefined;
  if (Math.max(a.length, b.length) > LONGEST_WHOLE)
    return { differences: [unchecked('these long texts differ in too many places to say how')] };
  const wholeOf = async (one: Text) => (await textsOf(one, [[...one.blocks.keys()]]))[0]!;
  const [first, second] = [await wholeOf(a), await wholeOf(b)];
  if (areSameTexts(first, second)) return undefined;
  return { hasSameText: false, differences: changedWords(first, second, most) };
}

/** For texts whose characters differ. Undefined if their words don't. */
export async function changesInLongTexts(
  a: Text,
  b: Text,
  most: number,
): Promise<Finding | undefined> {
  const all = hunksOf(a.blocks, b.blocks);
  const hunks = all.slice(0, MOST_HUNKS);
  const isCut = (hunk: Hunk) => Math.max(hunk.a.length, hunk.b.length) > MOST_BLOCKS;
  const these = await textsOf(
    a,
    hunks.map((hunk) => hunk.a.slice(0, MOST_BLOCKS)),
  );
  const those = await textsOf(
    b,
    hunks.map((hunk) => hunk.b.slice(0, MOST_BLOCKS)),
  );
  const found = hunks.flatMap((hunk, at): Difference[] => {
    if (areSameTexts(these[at]!, those[at]!)) return [];
    const changes = changedWords(these[at]!, those[at]!, most);
    // Where only the starts were read, the last change may be no more than their unequal ends.
    return isCut(hunk) && hunk.a.length > 0 && hunk.b.length > 0 ? changes.slice(0, -1) : changes;
  });
  const isWhole = all.length <= MOST_HUNKS && !hunks.some(isCut);
  if (found.length === 0) return isWhole ? undefined : changesInWholeTexts(a, b, most);
  const rest = isWhole && found.length <= most ? [] : [other('and perhaps more changes')];
  return { hasSameText: false, differences: [...found.slice(0, most), ...rest] };
}
