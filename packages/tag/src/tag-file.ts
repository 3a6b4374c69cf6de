import { basename } from 'node:path';
import { toSource } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import {
  checkOptions,
  checkString,
  invalidArgument,
  isObject,
  messageOf,
} from '@iscc-kit/codec/check';
import type { IdentifyOptions, IsccRecord, Kit } from 'iscc-kit';
import { checkTagged, fieldsIn } from './check.ts';
import { FIELDS, type Field, type Fields } from './fields.ts';
import { cannot, damaged, type Original, type Writer } from './format.ts';
import { checkTarget, saveChecked, type Target } from './save.ts';
import { writerFor } from './writers.ts';

/** `meta` may be a JSON object too. */
export type GivenFields = Omit<Fields, 'meta'> & Pick<IdentifyOptions, 'meta'>;

export interface TagOptions extends Target, Pick<IdentifyOptions, 'limits' | 'signal'> {}

export interface Tagged {
  /** The file that was written. */
  readonly output: string;
  /** Its record, with units of 256 bits. */
  readonly record: IsccRecord;
}

export type Reader = Pick<Kit, 'identify' | 'retitle'>;

/** Without those that are undefined. */
function checkedFields(fields: GivenFields): GivenFields {
  checkOptions(fields, FIELDS);
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  for (const [field, value] of given) {
    if (field === 'meta' && isObject(value)) continue;
    checkString(field, value);
    // XML can't hold these, and a zero ends a text in most other formats.
    if (!/\S/.test(value) || /[^\P{Cc}\t\n\r]|\p{Cs}|[\ufffe\uffff]/u.test(value))
      throw invalidArgument(field, 'a text that is not empty, without control characters', value);
  }
  if (given.length === 0) throw new IsccError('INVALID_ARGUMENT', 'There is no field to write.');
  return Object.fromEntries(given);
}

async function writerOf(
  { mediatype, warnings = [] }: IsccRecord,
  fields: GivenFields,
): Promise<Writer> {
  const lack = warnings.find(({ code }) => code === 'PLUGIN_MISSING' || code === 'TOOL_MISSING');
  if (lack)
    throw new IsccError('INCOMPLETE', `The new file couldn't be checked. ${lack.reason}`, {
      remedy: lack.remedy,
    });
  const writer = await writerFor(mediatype);
  if (!writer)
    throw cannot(`no metadata is written into ${mediatype ?? 'a file of an unknown type'}`);
  const unheld = (Object.keys(fields) as Field[]).filter((field) => !writer.places[field]);
  if (unheld.length > 0) throw cannot(`${mediatype} has no place for ${unheld.join(' or ')}`);
  return writer;
}

async function piecesOf(writer: Writer, file: Original, fields: Fields, shown: Fields) {
  try {
    return await writer.write(file, fields, shown);
  } catch (cause) {
    // A size or an offset that leads past the end, or a library's own complaint.
    throw cause instanceof IsccError
      ? cause
      : damaged(`its structure can't be followed (${messageOf(cause)})`, cause);
  }
}

async function tag(
  kit: Reader,
  path: string,
  given: GivenFields,
  options: TagOptions,
): Promise<Tagged> {
  const { limits, signal } = options;
  const reading = { bits: 256, limits, signal };
  const { output, record } = await saveChecked(path, options, async (file, save) => {
    const { mediatype: mediaType } = await kit.identify(toSource(path), {
      ...reading,
      units: ['meta'],
    });
    // Without a file name, a record has only what the file says.
    const read = (one: string) =>
      kit.identify(toSource(one), { ...reading, mediaType, filename: '' });
    const before = await read(path);
    const writer = await writerOf(before, given);
    const { name, description, meta } = given;
    const titled = await kit.retitle(before, {
      name: name ?? before.name ?? basename(path),
      description,
      meta,
    });
    const fields = { ...given, ...(meta !== undefined && { meta: titled.meta }) } as Fields;
    const after = await read(await save(await piecesOf(writer, file, fields, fieldsIn(before))));
    // A record has a long name or description cut, as the Meta-Code takes it.
    const cut = { name: (name ?? before.name) && titled.name, description: titled.description };
    checkTagged(before, after, { ...fieldsIn(before), ...fields, ...cut });
    return after;
  });
  // Without a title in it, its Meta-Code comes from the name that it has only now.
  return { output, record: record.name ? record : await kit.identify(toSource(output), reading) };
}

/**
 * Writes a copy of a file with these fields, or replaces the file. The new one is read back, and kept only if the
 * fields return and its Content-Code is the same. `kit` may be a pool.
 */
export async function tagFile(
  kit: Reader,
  path: string,
  fields: GivenFields,
  options: TagOptions,
): Promise<Tagged> {
  checkString('path', path);
  checkOptions(options, ['output', 'inPlace', 'limits', 'signal']);
  checkTarget(options);
  try {
    return await tag(kit, path, checkedFields(fields), options);
  } catch (error) {
    const isOfOutput = error instanceof IsccError && error.code === 'FILE_UNWRITABLE';
    throw error instanceof IsccError && !isOfOutput
      ? IsccError.from(error, { subject: path })
      : error;
  }
}
