/** ISCC-SEQ (IEP-0020): the headers and bodies of units, in a row. */
import { checkArray, checkBytes } from './check.ts';
import { concatBytes, UNIT_ORDER, type Code } from './code.ts';
import { invalidCode, withContext } from './fault.ts';
import { readCodes } from './iso/binary.ts';
import { parse } from './parse.ts';

function checkUnits(codes: Code[]): Code[] {
  if (codes.length === 0) throw invalidCode('it needs at least one unit');
  const index = codes.findIndex(({ mainType }) => !UNIT_ORDER.includes(mainType));
  if (index < 0) return codes;
  throw invalidCode(
    `it holds only MainTypes 0 to 4, and item ${index + 1} is ${codes[index]?.mainType}`,
  );
}

export function toSequence(units: readonly (string | Code)[]): Uint8Array {
  checkArray('units', units);
  const codes = units.map((unit) => parse(unit, { edition: 'iso' }));
  withContext("An ISCC-SEQ can't be written", () => checkUnits(codes));
  return concatBytes(codes.flatMap(({ header, body }) => [header, body]));
}

export function fromSequence(bytes: Uint8Array): string[] {
  checkBytes('bytes', bytes);
  return withContext('The bytes are not an ISCC-SEQ', () => checkUnits(readCodes(bytes))).map(
    String,
  );
}
