import { other, SOME, type Finding } from '../difference.ts';
import type { Side } from '../side.ts';
import { changedWords } from './changes.ts';
import { areSameTexts } from './equal.ts';
import { changesInLongTexts } from './long.ts';
import type { ShownText } from './shown.ts';

type Text = Side<ShownText>;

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
