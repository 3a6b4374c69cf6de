import { checkArray, checkBoolean, checkOptions } from './check.ts';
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

export const unitsOf = (code: string | Code): Code[] => readRow(code).flatMap((one) => one.units);
