/** Units and simprints in the form that is matched. */
import { decodeUnit, whyFeatureless, hasFeaturelessText, type Code } from '@iscc-kit/codec';
import { checkArray } from '@iscc-kit/codec/check';
import type { IsccRecord } from 'iscc-kit';
import { readCanonicalUnit } from './canonical-unit.ts';
import type { Timeline } from './clips/timeline.ts';
import { readUnits } from './checks.ts';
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
const SCENE_KIND = 0x201;
const MOMENT_KIND = 0x202;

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

export function parsedPrints(units: readonly string[]): Print[] {
  const prints = [];
  for (const unit of readUnits(units)) {
    const print = printOf(unit);
    if (print && !whyFeatureless(unit)) prints.push(print);
  }
  return prints;
}

const mayBeFeatureless = (type: UnitType) =>
  type === 'image' || type === 'audio' || type === 'video';

/** As `parsedPrints`, which gets all that is unusual or wrong. */
function printsOfUnits(units: readonly string[]): Print[] {
  checkArray('units', units);
  const prints = [];
  let mainTypes = 0;
  for (const text of units) {
    const unit = readCanonicalUnit(text);
    const type = unit && ISO_TYPES.get(unit.kind);
    if (!type || mainTypes & (1 << (unit.kind >> 4))) return parsedPrints(units);
    mainTypes |= 1 << (unit.kind >> 4);
    if (!mayBeFeatureless(type) || !whyFeatureless(text))
      prints.push({ kind: unit.kind, type, words: unit.words });
  }
  return prints;
}

/** What matching takes from a record. */
export type Coded = Pick<IsccRecord, 'untrimmed' | 'variants' | 'warnings'> & {
  readonly units: readonly string[];
};

/**
 * A featureless unit would match unrelated works, so it gives none. An Image-Code can bring a second:
 * on an even background, compression noise decides how much is trimmed, and copies agree only untrimmed.
 */
export function printsOf(record: Coded): Print[] {
  const { units, untrimmed } = record;
  const prints = printsOfUnits(units);
  if (hasFeaturelessText(record)) return prints.filter(({ type }) => type !== 'text');
  if (untrimmed === undefined) return prints;
  const image = prints.find(({ type }) => type === 'image');
  return [...prints, ...printsOfUnits([untrimmed]).filter(({ kind }) => kind === image?.kind)];
}

export interface Passage extends Print {
  readonly offset: number;
  readonly size: number;
  readonly unit?: 'bytes' | 'seconds';
}

/** That of any passage with no letters, digits or symbols, such as a long rule. */
const EMPTY_WORDS = wordsOf(
  decodeUnit('EADSL4F2WZY7KBXBYUZPREWZ26IXUJJOPJJAQMXVSY5IZVHJU7RRFNI').body,
);

type FeatureSet = NonNullable<IsccRecord['features']>[number];

function wordsIn(simprint: string): number[] {
  const binary = atob(simprint.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return wordsOf(bytes);
}

function passagesIn({ simprints, offsets, sizes, byte_offsets }: FeatureSet): Passage[] {
  return simprints.flatMap((simprint, at) => {
    const words = wordsIn(simprint);
    if (words.every((word, place) => word === EMPTY_WORDS[place])) return [];
    const place = {
      offset: offsets[at]!,
      size: sizes[at]!,
      ...(byte_offsets && { unit: 'bytes' as const }),
    };
    return { kind: PASSAGE_KIND, type: 'passage', words, ...place };
  });
}

/** An ordinary scene sets about 100 bits. One that is flat, or nearly so, sets few, and would match any other such. */
const FEWEST_ONES = 48;

function scenesIn({ simprints, offsets, sizes }: FeatureSet): Passage[] {
  let end = 0;
  return simprints.flatMap((simprint, at) => {
    const [words, offset, size] = [wordsIn(simprint), offsets?.[at] ?? end, sizes[at]!];
    end = Number((offset + size).toFixed(3));
    if (words.reduce((ones, word) => ones + countOnes(word), 0) < FEWEST_ONES) return [];
    return { kind: SCENE_KIND, type: 'scene', words, offset, size, unit: 'seconds' };
  });
}

/** A text's passages, or a video's scenes. */
export function passagesOf(record: Pick<IsccRecord, 'features' | 'warnings'>): Passage[] {
  const features = hasFeaturelessText(record) ? [] : (record.features ?? []);
  return features.flatMap((set) => (set.subtype === 'video' ? scenesIn(set) : passagesIn(set)));
}

/** In the order of time. A second with no detail has none. */
export function momentsOf(timeline: Timeline | undefined): (Print | undefined)[] {
  return (timeline?.prints ?? []).map((print) => {
    const words = wordsIn(print);
    return words.some(Boolean) ? { kind: MOMENT_KIND, type: 'moment', words } : undefined;
  });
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

/** The further codes of a picture, which serve as queries only. Each has a threshold of its own. */
export function variantsOf({ variants = [] }: Pick<IsccRecord, 'variants'>): Print[] {
  checkArray('variants', variants);
  return variants
    .flatMap((variant) => printsOfUnits([variant]))
    .flatMap((print) => (print.type === 'image' ? { ...print, type: 'variant' } : []));
}
