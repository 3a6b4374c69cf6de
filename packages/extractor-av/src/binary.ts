/** Places in a container. */
import type { InputFile } from '@iscc-kit/registry';

export type Seekable = Pick<InputFile, 'size' | 'head' | 'read'>;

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
