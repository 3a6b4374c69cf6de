/** Programs that write in blocks fill up a text's last block with zeros. */
import { findEncoding, isWide } from '@iscc-kit/extractor-common/internal/encoding/names';
import { markedEncoding } from '@iscc-kit/extractor-common/internal/encoding/signs';
import type { InputFile } from '@iscc-kit/registry';

const BLOCK = 2 ** 16;
/** A file with more is taken for binary data. */
const LONGEST_PADDING = 2 ** 26;
/** Fewer bytes before the zeros are likelier a binary header. */
const SHORTEST_TEXT = 8;

/** The size without the zeros at the end. */
async function sizeOfText(file: InputFile): Promise<number> {
  const { head, size } = file;
  for (let end = size; end > 0 && end > size - LONGEST_PADDING; end -= BLOCK) {
    const start = Math.max(0, end - BLOCK);
    const block =
      end <= head.length ? head.subarray(start, end) : await file.read(start, end - start);
    const last = block.findLastIndex(Boolean);
    if (last >= 0) return start + last + 1;
  }
  return size;
}

/** The file as if it ended before its padding. `named` is the encoding that the user gave. */
export async function withoutPadding(file: InputFile, named?: string): Promise<InputFile> {
  let size = await sizeOfText(file);
  if (size === file.size || size < SHORTEST_TEXT) return file;
  // The last character of UTF-16 or UTF-32 may itself end in zeros.
  const marked = (named && (await findEncoding(named))) || markedEncoding(file.head);
  const start = file.head.subarray(0, SHORTEST_TEXT);
  if (marked ? isWide(marked) : file.head.subarray(0, size).includes(0)) {
    const unit = marked?.startsWith('utf-32') || (start[2] === 0 && start[1] === 0) ? 4 : 2;
    size = Math.min(file.size, Math.ceil(size / unit) * unit);
  }
  async function* stream() {
    let left = size;
    for await (const piece of file.stream()) {
      yield piece.subarray(0, left);
      if ((left -= piece.length) <= 0) return;
    }
  }
  return { ...file, size, head: file.head.subarray(0, size), stream };
}

/** For detection, which reads only the head. */
export const withoutPaddedHead = async (file: InputFile) =>
  file.head.at(-1) === 0 ? withoutPadding(file) : file;
