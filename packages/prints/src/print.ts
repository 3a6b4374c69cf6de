/** A unit or a passage as the bits by which it is matched. */
import { countOnes } from './hamming/bands.ts';
import { mostDiffering, thresholdOf, type PrintType } from './thresholds.ts';

export interface Print {
  /** Only prints of one kind can match. Catalogs store these numbers, so they never change. */
  readonly kind: number;
  readonly type: PrintType;
  /** The body, in big-endian words. */
  readonly words: readonly number[];
}

/** Those of units are under 0x200. */
export const PASSAGE_KINDS = {
  passage: 0x200,
  scene: 0x201,
  moment: 0x202,
  keypoint: 0x203,
  sound: 0x204,
} as const;

export function wordsOf(bytes: Uint8Array): number[] {
  // Made at its full length, an array has no spare room, which counts among millions.
  const words = new Array<number>(bytes.length / 4); // oxlint-disable-line unicorn/no-new-array
  for (let at = 0; at < bytes.length; at += 4) {
    words[at / 4] =
      (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  }
  return words;
}

/** The words of a text in base64url. */
export function wordsIn(text: string): number[] {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return wordsOf(bytes);
}

export const headOf = ({ words }: Print) =>
  (BigInt(words[0]! >>> 0) << 32n) | BigInt(words[1]! >>> 0);

export interface Distance {
  /** How many bits differ, of those that both units have. */
  distance: number;
  bits: number;
}

const wordsInBoth = (a: Print, b: Print) => Math.min(a.words.length, b.words.length);

function differingBits({ words: a }: Print, { words: b }: Print, from: number, to: number): number {
  let bits = 0;
  for (let at = from; at < to; at++) bits += countOnes(a[at]! ^ b[at]!);
  return bits;
}

export function distanceOf(a: Print, b: Print): Distance {
  const count = wordsInBoth(a, b);
  return { distance: differingBits(a, b, 0, count), bits: 32 * count };
}

/** Whether two are near in their first 64 bits, and confirmed on all that both have. */
export function isMatch(a: Print, b: Print, radius?: number): boolean {
  const threshold = thresholdOf(a.type, radius);
  const inHead = differingBits(a, b, 0, 2);
  if (a.kind !== b.kind || inHead > threshold.radius) return false;
  const count = wordsInBoth(a, b);
  return inHead + differingBits(a, b, 2, count) <= mostDiffering(threshold, 32 * count);
}

/** The distance, if the two match. */
export const matchOf = (a: Print, b: Print, radius?: number): Distance | undefined =>
  isMatch(a, b, radius) ? distanceOf(a, b) : undefined;
