import type { InputFile } from '@iscc-kit/registry';

const HEAD_SIZE = 1 << 16;

/** A file that was unpacked or decrypted from another. It has no name. */
export const memoryFile = (bytes: Uint8Array): InputFile => ({
  extension: '',
  size: bytes.length,
  head: bytes.subarray(0, HEAD_SIZE),
  read: async (offset, length) => bytes.subarray(offset, offset + length),
  bytes: async () => bytes,
  async *stream() {
    yield bytes;
  },
});
