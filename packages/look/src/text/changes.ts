/** The words that differ between two texts. */
import { diffArrays } from 'diff';
import { other, type Difference } from '../difference.ts';
import { areSameTexts } from './equal.ts';

/** The search takes the square of this, and past it the texts are simply unlike. */
const MOST_EDITS = 1500;
const CONTEXT_WORDS = 5;
const LONGEST_QUOTE = 200;
const LONGEST_IN_SUMMARY = 40;

/** Scripts without spaces are taken character by character. Each word keeps the whitespace before it. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const PIECE = String.raw`[^\s${UNSPACED},;]+`;
/** A comma parts the cells of a table, but not the digits of 1,250,000.00 or 12,50. */
const MORE_DIGITS = String.raw`(?<=\d)[,\u00a0\u202f](?=\d{1,3}(?!\d))${PIECE}`;
const WORD = new RegExp(String.raw`\s*(?:[${UNSPACED},;]|${PIECE}(?:${MORE_DIGITS}){0,5})`, 'gu');

const spaceBefore = (word = '') => (/^\s/.test(word) ? ' ' : '');

function cut(text: string, most: number): string {
  const characters = [
    ...text
      .slice(0, 4 * most)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return characters.length > most
    ? `${characters.slice(0, most - 1).join('')}…`
    : characters.join('');
}

function summaryOf(a: string, b: string): string {
  const [from, to] = [a, b].map((words) => `"${cut(words, LONGEST_IN_SUMMARY)}"`);
  if (a === '') return `${to} added`;
  return b === '' ? `${from} removed` : `${from} → ${to}`;
}

interface Span {
  /** Where it starts and ends among the words of each text. */
  readonly a: [number, number];
  readonly b: [number, number];
}

function spansOf(a: readonly string[], b: readonly string[]): Span[] {
  const [left, right] = [a, b].map((words) => words.map((word) => word.trim()));
  const changes = diffArrays(left!, right!, { maxEditLength: MOST_EDITS });
  if (!changes) {
    const start = left!.findIndex((word, at) => word !== right![at]);
    const from = start < 0 ? a.length : start;
    return [{ a: [from, a.length], b: [from, b.length] }];
  }
  const spans: Span[] = [];
  let [x, y] = [0, 0];
  for (const { added, removed, count } of changes) {
    const last = spans.at(-1);
    if ((added || removed) && (last?.a[1] !== x || last.b[1] !== y))
      spans.push({ a: [x, x], b: [y, y] });
    if (!added) x += count;
    if (!removed) y += count;
    if (added || removed) [spans.at(-1)!.a[1], spans.at(-1)!.b[1]] = [x, y];
  }
  return spans;
}

/** For two tidied texts that aren't the same. There is always at least one difference. */
export function changedWords(first: string, second: string, most: number): Difference[] {
  // So that a first line counts as one that follows a line break.
  const [a = [], b = []] = [first, second].map((text) => `\n${text.trim()}`.match(WORD) ?? []);
  const join = (words: readonly string[], [start, end]: readonly [number, number], around = 0) =>
    words.slice(Math.max(0, start - around), end + around).join('');
  const spans = spansOf(a, b).filter(
    (span) => !areSameTexts(join(a, span.a, 1), join(b, span.b, 1)),
  );

  const shown = spans.slice(0, most).map((span, at): Difference => {
    const [from, to] = [cut(join(a, span.a), LONGEST_QUOTE), cut(join(b, span.b), LONGEST_QUOTE)];
    // The context holds no other change.
    const start = Math.max(span.b[0] - CONTEXT_WORDS, spans[at - 1]?.b[1] ?? 0);
    const end = Math.min(span.b[1] + CONTEXT_WORDS, spans[at + 1]?.b[0] ?? Infinity);
    const before = cut(join(b, [start, span.b[0]]), LONGEST_QUOTE);
    const after = cut(join(b, [span.b[1], end]), LONGEST_QUOTE);
    const firstWord = to ? b[span.b[0]] : a[span.a[0]];
    return {
      type: 'words',
      a: from,
      b: to,
      before: before && before + spaceBefore(firstWord),
      after: after && spaceBefore(b[span.b[1]]) + after,
      summary: summaryOf(from, to),
    };
  });
  const more = spans.length - shown.length;
  if (more > 0) return [...shown, other(`${more} more changes`)];
  return shown.length > 0 ? shown : [other('list numbers or the spacing of digits')];
}
