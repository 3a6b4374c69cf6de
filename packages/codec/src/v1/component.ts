import { checkBytes, checkObject, checkOneOf, invalidArgument, partialOf } from '../check.ts';
import { createCode, type Code, type MainType, type SubType } from '../code.ts';
import { joinComponents, readComponents } from '../components.ts';
import { invalidCode, type Span } from '../fault.ts';
import { checkSymbols, encode, readDigest } from './base58.ts';

/** By header byte. A CONTENT header is one more with the partial content flag. */
const TYPES = new Map<number, [MainType, SubType]>([
  [0x00, ['META', 'NONE']],
  [0x10, ['CONTENT', 'TEXT']],
  [0x12, ['CONTENT', 'IMAGE']],
  [0x14, ['CONTENT', 'AUDIO']],
  [0x16, ['CONTENT', 'VIDEO']],
  [0x18, ['CONTENT', 'MIXED']],
  [0x20, ['DATA', 'NONE']],
  [0x30, ['INSTANCE', 'NONE']],
]);

/** The `v1` component whose body is the first 8 bytes of `digest`. */
export function encodeComponent(
  type: { mainType: MainType; subType?: SubType; partial?: boolean },
  digest: Uint8Array,
): string {
  checkObject('type', type);
  const { mainType, subType = 'NONE' } = type;
  const partial = partialOf({ partial: type.partial });
  const [header] = [...TYPES].find(([, [m, s]]) => m === mainType && s === subType) ?? [];
  if (header === undefined) throw invalidArgument('type', 'one of v1', `${mainType}-${subType}`);
  if (mainType !== 'CONTENT') checkOneOf(`partial of ${mainType}`, partial, [false]);
  checkBytes('digest', digest);
  if (digest.length < 8) throw invalidArgument('digest', 'at least 8 bytes', digest);
  return encode(Uint8Array.of(header + Number(partial), ...digest.subarray(0, 8)));
}

function readComponent(text: string): Code {
  const digest = readDigest(text);
  const [header = 0] = digest;
  const partial = header >> 4 === 1 && header % 2 === 1;
  const [mainType, subType] = TYPES.get(header - Number(partial)) ?? [];
  if (!mainType || !subType) throw invalidCode(`${text.slice(0, 2)} is not a known header`);
  const bytes = { header: digest.slice(0, 1), body: digest.slice(1) };
  return createCode(text, { edition: 'v1', mainType, subType, partial, ...bytes });
}

export function readV1(span: Span): Code[] {
  checkSymbols(span);
  return readComponents(span, readComponent);
}

/** `units` are in order, and no MainType comes twice. */
export function composeV1(units: readonly Code[]): Code {
  const [first] = units;
  if (first?.mainType !== 'META') throw invalidCode('a combination needs the Meta-Code');
  return units.length === 1 ? first : joinComponents('v1', 'ISCC:', units);
}
