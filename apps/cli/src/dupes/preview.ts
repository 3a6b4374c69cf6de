/** What the extractors see in a file, made small. It runs in the pool. */
import type { Task } from '@iscc-kit/batch';
import { stringsOf, type TextContent } from '@iscc-kit/registry';
import { withExtraction, type ReadOptions } from 'iscc-kit';
import type { Preview, Thumbnail } from '@iscc-kit/web/report';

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

/** `side` is the most pixels that a thumbnail has in width or height. */
export const previewTask: Task<ReadOptions & { side: number }, Preview> = {
  name: 'preview',
  run: (kit, source, { side, ...reading }) =>
    withExtraction(kit, source, reading, async ({ content }, makeThumbnail) => {
      const text = content?.mode === 'text' ? await startOf(content) : undefined;
      const { thumbnail } = await makeThumbnail(side);
      return { ...(thumbnail && { thumbnail: withSize(thumbnail) }), ...(text && { text }) };
    }),
};
