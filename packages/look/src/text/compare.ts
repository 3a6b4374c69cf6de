import { other, SOME, type Finding } from '../difference.ts';
import type { Side } from '../side.ts';
import { changedWords } from './changes.ts';
import { areSameTexts } from './equal.ts';

type Text = Side<{ readonly text: string; readonly digest: string }>;

/** Only the very same characters in one format have no difference. Equal words are `hasSameText`. */
export function compareTexts(a: Text, b: Text, mostChanges: number): Finding {
  if (!areSameTexts(a.text, b.text))
    return mostChanges > 0
      ? { hasSameText: false, differences: changedWords(a.text, b.text, mostChanges) }
      : SOME;
  // Two scans have no words, and that is nothing in common.
  const hasSameText = a.text.trim() !== '';
  if (a.mediaType !== b.mediaType) return { hasSameText, differences: [other('another format')] };
  const differences = a.digest === b.digest ? [] : [other('other spacing, hyphens or list marks')];
  return { hasSameText, differences };
}
