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

const HIDDEN = Symbol('hidden');
type Whole = Code & { readonly [HIDDEN]: { text: () => string; units?: readonly Code[] } };

/**
 * On a prototype, the methods stay out of the way when a code is logged or compared. All codes share
 * it, which is quick, and as getters the methods still work when they are passed on alone.
 */
const METHODS: object & ThisType<Whole> = {
  get units() {
    return this[HIDDEN].units ?? [this];
  },
  get equals() {
    return (other: Code) => other.toString() === this[HIDDEN].text();
  },
  get toString() {
    return this[HIDDEN].text;
  },
  get toJSON() {
    return this[HIDDEN].text;
  },
};

/** As a function, the text is written only for those who ask for it. */
export function createCode(written: string | (() => string), fields: Fields): Code {
  const text = typeof written === 'string' ? () => written : written;
  const { edition, mainType, subType, header, body, version = 0, partial = false, units } = fields;
  const values = {
    version,
    partial,
    bits: body.length * 8,
    edition,
    mainType,
    subType,
    header,
    body,
  };
  const code = Object.assign(Object.create(METHODS) as Code, values);
  return Object.freeze(Object.defineProperty(code, HIDDEN, { value: { text, units } }));
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

/** Units stand in this order in every edition. */
export const UNIT_ORDER: readonly MainType[] = ['META', 'SEMANTIC', 'CONTENT', 'DATA', 'INSTANCE'];
