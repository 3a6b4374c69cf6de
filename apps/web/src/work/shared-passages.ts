import { clean } from '@iscc-kit/normalize';
import { countOnes } from '@iscc-kit/prints';
import { textFeatures } from '@iscc-kit/text';
import { bytesOf } from './base64.ts';

interface Passage {
  readonly text: string;
  readonly simprint: Uint32Array;
}

/** Of 256. Passages this close share about half of their wording; unrelated ones differ in 128. */
const MOST_DIFFERING_BITS = 64;

function passagesOf(raw: string): Passage[] {
  const { simprints, offsets, sizes } = textFeatures(raw);
  const codePoints = [...clean(raw)];
  return simprints.map((simprint, at) => ({
    simprint: new Uint32Array(bytesOf(simprint).buffer),
    text: codePoints.slice(offsets[at], offsets[at]! + sizes[at]!).join(''),
  }));
}

function nearestTo({ simprint }: Passage, others: readonly Passage[]): Passage | undefined {
  let nearest;
  let least = MOST_DIFFERING_BITS + 1;
  for (const other of others) {
    let distance = 0;
    for (let at = 0; at < simprint.length && distance < least; at++) {
      distance += countOnes(simprint[at]! ^ other.simprint[at]!);
    }
    if (distance < least) [nearest, least] = [other, distance];
    if (least === 0) break;
  }
  return nearest;
}

/** Each passage of the first text that has a close one in the second, with it. */
export function sharedPassages(first: string, second: string) {
  const [these, those] = [passagesOf(first), passagesOf(second)];
  const shared = these.flatMap((passage) => {
    // Passages without a letter or digit all look alike to a simprint.
    const partner = /[\p{L}\p{N}]/u.test(passage.text) && nearestTo(passage, those);
    return partner ? [{ a: passage.text.trim(), b: partner.text.trim() }] : [];
  });
  return { shared, total: these.length };
}
