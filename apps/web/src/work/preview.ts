import { bytesOf } from './base64.ts';
import type { Preview } from './messages.ts';

const EXCERPT_LENGTH = 700;

/** The Content-Security-Policy allows no data: addresses, so a thumbnail becomes a Blob. */
async function thumbnailOf(dataUrl: string): Promise<Preview['thumbnail']> {
  const [, type, digits = ''] = /^data:(.+?);base64,(.*)/.exec(dataUrl) ?? [];
  const blob = new Blob([bytesOf(digits)], { type });
  const bitmap = await createImageBitmap(blob);
  const { width, height } = bitmap;
  bitmap.close();
  return { blob, width, height };
}

export async function previewOf(dataUrl: string | undefined, text: string): Promise<Preview> {
  return {
    thumbnail: dataUrl ? await thumbnailOf(dataUrl) : undefined,
    excerpt:
      text
        .trim()
        .slice(0, EXCERPT_LENGTH)
        .replace(/\n\s*\n/g, '\n\n') || undefined,
  };
}
