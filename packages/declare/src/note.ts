/** The note that declares a work (IEP-0013). */
import { compose, encodeUnit, IsccError, parse } from '@iscc-kit/codec';
import { checkArray, checkObject, checkOptions, invalidArgument } from '@iscc-kit/codec/check';
import { bytesToHex, hexToBytes, randomBytes } from '@noble/hashes/utils.js';
import { invalid, type JsonObject } from './json.ts';
import type { Key } from './keys.ts';
import { sign, type Signature } from './signature.ts';

const SCHEMA = 'http://purl.org/iscc/schema/iscc-note-0.8.0.json';
const MEMBERS = '$schema iscc_code datahash nonce units timestamp metahash gateway signature'.split(
  ' ',
);
const LARGEST = 8192;
const HASH = /^1e20[\da-f]{64}$/;

export interface Note {
  readonly $schema: string;
  readonly iscc_code: string;
  readonly datahash: string;
  readonly nonce: string;
  readonly units?: readonly string[];
  readonly timestamp?: string;
  readonly metahash?: string;
  readonly gateway?: string;
  readonly signature: Signature;
}

/** What a note takes from a record, whose units must have 256 bits. */
export interface Declarable {
  readonly iscc?: string | undefined;
  readonly units: readonly string[];
  readonly datahash?: string | undefined;
  readonly metahash?: string | undefined;
  readonly warnings?: readonly { readonly code: string }[] | undefined;
}

export const isNote = (document: JsonObject) => document.$schema === SCHEMA;

export const hubIdOf = ({ nonce }: Note) => Number.parseInt(nonce.slice(0, 3), 16);

const instanceOf = (datahash: string) =>
  encodeUnit({ mainType: 'INSTANCE', subType: 'NONE' }, hexToBytes(datahash.slice(4)), 256);

const matches = (value: unknown, pattern: RegExp) =>
  typeof value === 'string' && pattern.test(value);

function isGateway(text: unknown): boolean {
  const url = String(text).replace(/\{(?:iscc_id|iscc_code|datahash)\}/g, 'x');
  return /^https:\/\/[^\s/?#@{}]+(?:\/[^\s?#{}]*)?$/.test(url) && URL.canParse(url);
}

/** Throws unless a hub could take it. Its signature is another matter. */
export function checkNote(note: JsonObject): asserts note is JsonObject & Note {
  const { iscc_code: code, datahash, nonce, units, metahash, gateway } = note;
  const other = Object.keys(note).find((member) => !MEMBERS.includes(member));
  if (!isNote(note) || other !== undefined)
    throw invalid(`It is no note of ${SCHEMA}, or has other members.`);
  if (!matches(nonce, /^[\da-f]{32}$/)) throw invalid('Its nonce must be 32 hex digits.');
  if (!matches(datahash, HASH) || (metahash !== undefined && !matches(metahash, HASH)))
    throw invalid('Its hashes must be BLAKE3 multihashes in hex.');
  if (gateway !== undefined && !isGateway(gateway))
    throw invalid(
      'A gateway must be an https URL without user, query or fragment. It may hold {iscc_id}, {iscc_code} and {datahash}.',
    );
  const own =
    units === undefined ? parse(String(code)).units.slice(0, -1).map(String) : (units as string[]);
  if (
    units !== undefined &&
    !(Array.isArray(units) && own.every((unit) => parse(unit).bits === 256))
  )
    throw invalid('Its units must have 256 bits.');
  const isWide = parse(String(code)).subType === 'WIDE';
  if (compose([...own, instanceOf(datahash as string)], { wide: isWide }) !== code)
    throw invalid("Its units and its datahash don't make its code.");
  if (new TextEncoder().encode(JSON.stringify(note)).length > LARGEST)
    throw invalid(`It has over ${LARGEST} bytes.`);
}

/** A signed note for one hub. It has the record's codes and hashes, and none of its metadata. */
export function noteOf(
  record: Declarable,
  key: Key,
  options: { hubId: number; gateway?: string | undefined },
): Note {
  checkObject('record', record);
  checkArray('record.units', record.units);
  checkOptions(options, ['hubId', 'gateway']);
  const { hubId, gateway } = options;
  if (!Number.isInteger(hubId) || hubId < 0 || hubId > 0xfff)
    throw invalidArgument('hubId', 'from 0 to 4095', hubId);
  const { iscc, units, datahash, metahash } = record;
  if (!iscc || !datahash)
    throw invalid('Only a record of edition iso with a composite code can be declared.');
  // A declaration can't be taken back.
  const lack = record.warnings?.find(
    ({ code }) => code === 'TOOL_MISSING' || code === 'PLUGIN_MISSING',
  );
  if (lack)
    throw new IsccError(
      'INCOMPLETE',
      "A record that lacks a unit for want of a tool isn't declared.",
    );
  const note = sign(
    {
      $schema: SCHEMA,
      iscc_code: iscc,
      datahash,
      ...(metahash && { metahash }),
      nonce: hubId.toString(16).padStart(3, '0') + bytesToHex(randomBytes(15)).slice(1),
      ...(gateway !== undefined && { gateway }),
      units: units.filter((unit) => parse(unit).mainType !== 'INSTANCE'),
    },
    key,
  );
  checkNote(note);
  return note;
}
