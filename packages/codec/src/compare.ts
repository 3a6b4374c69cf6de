import { positionsOfOnes } from './bits.ts';
import type { Code, Edition, MainType, SubType } from './code.ts';
import { unitsIn, type Coded } from './compose.ts';
import { IsccError } from './error.ts';
import { hasFeaturelessText, whyFeatureless } from './featureless.ts';
import { likenessOf, verdictOf, type Likeness, type Verdict } from './verdict.ts';

export interface UnitComparison {
  mainType: MainType;
  subType: SubType;
  a: string;
  b: string;
  /** How many bits both have. */
  bits: number;
  /** The Hamming distance. Absent for Instance-Codes, which are equal or not. */
  distance?: number;
  /** The positions of the bits that differ, from 0. Absent with `distance`. */
  differing?: number[];
  likeness: Likeness;
}

export interface Comparison {
  edition: Edition;
  units: UnitComparison[];
  /** The units for which the other side has none of the same type. */
  unpaired: { a: string[]; b: string[] };
  verdict: Verdict;
  /** The verdict in words for people. They claim no more than a code can know. */
  meaning: string;
}

const typeOf = (unit: Code) =>
  `${unit.mainType}-${unit.subType}${unit.version ? `-V${unit.version}` : ''}`;

function compareUnits(a: Code, b: Code, isTextFeatureless: boolean): UnitComparison {
  const size = Math.min(a.body.length, b.body.length);
  const differing = positionsOfOnes(a.body.slice(0, size).map((byte, at) => byte ^ b.body[at]!));
  const { mainType, subType } = a;
  const pair = { mainType, subType, a: a.toString(), b: b.toString(), bits: size * 8 };
  if (mainType === 'INSTANCE')
    return { ...pair, likeness: differing.length ? 'different' : 'equal' };
  const saysNothing =
    whyFeatureless(a) ?? whyFeatureless(b) ?? (isTextFeatureless && mainType === 'CONTENT');
  const likeness = saysNothing ? 'unknown' : likenessOf(differing.length, pair.bits);
  return { ...pair, distance: differing.length, differing, likeness };
}

const refuse = (reason: string) =>
  new IsccError('NOT_COMPARABLE', `These codes can't be compared: ${reason}`);

function readSide(side: Coded): Code[] {
  const units = unitsIn(side);
  if (units.length === 0) throw refuse('one side has no units');
  if (new Set(units.map(typeOf)).size < units.length)
    throw refuse('one side has two units of a type');
  return units;
}

/** Compares the units of equal type, over the bits that both have. */
export function compare(a: Coded, b: Coded): Comparison {
  const [left, right] = [readSide(a), readSide(b)];
  const [edition = 'iso', other] = new Set([...left, ...right].map((unit) => unit.edition));
  if (other) throw refuse(`they are of two editions, ${edition} and ${other}`);

  const partnerIn = (units: Code[], unit: Code) =>
    units.find((one) => typeOf(one) === typeOf(unit));
  const units = left.flatMap((unit) => {
    const partner = partnerIn(right, unit);
    return partner ? [compareUnits(unit, partner, [a, b].some(hasFeaturelessText))] : [];
  });
  if (units.length === 0) {
    const [these, those] = [left, right].map((side) => side.map(typeOf).join(', '));
    throw refuse(`they have no type of unit in common (${these} against ${those})`);
  }
  const alone = (own: Code[], others: Code[]) =>
    own.filter((u) => !partnerIn(others, u)).map(String);
  const unpaired = { a: alone(left, right), b: alone(right, left) };
  return { edition, units, unpaired, ...verdictOf(units) };
}
