/** What the extractors see in a file, made small. It runs in the pool. */
import type { Task } from '@iscc-kit/batch';
import { stringsOf, type TextContent } from '@iscc-kit/registry';
import { withExtraction, type ReadOptions } from 'iscc-kit';
import type { Span } from '@iscc-kit/prints';
import type { Quote } from '@iscc-kit/web/finds';
import type { Preview, Thumbnail } from '@iscc-kit/web/report';
import { clean } from '@iscc-kit/normalize';

const CHARACTERS = 400;

/** Each of WebP's three kinds of first chunk states the size in its own way. */
function withSize(url: string): Thumbnail {
  const webp = Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
  const chunk = webp.toString('latin1', 12, 16);
  if (chunk === 'VP8X') {
    return { url, width: webp.readUIntLE(24, 3) + 1, height: webp.readUIntLE(27, 3) + 1 };
  }
  if (chunk === 'VP8L') {
    const bits = webp.readUInt32LE(21);
    return { url, width: (bits & 0x3fff) + 1, height: ((bits >> 14) & 0x3fff) + 1 };
  }
  return { url, width: webp.readUInt16LE(26) & 0x3fff, height: webp.readUInt16LE(28) & 0x3fff };
}

async function startOf(content: TextContent): Promise<string> {
  let start = '';
  for await (const piece of stringsOf(content)) {
    start = (start + piece).trimStart();
    if (start.length > 4 * CHARACTERS) break;
  }
  return [...start.slice(0, 4 * CHARACTERS).replace(/\s+/g, ' ')].slice(0, CHARACTERS).join('');
}

/** In UTF-16 code units. A quote needs all the text before it. */
const LONGEST_QUOTED = 2 ** 25;
const CONTEXT = 120;

/** The words of each span, with some on either side. Undefined if the text is too long. */
async function quotesIn(content: TextContent, spans: readonly Span[]) {
  let whole = '';
  for await (const piece of stringsOf(content)) {
    whole += piece;
    if (whole.length > LONGEST_QUOTED) return undefined;
  }
  const text = clean(whole);
  const [characters, bytes] = [Array.from(text), Buffer.from(text)];
  return spans.map(({ offset, size, unit }): Quote => {
    const between = (from: number, to: number) =>
      unit === 'bytes' ? bytes.toString('utf8', from, to) : characters.slice(from, to).join('');
    return {
      before: between(Math.max(0, offset - CONTEXT), offset),
      words: between(offset, offset + size),
      after: between(offset + size, offset + size + CONTEXT),
    };
  });
}

export interface PreviewOptions extends ReadOptions {
  /** The most pixels that a thumbnail has in width or height. Without it, there is none. */
  side?: number | undefined;
  /** Places in a text, to quote in place of its start. */
  spans?: readonly Span[] | undefined;
}

export interface QuotingPreview extends Preview {
  quotes?: Quote[] | undefined;
}

const previewTask: Task<PreviewOptions, QuotingPreview> = {
  name: 'preview',
  run: (kit, source, { side, spans = [], ...reading }) =>
    withExtraction(kit, source, reading, async ({ content }, makeThumbnail) => {
      const isText = content?.mode === 'text';
      const quotes = isText && spans.length > 0 ? await quotesIn(content, spans) : undefined;
      const text = isText && spans.length === 0 ? await startOf(content) : undefined;
      const { thumbnail } = side ? await makeThumbnail(side) : {};
      return {
        ...(thumbnail && { thumbnail: withSize(thumbnail) }),
        ...(text && { text }),
        quotes,
      };
    }),
};

export default previewTask;
