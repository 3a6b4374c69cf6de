import type { InputFile } from '@iscc-kit/registry';

const hasBinaryControls = (head: Uint8Array) =>
  head.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a) || (byte > 0x1b && byte < 0x20));

/** Formats that are written in ASCII, and whose source is not their text. */
const startsLikeMarkup = (head: Uint8Array) =>
  /^(?:%PDF|%!|\{\\rtf|\s*<)/.test(new TextDecoder().decode(head.subarray(0, 256)));

/** Plain text skips the signatures: they are slow to load, and some match words ("BM", "GIF"). */
export async function sniff({ head }: InputFile): Promise<string | undefined> {
  if (!hasBinaryControls(head) && !startsLikeMarkup(head)) return undefined;
  const { fileTypeFromBuffer } = await import('file-type');
  return (await fileTypeFromBuffer(head).catch(() => undefined))?.mime;
}

export function guess({ head }: InputFile): string | undefined {
  return hasBinaryControls(head) || startsLikeMarkup(head) ? undefined : 'text/plain';
}
