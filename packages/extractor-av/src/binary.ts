/** Reading binary structures without Node's Buffer. */
import type { InputFile } from '@iscc-kit/registry';

export type Seekable = Pick<InputFile, 'size' | 'head' | 'read'>;

/** One character for each byte. TextDecoder's "latin1" is Windows-1252. */
export function latin1(bytes: Uint8Array, start = 0, end = bytes.length): string {
  let text = '';
  for (const byte of bytes.subarray(start, end)) text += String.fromCharCode(byte);
  return text;
}

/** An unsigned number. Bytes past the end count as zero. */
export function bigEndian(bytes: Uint8Array, at: number, length: number): number {
  let value = 0;
  for (let index = 0; index < length; index++) value = value * 256 + (bytes[at + index] ?? 0);
  return value;
}

export function littleEndian(bytes: Uint8Array, at: number, length: number): number {
  let value = 0;
  for (let index = length - 1; index >= 0; index--) value = value * 256 + (bytes[at + index] ?? 0);
  return value;
}

/** A stretch of a file, as its container states it. So it may reach past the file's end. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A named part of a container. The range is that of its body. */
export interface Part extends Range {
  readonly id: string;
}

export async function findPart(parts: AsyncIterable<Part>, id: string): Promise<Part | undefined> {
  for await (const part of parts) if (part.id === id) return part;
  return undefined;
}
