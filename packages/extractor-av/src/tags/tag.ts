/** One block of tags, such as an ID3v2 tag or a Vorbis comment. */
import type { Range, Seekable } from '../binary.ts';

/** The first value of each field, under TagLib's name for it. `null` stands for unreadable text. */
export class Tag extends Map<string, string | null> {
  /** Unpacks a picture that ffmpeg may overlook. */
  cover?: () => Promise<Uint8Array | undefined>;

  add(name: string, value: string | null): void {
    const key = name.toUpperCase();
    if (!this.get(key)) this.set(key, value);
  }
}

/** The fields of one block, or nothing if the file has no such block. */
export type TagReader = (file: Seekable, signal: AbortSignal) => Promise<Tag | undefined>;

/** A tag is read into memory, and even one with many pictures stays far below this. */
const LARGEST_TAG = 128 * 2 ** 20;

export class TagTooLarge extends Error {}

export function checkTagSize(size: number): void {
  if (size > LARGEST_TAG) throw new TagTooLarge(`they take over ${LARGEST_TAG / 2 ** 20} MiB`);
}

export function readTagBytes(file: Seekable, { start, end }: Range): Promise<Uint8Array> {
  const size = Math.max(0, Math.min(end, file.size) - start);
  checkTagSize(size);
  return file.read(start, size);
}

/** The text up to its first NUL, or `null` if the bytes are not in that encoding. */
export function decodeText(bytes: Uint8Array, encoding = 'utf-8'): string | null {
  const unit = encoding === 'utf-8' ? 1 : 2;
  const text = bytes.subarray(0, endOfText(bytes, unit));
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(text);
  } catch {
    return null;
  }
}

/** Where the first NUL of `unit` bytes stands, or else where the last whole unit ends. */
export function endOfText(bytes: Uint8Array, unit: number): number {
  let at = 0;
  while (at + unit <= bytes.length && (bytes[at] || bytes[at + unit - 1])) at += unit;
  return at;
}
