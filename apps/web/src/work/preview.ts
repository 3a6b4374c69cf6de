import { bytesOf } from './base64.ts';
import type { Preview } from './messages.ts';

const EXCERPT_LENGTH = 700;

/** The Content-Security-Policy allows no data: addresses, so a thumbnail becomes a Blob. */
export function previewOf(dataUrl: string | undefined, text: string): Preview {
  const [, type, digits] = /^data:(.+?);base64,(.*)/.exec(dataUrl ?? '') ?? [];
  return {
    thumbnail: digits ? new Blob([bytesOf(digits)], { type }) : undefined,
    excerpt:
      text
        .trim()
        .slice(0, EXCERPT_LENGTH)
        .replace(/\n\s*\n/g, '\n\n') || undefined,
  };
}
