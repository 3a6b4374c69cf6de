import type { MainType, SubType } from '../code.ts';
import { cutOff, invalidCode } from '../fault.ts';

export const MAIN_TYPES: readonly MainType[] = [
  'META',
  'SEMANTIC',
  'CONTENT',
  'DATA',
  'INSTANCE',
  'ISCC',
  'ID',
  'FLAKE',
];

const MODES: readonly SubType[] = ['TEXT', 'IMAGE', 'AUDIO', 'VIDEO', 'MIXED'];

/** The SubTypes of each MainType, by Version. */
export const SUB_TYPES: Record<MainType, readonly (readonly SubType[])[]> = {
  META: [['NONE']],
  SEMANTIC: [MODES],
  CONTENT: [MODES],
  DATA: [['NONE']],
  INSTANCE: [['NONE']],
  ISCC: [[...MODES, 'SUM', 'NONE', 'WIDE']],
  ID: [
    ['PRIVATE', 'BITCOIN', 'ETHEREUM', 'POLYGON'],
    ['REALM_0', 'REALM_1'],
  ],
  FLAKE: [['NONE']],
};

export interface Header {
  readonly mainType: MainType;
  readonly subType: number;
  readonly version: number;
  readonly length: number;
  readonly bytes: Uint8Array;
}

/** A header field of n + 1 nibbles starts with n ones and a zero, and counts from `FIELD_BASES[n]`. */
const FIELD_BASES = [0, 8, 72, 584];

export function readHeader(bytes: Uint8Array): Header {
  let position = 0;
  const take = (count: number) => {
    let value = 0;
    for (const end = position + count; position < end; position++) {
      const byte = bytes[position >> 3];
      if (byte === undefined) throw cutOff('it is cut off: it ends inside a header');
      value = (value << 1) | ((byte >> (7 - (position & 7))) & 1);
    }
    return value;
  };
  const field = () => {
    for (let ones = 0; ones < FIELD_BASES.length; ones++) {
      if (take(1) === 0) return FIELD_BASES[ones]! + take(3 * (ones + 1));
    }
    throw invalidCode('its header has a field that starts with four 1 bits');
  };

  const number = field();
  const mainType = MAIN_TYPES[number];
  if (!mainType) throw invalidCode(`its header has the unknown MainType ${number}`);
  const [subType, version, length] = [field(), field(), field()];
  if (take(position % 8) !== 0) throw invalidCode('its header is not padded with zero bits');
  return { mainType, subType, version, length, bytes: bytes.slice(0, position / 8) };
}

/** Everything that we write has fields under 8, which take a nibble each. */
export function writeHeader(mainType: MainType, subType: SubType, length: number): Uint8Array {
  const subTypes = SUB_TYPES[mainType][0] ?? [];
  return Uint8Array.of((MAIN_TYPES.indexOf(mainType) << 4) | subTypes.indexOf(subType), length);
}

export function subTypeOf({ mainType, subType, version }: Header): SubType {
  const subTypes = SUB_TYPES[mainType][version];
  if (!subTypes) throw invalidCode(`its header has the unknown Version ${version} of ${mainType}`);
  const name = subTypes[subType];
  if (!name) throw invalidCode(`its header has the unknown SubType ${subType} of ${mainType}`);
  return name;
}
