import { checkArray, checkBoolean, checkOneOf, checkOptions, isObject } from './check.ts';
import type { Code } from './code.ts';
import { withContext } from './fault.ts';
import { combine, readRow } from './parse.ts';

/** The composite of some units, in any order. `wide` asks for the WIDE code of edition `iso`. */
export function compose(
  units: readonly (string | Code)[],
  options: { wide?: boolean } = {},
): string {
  checkArray('units', units);
  checkOptions(options, ['wide']);
  const { wide = false } = options;
  checkBoolean('wide', wide);
  const codes = units.flatMap((unit) => readRow(unit));
  return withContext("These units can't be composed", () => combine(codes, wide)).toString();
}

/** The units of a code, each with all the bits that the text has of it. */
export function decompose(code: string | Code): string[] {
  return unitsOf(code).map(String);
}

const unitsOf = (code: string | Code): Code[] => readRow(code).flatMap((one) => one.units);

/** A code, a list of units, or a record, whose units can be longer than those in its composite. */
export type Coded =
  | string
  | Code
  | readonly (string | Code)[]
  | { readonly units: readonly string[] };

export function unitsIn(coded: Coded): Code[] {
  const isRecord = isObject(coded) && Array.isArray(coded.units) && !('mainType' in coded);
  return [isRecord ? coded.units : coded].flat().flatMap((one) => unitsOf(one as string | Code));
}

/** The units of a file's code, in their order. */
export const UNIT_KINDS = ['meta', 'content', 'data', 'instance'] as const;
export type UnitKind = (typeof UNIT_KINDS)[number];

/** One unit of a record or code, if it has one of that kind. */
export function unitOf(coded: Coded, kind: UnitKind): string | undefined {
  checkOneOf('kind', kind, UNIT_KINDS);
  return unitsIn(coded)
    .find(({ mainType }) => mainType === kind.toUpperCase())
    ?.toString();
}
