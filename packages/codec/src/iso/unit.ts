import { bitsOf, checkBytes, checkObject, checkOneOf, invalidArgument } from '../check.ts';
import { concatBytes, createCode, UNIT_ORDER } from '../code.ts';
import type { Code, MainType, SubType } from '../code.ts';
import { toBase32 } from './base32.ts';
import { SUB_TYPES, writeHeader } from './header.ts';

type Fields = Pick<Code, 'mainType' | 'subType' | 'header' | 'body'> &
  Partial<Pick<Code, 'version' | 'units'>>;

export function createIsoCode(fields: Fields): Code {
  const { mainType, subType, version, header, body, units } = fields;
  const bytes = concatBytes([header, body]);
  let text: string | undefined;
  const write = () => (text ??= `ISCC:${toBase32(bytes)}`);
  return createCode(write, { edition: 'iso', mainType, subType, version, header, body, units });
}

export function createUnit(mainType: MainType, subType: SubType, body: Uint8Array): Code {
  const header = writeHeader(mainType, subType, body.length / 4 - 1);
  return createIsoCode({ mainType, subType, header, body });
}

/** The `iso` unit whose body is the first `bits` of `digest`. */
export function encodeUnit(
  type: { mainType: MainType; subType?: SubType },
  digest: Uint8Array,
  bits?: number,
): string {
  checkObject('type', type);
  const { mainType, subType = 'NONE' } = type;
  checkOneOf('mainType', mainType, UNIT_ORDER);
  checkOneOf('subType', subType, SUB_TYPES[mainType][0]!);
  checkBytes('digest', digest);
  const size = bitsOf({ bits }) / 8;
  if (digest.length < size) throw invalidArgument('digest', `at least ${size} bytes`, digest);
  return createUnit(mainType, subType, digest.slice(0, size)).toString();
}
