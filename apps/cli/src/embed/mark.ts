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

export function addMark(bytes: Buffer, code: string, style: Style, encoding?: string): Buffer {
  const layout = layoutOf(bytes, encoding);
  if (bytes.length % layout.width !== 0) {
    throw new IsccError('INVALID_ENCODING', 'The text ends in the middle of a character.');
  }
  const head = readAscii(bytes.subarray(0, 65_536), layout);
  const lineEnd = /\r\n|\n|\r(?!$)/.exec(head)?.[0] ?? '\n';
  const line = style === 'comment' ? `<!-- ${code} (embedded) -->` : `${code} (embedded)`;
  return Buffer.concat([bytes, writeAscii(lineEnd + line + lineEnd, layout)]);
}

/** The bytes without their mark, or `undefined` if they don't end in one. */
export function removeMark(bytes: Buffer): Buffer | undefined {
  for (const layout of LAYOUTS) {
    if (bytes.length % layout.width !== 0) continue;
    const [mark] = MARK_AT_END.exec(readAscii(bytes.subarray(-TAIL * layout.width), layout)) ?? [];
    if (mark) return bytes.subarray(0, bytes.length - mark.length * layout.width);
  }
  return undefined;
}

/** Whether a mark stands anywhere, as one does after text was added below it. */
export function mentionsMark(bytes: Buffer): boolean {
  return LAYOUTS.some((layout) => {
    const suffix = writeAscii(' (embedded)', layout);
    for (let at = bytes.indexOf(suffix); at >= 0; at = bytes.indexOf(suffix, at + 1)) {
      const start = Math.max(at % layout.width, at - TAIL * layout.width);
      const before = readAscii(bytes.subarray(start, at + suffix.length), layout);
      if (new RegExp(`${LINE}$`).test(before)) return true;
    }
    return false;
  });
}
