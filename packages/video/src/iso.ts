import { encodeUnit } from '@iscc-kit/codec';
import { bitsOf, checkIntegers, invalidArgument } from '@iscc-kit/codec/check';
import { PAIRS } from './pairs.ts';

const COLUMNS = 380;

/** A still scene counts once, however long it lasts. */
function sumDistinct(frames: readonly ArrayLike<number>[]): Float64Array {
  const seen = new Set<string>();
  const sums = new Float64Array(COLUMNS);
  for (const [index, frame] of frames.entries()) {
    const name = `frames[${index}]`;
    checkIntegers(name, frame, -(2 ** 31), 2 ** 31 - 1);
    if (frame.length !== COLUMNS) throw invalidArgument(name, `${COLUMNS} numbers`, frame);
    const values = Array.from(frame);
    const key = values.join();
    if (seen.has(key)) continue;
    seen.add(key);
    values.forEach((value, column) => (sums[column]! += value));
  }
  return sums;
}

export function videoDigest(frames: readonly ArrayLike<number>[]): Uint8Array {
  const sums = sumDistinct(frames);
  const digest = new Uint8Array(32);
  for (const [bit, [first, second]] of PAIRS.entries()) {
    if (sums[second]! > sums[first]!) digest[bit >> 3]! |= 0x80 >> (bit & 7);
  }
  return digest;
}

/** The Video-Code of MPEG-7 frame signatures, taken at five frames a second. */
export function videoCode(
  frames: readonly ArrayLike<number>[],
  options?: { bits?: number | undefined },
): { iscc: string } {
  if (!Array.isArray(frames) || frames.length === 0) {
    throw invalidArgument('frames', 'an array of at least one frame signature', frames);
  }
  const bits = bitsOf(options);
  return { iscc: encodeUnit({ mainType: 'CONTENT', subType: 'VIDEO' }, videoDigest(frames), bits) };
}
