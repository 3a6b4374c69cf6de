import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join, resolve } from 'node:path';
import { invalidArgument } from '@iscc-kit/codec/check';
import type { InputFile } from '@iscc-kit/registry';

export interface Conditions {
  /** The size of the pieces of `stream()`. By default there is one piece. */
  readonly pieceSize?: number;
  /** Whether a piece is overwritten once the next one is asked for. */
  readonly reuse?: boolean;
  /** Called before each read, and each piece. */
  readonly beforeRead?: () => void;
}

/** An `InputFile` over a copy of `original`, which can tell whether it was written to. */
export function trialFile(name: string | undefined, original: Uint8Array, conditions: Conditions) {
  const { pieceSize = original.length, reuse, beforeRead } = conditions;
  // Node's buffers seldom start where their ArrayBuffer does.
  const bytes = new Uint8Array(original.length + 8).subarray(8);
  bytes.set(original);
  let folder: string | undefined;
  let path: Promise<string> | undefined;

  async function read(offset: number, length: number): Promise<Uint8Array> {
    for (const [what, value] of Object.entries({ offset, length })) {
      if (!Number.isInteger(value) || value < 0) throw invalidArgument(what, 'a byte count', value);
    }
    beforeRead?.();
    return bytes.subarray(offset, offset + length);
  }

  async function copyToDisk(): Promise<string> {
    folder = await mkdtemp(resolve(tmpdir(), 'iscc-test-kit-'));
    await writeFile(join(folder, 'input'), original);
    return join(folder, 'input');
  }

  const file: InputFile = {
    name,
    extension: extname(name ?? '')
      .slice(1)
      .toLowerCase(),
    size: bytes.length,
    head: bytes.subarray(0, 64 * 1024),
    read,
    bytes: () => read(0, bytes.length),
    async *stream() {
      const buffer = new Uint8Array(reuse ? pieceSize : 0);
      for (let offset = 0; offset < bytes.length; offset += pieceSize) {
        const piece = await read(offset, pieceSize);
        if (reuse) buffer.set(piece);
        yield reuse ? buffer.subarray(0, piece.length) : piece;
        buffer.fill(0x23);
      }
    },
    localPath: () => (path ??= copyToDisk()),
  };

  return {
    file,
    async isUntouched(): Promise<boolean> {
      const onDisk = path ? await readFile(await path).catch(() => new Uint8Array()) : original;
      return [bytes, onDisk].every(
        (copy) => copy.length > 0 && Buffer.compare(copy, original) === 0,
      );
    },
    close: async () => folder && rm(folder, { recursive: true, force: true }),
  };
}
