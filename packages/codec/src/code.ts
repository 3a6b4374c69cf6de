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

/** The methods are getters, so that they still work when they are passed on alone. */
class Iscc implements Code {
  readonly version: number;
  readonly partial: boolean;
  readonly bits: number;
  readonly edition: Edition;
  readonly mainType: MainType;
  readonly subType: SubType;
  readonly header: Uint8Array;
  readonly body: Uint8Array;
  readonly #text: () => string;
  readonly #units: readonly Code[] | undefined;

  constructor(text: () => string, fields: Fields) {
    this.version = fields.version ?? 0;
    this.partial = fields.partial ?? false;
    this.bits = fields.body.length * 8;
    this.edition = fields.edition;
    this.mainType = fields.mainType;
    this.subType = fields.subType;
    this.header = fields.header;
    this.body = fields.body;
    this.#text = text;
    this.#units = fields.units;
    Object.freeze(this);
  }

  get units(): readonly Code[] {
    return this.#units ?? [this];
  }

  get equals() {
    return (other: Code) => other.toString() === this.#text();
  }

  get toString() {
    return this.#text;
  }

  get toJSON() {
    return this.#text;
  }
}

/** As a function, the text is written only for those who ask for it. */
export const createCode = (text: string | (() => string), fields: Fields): Code =>
  new Iscc(typeof text === 'string' ? () => text : text, fields);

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
