import { encodeUnit } from '@iscc-kit/codec';
import { bitsOf, checkIntegers } from '@iscc-kit/codec/check';
import { simHash } from '@iscc-kit/kernels';

/** Of `count` parts in order, the first `length mod count` get one value more. */
function divide(values: Int32Array, count: number): Int32Array[] {
  const start = (part: number) =>
    part * Math.floor(values.length / count) + Math.min(part, values.length % count);
  return Array.from({ length: count }, (_, part) => values.subarray(start(part), start(part + 1)));
}

const bigEndian = (value: number) => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);

const hashPart = (part: Int32Array) =>
  part.length === 0 ? new Uint8Array(4) : simHash(Array.from(part, bigEndian));

/** The Audio-Code of a Chromaprint fingerprint, as `fpcalc -raw -signed -length 0` prints it. */
export function audioCode(
  values: ArrayLike<number>,
  options?: { bits?: number | undefined },
): { iscc: string } {
  checkIntegers('values', values, -(2 ** 31), 2 ** 31 - 1);
  const bits = bitsOf(options);
  const all = Int32Array.from(values);
  const parts = [all, ...divide(all, 4), ...divide(all.toSorted(), 3)];
  const digest = Uint8Array.from(parts.flatMap((part) => [...hashPart(part)]));
  return { iscc: encodeUnit({ mainType: 'CONTENT', subType: 'AUDIO' }, digest, bits) };
}
