/** A record's units in the form that is matched. */
import { whyFeatureless, hasFeaturelessText, type Code } from '@iscc-kit/codec';
import { checkArray } from '@iscc-kit/codec/check';
import { wordsOf, type Print, type PrintType } from '@iscc-kit/prints';
import type { IsccRecord } from 'iscc-kit';
import { readCanonicalUnit } from './canonical-unit.ts';
import { readUnits } from './checks.ts';

/** By the header's first byte, which is also the kind. Other units are kept, and not matched. */
const ISO_TYPES = new Map<number, PrintType>([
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
const V1_TYPES = new Map<number, PrintType>([
  [0x00, 'meta'],
  [0x10, 'text'],
  [0x12, 'image'],
  [0x14, 'audio'],
  [0x16, 'video'],
  [0x18, 'mixed'],
  [0x20, 'data'],
  [0x30, 'instance'],
]);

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

const mayBeFeatureless = (type: PrintType) =>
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

/** The Content-Codes of a picture when it is turned, or of a document under the other profile. They serve as queries only. */
export function variantsOf({ variants = [] }: Pick<IsccRecord, 'variants'>): Print[] {
  checkArray('variants', variants);
  return variants.flatMap((variant) => printsOfUnits([variant]));
}
