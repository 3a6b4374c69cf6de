/** In a plain text, whitespace can be content: it says which column a figure is in, or which block a line of code. */

/** Two gaps in the same place of two texts. */
type Gaps = readonly [a: string, b: string];

const linesOf = (text: string) => text.split('\n').filter((line) => line.trim() !== '');

/** A tab counts as eight spaces. */
const widthOf = (gap: string) => gap.replaceAll('\t', ' '.repeat(8)).length;

/** Whether each gap always becomes the same other one, and a wider gap a wider one, as when a whole text is laid out anew. */
function areInStep(gaps: readonly Gaps[]): boolean {
  const widths = gaps
    .map(([a, b]) => [widthOf(a), widthOf(b)] as const)
    .sort((one, two) => one[0] - two[0] || one[1] - two[1]);
  return widths.every(([a, b], at) => {
    const [lastA, lastB] = widths[at - 1] ?? [a, b];
    return Math.sign(a - lastA) === Math.sign(b - lastB);
  });
}

const inBoth = (gaps: readonly Gaps[], pattern: RegExp) =>
  gaps.some(([a]) => pattern.test(a)) && gaps.some(([, b]) => pattern.test(b));

/**
 * False if two texts have the same lines, both are indented or both have columns, and something stands elsewhere.
 * A text that is wrapped anew or has lost all its alignment can't contradict the other.
 */
export function areAlignedAlike(first: string, second: string): boolean {
  if (first === second) return true;
  const [a, b] = [linesOf(first), linesOf(second)];
  if (a.length !== b.length) return true;
  const [indents, inner] = [new Map<string, Gaps>(), new Map<string, Gaps>()];
  for (const [at, line] of a.entries()) {
    // Gaps and words take turns, and a gap comes first.
    const [own = [], other = []] = [line, b[at]!].map((one) => one.trimEnd().split(/(\S+)/));
    if (own.length !== other.length) return true;
    for (let place = 0; place < own.length - 1; place += 2) {
      if (own[place + 1] !== other[place + 1]) return true;
      const gaps = [own[place]!, other[place]!] as const;
      (place === 0 ? indents : inner).set(gaps.join('|'), gaps);
    }
  }

  const [leading, between] = [[...indents.values()], [...inner.values()]];
  // Tabs that were turned into spaces have any width.
  const hasTabs = between.some((gaps) => gaps.join('').includes('\t'));
  const hasColumns = inBoth(between, hasTabs ? /\t/ : /\s\s/);
  return (!inBoth(leading, /\s/) || areInStep(leading)) && (!hasColumns || areInStep(between));
}
