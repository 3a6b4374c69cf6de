import type { TextContent } from '@iscc-kit/registry';
import { other, SOME, type Finding } from '../difference.ts';
import type { Side } from '../side.ts';
import { changedWords } from './changes.ts';
import { areSameTexts } from './equal.ts';
import { digestOf } from '../digest.ts';
import { blocksOf } from './blocks.ts';
import { tidy } from './layout.ts';
import { changesInLongTexts } from './long.ts';

type Text = Side<ShownText>;

export interface ShownText {
  readonly mode: 'text';
  /** In one spelling, for comparing its words. Absent if it is too long to hold. */
  readonly text?: string | undefined;
  /** The digests of its very characters, apart from line ends. */
  readonly blocks: readonly string[];
  readonly length: number;
}

/** In UTF-16 code units. A comparison holds a text several times over. */
const LONGEST_HELD = 2 ** 22;

export async function shownText(content: TextContent): Promise<ShownText> {
  const blocks: string[] = [];
  let [held, length] = ['', 0];
  for await (const block of blocksOf(content)) {
    blocks.push(digestOf(block));
    length += block.length;
    held = length > LONGEST_HELD ? '' : held + block;
  }
  return { mode: 'text', text: length > LONGEST_HELD ? undefined : tidy(held), blocks, length };
}

/** Undefined if their words are the same. */
async function changesBetween(a: Text, b: Text, most: number): Promise<Finding | undefined> {
  if (a.text === undefined || b.text === undefined)
    return most > 0 ? changesInLongTexts(a, b, most) : SOME;
  if (areSameTexts(a.text, b.text)) return undefined;
  return most > 0 ? { hasSameText: false, differences: changedWords(a.text, b.text, most) } : SOME;
}

/** Only the very same characters in one format have no difference. Equal words are `hasSameText`. */
export async function compareTexts(a: Text, b: Text, mostChanges: number): Promise<Finding> {
  const isEqual = a.blocks.join() === b.blocks.join();
  const changes = isEqual ? undefined : await changesBetween(a, b, mostChanges);
  if (changes) return changes;
  // Two scans have no words, and that is nothing in common.
  const hasSameText = a.text?.trim() !== '';
  if (a.mediaType !== b.mediaType) return { hasSameText, differences: [other('another format')] };
  return {
    hasSameText,
    differences: isEqual ? [] : [other('other spacing, hyphens or list marks')],
  };
}
