import { decompose, IsccError, parse, type Code } from '@iscc-kit/codec';
import {
  checkArray,
  checkObject,
  checkOneOf,
  checkString,
  invalidArgument,
  isObject,
} from '@iscc-kit/codec/check';
import type { DescriptiveFields } from '@iscc-kit/registry';
import type { IsccRecord } from 'iscc-kit';
import { checkTimeline, isSimprint, thinned, type Timeline } from './clips/timeline.ts';

export type CatalogEdition = 'iso' | 'v1';
export const CATALOG_EDITIONS: readonly CatalogEdition[] = ['iso', 'v1'];

/** What a file can say of itself, and a user can say in its place. In `v1`, an entry shows `name` as `title` and `description` as `extra`. */
export type Metadata = DescriptiveFields &
  Pick<IsccRecord, 'name' | 'description' | 'meta' | 'creator' | 'thumbnail'>;

interface FileFacts {
  /** With `edition`, this is the key. Any name will do; the command uses absolute paths. */
  path: string;
  edition: CatalogEdition;
  /** The file's modification time, in nanoseconds since 1970. */
  modified?: string;
  /** The third-party plugin that read the file, and is needed to read it again. */
  readBy?: string;
  /** The profile that the file is read under, if not the default. It holds until another is asked for. */
  profile?: 'sdk';
  /** The metadata that the user gave. It holds when the file is read again. */
  given?: Metadata;
}

/** A file's record. Fields that we don't know are kept. */
export interface Entry extends FileFacts, Partial<Omit<IsccRecord, 'edition' | 'units'>> {
  units: string[];
  /** The metadata that the file gave, by which the user's is told from it. An imported record has none until it is read. */
  fromFile?: Metadata;
  /** A video's prints of each second, by which its clips are found. */
  timeline?: Timeline;
  /** The options that overrode detection. They hold when a corrected extractor reads the file again. */
  readAs?: { mediaType?: string; encoding?: string };
  /** What the last verification found, and when, in ISO 8601. */
  verified?: { time: string; status: 'ok' | 'modified' | 'corrupt' | 'missing' | 'unreadable' };
  error?: undefined;
}

/** A file that gave no record. */
export interface Failure extends FileFacts {
  error: { code: string; message: string };
}

export type Item = Entry | Failure;

/** Lone surrogates from U+DC80 stand for the bytes of a name that isn't UTF-8, so they are allowed. */
export function checkPath(path: unknown): asserts path is string {
  if (typeof path !== 'string' || path === '') throw invalidArgument('path', 'a name', path);
}

export function checkFeatures(features: unknown): void {
  const isList = (list: unknown, length: number, test: (value: unknown) => boolean) =>
    Array.isArray(list) && list.length === length && list.every(test);
  const isValid = (set: unknown) => {
    if (!isObject(set) || !Array.isArray(set.simprints)) return false;
    const { length } = set.simprints;
    // iscc-sdk gives scenes no offsets.
    const places =
      set.subtype === 'video'
        ? [set.offsets ?? set.sizes, set.sizes].every((list) =>
            isList(list, length, Number.isFinite),
          )
        : [set.offsets, set.sizes].every((list) => isList(list, length, Number.isInteger));
    return places && isList(set.simprints, length, isSimprint);
  };
  if (features !== undefined && !(Array.isArray(features) && features.every(isValid))) {
    throw invalidArgument('features', 'sets of 256-bit simprints with offsets and sizes', features);
  }
}

function checkOptional(item: Record<string, unknown>): void {
  const { given = {}, fromFile = {}, warnings = [], filesize = 0 } = item;
  for (const [key, metadata] of Object.entries({ given, fromFile })) {
    checkObject(key, metadata);
    const { name, description } = metadata as Metadata;
    checkString(`${key}.name`, name ?? '');
    checkString(`${key}.description`, description ?? '');
  }
  for (const key of ['modified', 'readBy', 'iscc', 'name', 'title', 'description', 'extra']) {
    if (item[key] !== undefined) checkString(key, item[key]);
  }
  if (!Number.isInteger(filesize)) throw invalidArgument('filesize', 'a whole number', filesize);
  checkArray('warnings', warnings);
  for (const warning of warnings as unknown[]) checkObject('a warning', warning);
  if (item.untrimmed !== undefined) readUnits([item.untrimmed as string]);
  if (item.profile !== undefined) checkOneOf('profile', item.profile, ['sdk']);
  checkFeatures(item.features);
  checkTimeline(item.timeline);
}

/** The units in some codes of any spelling, if they can be those of one file. */
export function readUnits(texts: readonly string[]): Code[] {
  checkArray('units', texts);
  const codes: Code[] = [];
  for (const text of texts) codes.push(...parse(text).units);
  for (const [at, code] of codes.entries()) {
    checkOneOf("the units' edition", code.edition, CATALOG_EDITIONS);
    if (code.edition !== codes[0]!.edition) throw invalidArgument('units', 'of one edition', texts);
    if (code.bits < 64) throw invalidArgument('a unit', 'of at least 64 bits', code.toString());
    if (codes.findIndex(({ mainType }) => mainType === code.mainType) < at) {
      throw invalidArgument('units', 'of different MainTypes', texts);
    }
  }
  return codes;
}

/** The canonical units of a record, or failing that of its composite. */
function unitsOf({ units, iscc }: Record<string, unknown>) {
  const codes = readUnits((units ?? (typeof iscc === 'string' ? decompose(iscc) : [])) as string[]);
  if (!codes[0]) throw invalidArgument('units', 'one or more codes', units);
  return {
    edition: codes[0].edition as CatalogEdition,
    units: codes.map((code) => code.toString()),
  };
}

/** Checks an item from outside, such as a line of `iscc gen --json`, and fills in what it implies. */
export function toItem(item: unknown): Item {
  if (!isObject(item)) throw invalidArgument('an entry', 'an object', item);
  const { path, error } = item;
  checkPath(path);
  checkOptional(item);
  if (error === undefined) {
    const { edition, units } = unitsOf(item);
    if ((item.edition ?? edition) === edition)
      return thinned<Entry>({ ...item, path, edition, units });
    throw new IsccError(
      'INVALID_ARGUMENT',
      `edition must be that of the units, which is ${edition}`,
    );
  }
  const { edition = 'iso' } = item;
  checkOneOf('edition', edition, CATALOG_EDITIONS);
  if (!isObject(error) || typeof error.code !== 'string' || typeof error.message !== 'string') {
    throw invalidArgument('error', '{ code, message }', error);
  }
  return { ...item, path, edition, error: error as Failure['error'] };
}
