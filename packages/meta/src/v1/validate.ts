import { parse, type Code } from '@iscc-kit/codec';
import { invalidArgument, isObject } from '@iscc-kit/codec/check';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { hashFields, metaId } from './meta-id.ts';

export interface MetadataProblem {
  /** A path such as `meta[0].url`, or `''` for the whole object. */
  field: string;
  message: string;
}

type Rule = [expected: string, test: (value: unknown) => boolean];

const matches = (pattern: RegExp) => (value: unknown) =>
  typeof value === 'string' && pattern.test(value);
const isField = (value: unknown): value is string =>
  typeof value === 'string' && utf8ToBytes(value).length <= 128;
const isTophash = matches(/^[0-9a-fA-F]{64}$/);

const TEXT: Rule = ['a string of at most 128 bytes in UTF-8', isField];

const BASIC = new Map<string, Rule>([
  ['version', ['1', (value) => value === 1]],
  ['title', TEXT],
  ['extra', TEXT],
  ['tophash', ['64 hex digits', isTophash]],
  ['meta', ['an array of one entry or more', (value) => Array.isArray(value) && value.length > 0]],
]);

const ENTRY = new Map<string, Rule>([
  ['schema', ['a string', (value) => typeof value === 'string']],
  ['mediatype', ['a media type', matches(/^[\w!#$&^.+-]+\/[\w!#$&^.+-]+\s*(;.*)?$/)]],
  ['url', ['an absolute URL', matches(/^[A-Za-z][A-Za-z0-9+.-]*:\S+$/)]],
  ['data', ['a value other than null', (value) => value !== null]],
]);

const problem = (field: string, what: string) => ({ field, message: `${field} ${what}` });

const wrong = (field: string, expected: string, value: unknown) => ({
  field,
  message: invalidArgument(field || 'metadata', expected, value).message,
});

function* checkFields(fields: [string, unknown][], rules: Map<string, Rule>, path = '') {
  const remedy = path ? 'put it in data' : "a custom field's name starts with an underscore";
  for (const [name, value] of fields) {
    if (value === undefined) continue;
    const rule = rules.get(name);
    if (!rule) yield problem(path + name, `is not a known field: ${remedy}`);
    else if (!rule[1](value)) yield wrong(path + name, rule[0], value);
  }
}

function checkEntry(entry: unknown, index: number): MetadataProblem[] {
  const path = `meta[${index}]`;
  if (!isObject(entry)) return [wrong(path, 'an object', entry)];
  const isEmpty = entry.url === undefined && entry.data === undefined;
  return [
    ...(isEmpty ? [problem(path, 'needs url or data')] : []),
    ...checkFields(Object.entries(entry), ENTRY, `${path}.`),
  ];
}

/**
 * Normalising a stored title again can change it (`acmeTM`), so it is hashed as it stands. A title
 * stored as it was typed is valid too, because the specification asks only that `meta_id` match.
 */
function* checkMetaCode({ title, extra = '' }: Record<string, unknown>, expected: string) {
  if (!isField(title) || !isField(extra)) return;
  const found = hashFields(title, extra);
  if (found === expected || metaId(title, extra).code === expected) return;
  const gives = extra ? 'and extra give' : 'gives';
  yield problem('title', `${gives} the Meta-Code ${found}, and the code has ${expected}`);
}

function* checkTophash(tophash: unknown, instance: Code | undefined) {
  if (!instance || !isTophash(tophash)) return;
  const front = bytesToHex(instance.body);
  if (String(tophash).toLowerCase().startsWith(front)) return;
  yield problem('tophash', `must start with ${front}, the body of the code's Instance-Code`);
}

/** Everything that is wrong with a code's metadata object. Valid metadata gives an empty array. */
export function validateMetadata(metadata: unknown, code: string | Code): MetadataProblem[] {
  const { units } = parse(code, { edition: 'v1' });
  const meta = units.find((unit) => unit.mainType === 'META');
  const instance = units.find((unit) => unit.mainType === 'INSTANCE');
  if (!meta) throw invalidArgument('code', 'a code with a Meta-Code', code.toString());
  if (!isObject(metadata)) return [wrong('', 'an object', metadata)];

  const basic = Object.entries(metadata).filter(([name]) => !name.startsWith('_'));
  return [
    ...(metadata.title === undefined ? [problem('title', 'is required')] : []),
    ...checkFields(basic, BASIC),
    ...checkMetaCode(metadata, meta.toString()),
    ...checkTophash(metadata.tophash, instance),
    ...(Array.isArray(metadata.meta) ? Array.from(metadata.meta, checkEntry).flat() : []),
  ];
}
