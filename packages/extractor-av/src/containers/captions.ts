/** Closed captions lie among a video's frames, where ffprobe sees them only by decoding all. */
import { throwIfAborted } from '@iscc-kit/codec/check';
import { latin1 } from '@iscc-kit/extractor-common/internal/bytes';
import type { Seekable } from '../binary.ts';

/** In MPEG-2 they follow the start code of user data, and in later codecs ATSC's registered number. */
const MARKS = [
  '\0\0\x01\xb2GA94\x03',
  // DVD
  '\0\0\x01\xb2CC\x01\xf8',
  // SCTE 20, and its forerunner
  '\0\0\x01\xb2\x03\x81',
  '\0\0\x01\xb2\x03\x01',
  '\xb5\0\x31GA94\x03',
];
const LONGEST_MARK = Math.max(...MARKS.map(({ length }) => length));
/** Each mark has one of these bytes, so far from its start. Looking for them is far faster than decoding a block to text. */
const CLUES = [
  { byte: 0xb2, offset: 3 },
  { byte: 0xb5, offset: 0 },
];
const BLOCK = 2 ** 20;

function hasMark(block: Uint8Array): boolean {
  return CLUES.some(({ byte, offset }) => {
    for (let at = block.indexOf(byte, offset); at >= 0; at = block.indexOf(byte, at + 1)) {
      // The second byte of every mark is zero, which rules out nearly all other places.
      if (block[at - offset + 1] !== 0) continue;
      const text = latin1(block, at - offset, at - offset + LONGEST_MARK);
      if (MARKS.some((mark) => text.startsWith(mark))) return true;
    }
    return false;
  });
}

/** A container's packets may cut a mark in two, but each frame with captions has one. */
export async function hasCaptions(file: Seekable, signal: AbortSignal): Promise<boolean> {
  for (let offset = 0; offset < file.size; offset += BLOCK) {
    throwIfAborted(signal);
    if (hasMark(await file.read(offset, BLOCK + LONGEST_MARK))) return true;
  }
  return false;
}
