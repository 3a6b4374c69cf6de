/** What each format's writer is given, and what it gives. */
import { IsccError } from '@iscc-kit/codec';
import type { InputFile } from '@iscc-kit/registry';
import type { Fields, Places } from './fields.ts';

export type Original = Pick<InputFile, 'size' | 'read'>;

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** New bytes, or a stretch of the original. What a writer doesn't understand, it passes on as the latter. */
export type Piece = Uint8Array | Range;

export interface Writer {
  readonly places: Places;
  /** The new file. `shown` is what the original says of itself. */
  write(file: Original, fields: Fields, shown: Fields): Promise<Piece[]>;
}

export const sizeOf = (...pieces: readonly Piece[]) =>
  pieces.reduce((sum, one) => sum + ('start' in one ? one.end - one.start : one.length), 0);

/** The original with some stretches replaced. An empty stretch is a place to insert at. */
export function replacing(
  file: Original,
  edits: readonly (readonly [Range, ...Piece[]])[],
): Piece[] {
  let start = 0;
  const pieces = edits
    .toSorted(([a], [b]) => a.start - b.start || a.end - b.end)
    .flatMap(([range, ...others]) => {
      const before = { start, end: range.start };
      start = range.end;
      return [before, ...others];
    });
  return [...pieces, { start, end: file.size }];
}

export const place = (offset: number): Range => ({ start: offset, end: offset });

/** A writer holds no larger piece of a file in memory. */
const LARGEST_READ = 2 ** 31 - 1;

export async function bytesIn(file: Original, { start, end }: Range): Promise<Buffer> {
  if (end > file.size || end < start) throw damaged('it is cut off');
  if (end - start > LARGEST_READ) throw cannot('a piece of it has over 2 GiB');
  const bytes = await file.read(start, end - start);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

export const bytesAt = (file: Original, start: number, length: number) =>
  bytesIn(file, { start, end: Math.min(start + length, Math.max(start, file.size)) });

/** An unsigned number in so many bytes. */
export function number(value: number, length: number, order: 'BE' | 'LE' = 'BE'): Buffer {
  if (value >= 256 ** length) throw cannot('it would grow past what its format allows');
  const bytes = Buffer.from(value.toString(16).padStart(2 * length, '0'), 'hex');
  return order === 'BE' ? bytes : bytes.reverse();
}

/** Strings are a byte for each character. */
export const joined = (...parts: readonly (string | Uint8Array)[]) =>
  Buffer.concat(
    parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)),
  );

export const utf8 = (text: string) => Buffer.from(text);

export const damaged = (finding: string, cause?: unknown) =>
  new IsccError('FILE_DAMAGED', `It can't be tagged, as ${finding}.`, { cause });

export const cannot = (finding: string) =>
  new IsccError('UNSUPPORTED', `It can't be tagged, as ${finding}.`);

export const sealed = (by: 'signature' | 'C2PA manifest') =>
  new IsccError('UNSUPPORTED', `It has a ${by}, which any change would break.`, {
    remedy: 'Tag the original, and sign that again',
  });

export const encrypted = () => new IsccError('FILE_ENCRYPTED', 'It is encrypted.');
