/** The mark is a file's last line. It brings a line end before and after it, and takes both away. */
import { IsccError } from '@iscc-kit/codec';
import { layoutOf, LAYOUTS, readAscii, writeAscii } from './layout.ts';

export type Style = 'line' | 'comment';

/** The suffix tells our line from a code that the author wrote, which must never be removed. */
const LINE = String.raw`ISCC:CC\w{11}(?:-C\w{12}){0,2} \(embedded\)`;
const MARK = `(?:${LINE}|<!-- ${LINE} -->)`;

/** The second form is a mark whose last line end an editor has dropped. */
const MARK_AT_END = new RegExp(String.raw`(\r\n|\n|\r)${MARK}\1$|(?:\r\n|\n|\r)${MARK}$`);

/** In code units: more than the longest mark. */
const TAIL = 100;
const BRACKET = '('.charCodeAt(0);

export function addMark(
  bytes: Uint8Array,
  code: string,
  style: Style,
  encoding?: string,
): Uint8Array {
  const layout = layoutOf(bytes, encoding);
  if (bytes.length % layout.width !== 0) {
    throw new IsccError('INVALID_ENCODING', 'The text ends in the middle of a character.');
  }
  const head = readAscii(bytes.subarray(0, 65_536), layout);
  const lineEnd = /\r\n|\n|\r(?!$)/.exec(head)?.[0] ?? '\n';
  const line = style === 'comment' ? `<!-- ${code} (embedded) -->` : `${code} (embedded)`;
  const mark = writeAscii(lineEnd + line + lineEnd, layout);
  const marked = new Uint8Array(bytes.length + mark.length);
  marked.set(bytes);
  marked.set(mark, bytes.length);
  return marked;
}

/** The bytes without their mark, or `undefined` if they don't end in one. */
export function removeMark(bytes: Uint8Array): Uint8Array | undefined {
  for (const layout of LAYOUTS) {
    if (bytes.length % layout.width !== 0) continue;
    const [mark] = MARK_AT_END.exec(readAscii(bytes.subarray(-TAIL * layout.width), layout)) ?? [];
    if (mark) return bytes.subarray(0, bytes.length - mark.length * layout.width);
  }
  return undefined;
}

/** Whether a mark stands anywhere, as one does after text was added below it. */
export function mentionsMark(bytes: Uint8Array): boolean {
  return LAYOUTS.some((layout) => {
    const suffix = writeAscii(' (embedded)', layout);
    // Of its bytes, the bracket is the rarest.
    const lead = suffix.indexOf(BRACKET);
    for (
      let found = bytes.indexOf(BRACKET, lead);
      found >= 0;
      found = bytes.indexOf(BRACKET, found + 1)
    ) {
      const at = found - lead;
      if (!suffix.every((byte, index) => bytes[at + index] === byte)) continue;
      const start = Math.max(at % layout.width, at - TAIL * layout.width);
      const before = readAscii(bytes.subarray(start, at + suffix.length), layout);
      if (new RegExp(`${LINE}$`).test(before)) return true;
    }
    return false;
  });
}
