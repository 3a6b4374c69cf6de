/** Units and simprints in the form that is matched. */
import { decodeUnit, whyFeatureless, type Code } from '@iscc-kit/codec';
import { checkArray } from '@iscc-kit/codec/check';
import { readUnits, type Entry } from './entry.ts';
import { countOnes } from './hamming/bands.ts';
import { mostDiffering, thresholdOf, type UnitType } from './thresholds.ts';

export interface Print {
  /** Only prints of one kind can match. Catalogs store these numbers, so they never change. */
  readonly kind: number;
  readonly type: UnitType;
  /** The body, in big-endian words. */
  readonly words: readonly number[];
}

/** By the header's first byte, which is also the kind. Other units are kept, and not matched. */
const ISO_TYPES = new Map<number, UnitType>([
  [0x00, 'meta'],
  [0x20, 'text'],
  [0x21, 'image'],
  [0x22, 'audio'],
  [0x23, 'video'],
  [0x24, 'mixed'],
  [0x30, 'data'],
  [0x40, 'instance'],
]);

/** By the header without its partial content flag. The kind is 256 more. */
const V1_TYPES = new Map<number, UnitType>([
  [0x00, 'meta'],
  [0x10, 'text'],
  [0x12, 'image'],
  [0x14, 'audio'],
  [0x16, 'video'],
  [0x18, 'mixed'],
  [0x20, 'data'],
  [0x30, 'instance'],
]);

const PASSAGE_KIND = 0x200;

function wordsOf(bytes: Uint8Array): number[] {
  // Made at its full length, an array has no spare room, which counts among millions.
  const words = new Array<number>(bytes.length / 4); // oxlint-disable-line unicorn/no-new-array
  for (let at = 0; at < bytes.length; at += 4) {
    words[at / 4] =
      (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
  }
  return words;
}

function printOf({ edition, header, body }: Code): Print | undefined {
  const first = edition === 'iso' ? header[0]! : header[0]! & ~1;
  const type = (edition === 'iso' ? ISO_TYPES : V1_TYPES).get(first);
  return type && { kind: edition === 'iso' ? first : 0x100 + first, type, words: wordsOf(body) };
}

function printsOfUnits(units: readonly string[]): Print[] {
  const prints = [];
  for (const unit of readUnits(units)) {
    const print = printOf(unit);
    if (print && !whyFeatureless(unit)) prints.push(print);
  }
  return prints;
}

/** What matching takes from a record. */
export type Coded = Pick<Entry, 'untrimmed' | 'variants'> & { readonly units: readonly string[] };

/**
 * A featureless unit would match unrelated works, so it gives none. An Image-Code can bring a second:
 * on an even background, compression noise decides how much is trimmed, and copies agree only untrimmed.
 */
export function printsOf({ units, untrimmed }: Coded): Print[] {
  const prints = printsOfUnits(units);
  if (untrimmed === undefined) return prints;
  const image = prints.find(({ type }) => type === 'image');
  return [...prints, ...printsOfUnits([untrimmed]).filter(({ kind }) => kind === image?.kind)];
}

export interface Passage extends Print {
  readonly offset: number;
  readonly size: number;
}

/** That of any passage with no letters, digits or symbols, such as a long rule. */
const EMPTY_SIMPRINT = Buffer.from(
  decodeUnit('EADSL4F2WZY7KBXBYUZPREWZ26IXUJJOPJJAQMXVSY5IZVHJU7RRFNI').body,
).toString('base64url');

export function passagesOf({ features = [] }: Pick<Entry, 'features'>): Passage[] {
  return features.flatMap(({ simprints, offsets, sizes }) =>
    simprints.flatMap((simprint, at) => {
      if (simprint === EMPTY_SIMPRINT) return [];
      const words = wordsOf(Buffer.from(simprint, 'base64url'));
      return { kind: PASSAGE_KIND, type: 'passage', words, offset: offsets[at]!, size: sizes[at]! };
    }),
  );
}

export const headOf = ({ words }: Print) =>
  (BigInt(words[0]! >>> 0) << 32n) | BigInt(words[1]! >>> 0);

export interface Distance {
  /** How many bits differ, of those that both units have. */
  distance: number;
  bits: number;
}

export function distanceOf(a: Print, b: Print, most = Infinity): Distance {
  const count = Math.min(a.words.length, b.words.length, most);
  let distance = 0;
  for (let at = 0; at < count; at++) distance += countOnes(a.words[at]! ^ b.words[at]!);
  return { distance, bits: 32 * count };
}

/** The distance, if the two match: near in their first 64 bits, and confirmed on all that both have. */
export function matchOf(a: Print, b: Print, radius?: number): Distance | undefined {
  const threshold = thresholdOf(a.type, radius);
  if (a.kind !== b.kind || distanceOf(a, b, 2).distance > threshold.radius) return undefined;
  const whole = distanceOf(a, b);
  return whole.distance <= mostDiffering(threshold, whole.bits) ? whole : undefined;
}

/** The further codes of a picture, which serve as queries only. Each has a threshold of its own. */
export function variantsOf({ variants = [] }: Pick<Entry, 'variants'>): Print[] {
  checkArray('variants', variants);
  return variants
    .flatMap((variant) => printsOfUnits([variant]))
    .flatMap((print) => (print.type === 'image' ? { ...print, type: 'variant' } : []));
}
