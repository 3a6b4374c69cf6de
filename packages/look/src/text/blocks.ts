/** A text in blocks that end where its content says. An edit changes only the blocks around it. */
import { stringsOf, type TextContent } from '@iscc-kit/registry';

/** In UTF-16 code units. */
const SHORTEST = 2 ** 13;
const LONGEST = 2 ** 16;
const LINES_APART = 64;

/** By the characters before a line's end. */
function endsBlock(text: string, end: number): boolean {
  let hash = 0;
  for (let at = end - 32; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 16) % LINES_APART === 0;
}

/** Of the block that starts at `start`. Without a line break, it ends at a space or else between two characters. */
function endOf(text: string, start: number): number {
  const window = text.slice(start, start + LONGEST);
  for (let at = window.indexOf('\n', SHORTEST); at >= 0; at = window.indexOf('\n', at + 1))
    if (endsBlock(window, at)) return start + at + 1;
  if (window.length < LONGEST) return text.length;
  const length = window.lastIndexOf('\n') + 1 || window.lastIndexOf(' ') + 1;
  return start + (length || LONGEST - Number(/[\ud800-\udbff]$/.test(window)));
}

/** V8 frees short strings at once. Long ones pile up until a full collection. */
const PIECE_BYTES = 2 ** 14;

async function* inSmallPieces({ text }: TextContent) {
  for await (const piece of typeof text === 'string' ? [text] : text) {
    if (typeof piece === 'string') yield piece;
    else
      for (let at = 0; at < piece.length; at += PIECE_BYTES)
        yield piece.subarray(at, at + PIECE_BYTES);
  }
}

/** With one kind of line break, and no byte order mark. How the text comes in pieces changes nothing. */
export async function* blocksOf(content: TextContent): AsyncGenerator<string> {
  let [rest, last] = ['', undefined as string | undefined];
  function* take(reserve: number) {
    let start = 0;
    while (rest.length - start > reserve) yield rest.slice(start, (start = endOf(rest, start)));
    rest = rest.slice(start);
  }
  for await (const piece of stringsOf({ ...content, text: inSmallPieces(content) })) {
    const isSkipped =
      piece.startsWith(last === undefined ? '\ufeff' : '\n') && (last ?? '\r') === '\r';
    rest += piece.slice(Number(isSkipped)).replace(/\r\n?/g, '\n');
    last = piece.at(-1) ?? last;
    yield* take(LONGEST);
  }
  yield* take(0);
}
