export type Edition = 'iso' | 'v1' | 'draft';

export type MainType =
  | 'META'
  | 'SEMANTIC'
  | 'CONTENT'
  | 'DATA'
  | 'INSTANCE'
  | 'ISCC'
  | 'ID'
  | 'FLAKE';

export type SubType =
  | 'NONE'
  | 'TEXT'
  | 'IMAGE'
  | 'AUDIO'
  | 'VIDEO'
  | 'MIXED'
  | 'SUM'
  | 'WIDE'
  | 'PRIVATE'
  | 'BITCOIN'
  | 'ETHEREUM'
  | 'POLYGON'
  | 'REALM_0'
  | 'REALM_1'
  /** The first draft numbers content types without naming them. */
  | `TYPE_${number}`;

/** One unit, or several put together (MainType `ISCC`), of any edition. */
export interface Code {
  readonly edition: Edition;
  readonly mainType: MainType;
  readonly subType: SubType;
  /** The Version field of an `iso` header; 0 in the other editions. */
  readonly version: number;
  /** The partial content flag of `v1`. */
  readonly partial: boolean;
  /** The length of the body. */
  readonly bits: number;
  /** Empty for several `v1` or `draft` components, which each keep their own. */
  readonly header: Uint8Array;
  readonly body: Uint8Array;
  /** The units of a composite. A unit lists itself. */
  readonly units: readonly Code[];
  equals(other: Code): boolean;
  /** The canonical text. */
  toString(): string;
  toJSON(): string;
}

type Fields = Pick<Code, 'edition' | 'mainType' | 'subType' | 'header' | 'body'> &
  Partial<Pick<Code, 'version' | 'partial' | 'units'>>;

export function createCode(text: string, { units, ...fields }: Fields): Code {
  const methods = {
    get units() {
      return units ?? [code];
    },
    equals: (other: Code) => other.toString() === text,
    toString: () => text,
    toJSON: () => text,
  };
  const values = { version: 0, partial: false, bits: fields.body.length * 8, ...fields };
  // On the prototype, the methods stay out of the way when a code is logged or compared.
  const code: Code = Object.freeze(Object.assign(Object.create(methods) as typeof methods, values));
  return code;
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  return Uint8Array.from(parts.flatMap((part) => [...part]));
}

/** Units stand in this order in every edition. */
export const UNIT_ORDER: readonly MainType[] = ['META', 'SEMANTIC', 'CONTENT', 'DATA', 'INSTANCE'];
