/** The text tags in the first directory of an EXIF block, a TIFF or a BigTIFF. */
import { latin1 } from '../bytes.ts';

export const ARTIST = 0x013b;
export const XP_TITLE = 0x9c9b;
export const XP_AUTHOR = 0x9c9d;

/** The bytes in a SHORT and a LONG. */
const TYPE_SIZES: Record<number, number> = { 3: 2, 4: 4 };

/** Returns a function that gives a tag's bytes. Either throws where an offset leads outside. */
export function readExif(block: Uint8Array): (tag: number) => Uint8Array | undefined {
  const tiff = latin1(block, 0, 4) === 'Exif' ? block.subarray(6) : block;
  const slice = (at: number, length: number) => {
    if (at + length > tiff.length) throw new Error('it is cut off');
    return tiff.subarray(at, at + length);
  };
  const isLittleEndian = latin1(tiff, 0, 2) === 'II';
  const numberAt = (at: number, size: number) => {
    const digits = [...slice(at, size)];
    return (isLittleEndian ? digits.toReversed() : digits).reduce((sum, next) => sum * 256 + next);
  };

  const isBig = numberAt(2, 2) === 43;
  const [word, countSize] = isBig ? [8, 8] : [4, 2];
  const directory = numberAt(word, word);
  const entries = new Map<number, number>();
  for (let i = 0, count = numberAt(directory, countSize); i < count; i++) {
    const entry = directory + countSize + i * (4 + 2 * word);
    entries.set(numberAt(entry, 2), entry);
  }

  return (tag) => {
    const entry = entries.get(tag);
    if (entry === undefined) return undefined;
    const length = numberAt(entry + 4, word) * (TYPE_SIZES[numberAt(entry + 2, 2)] ?? 1);
    const value = entry + 4 + word;
    return slice(length <= word ? value : numberAt(value, word), length);
  };
}
