import { decompose, IsccError, type Problem } from '@iscc-kit/codec';
import {
  checkArray,
  checkObject,
  checkOneOf,
  checkString,
  invalidArgument,
  isObject,
} from '@iscc-kit/codec/check';
import type { DescriptiveFields } from '@iscc-kit/registry';
import { partPath, type IsccRecord } from 'iscc-kit';
import { checkPassages, thinned } from '@iscc-kit/prints';
import { CATALOG_EDITIONS, checkPath, readUnits, type CatalogEdition } from '../match/checks.ts';

/** What a file can say of itself, and a user can say in its place. In `v1`, an entry shows `name` as `title` and `description` as `extra`. */
export type Metadata = DescriptiveFields &
  Pick<IsccRecord, 'name' | 'description' | 'meta' | 'creator' | 'thumbnail'>;

/** What an entry says of its file's parts. A file that has this is looked inside whenever it is read. */
export interface Inside {
  textField?: string | undefined;
  /** The `containerMark` of its parts, and their number. Both are absent until all are stored. */
  mark?: string | undefined;
  parts?: number | undefined;
  /** The file's name, if a part is named after it, as that of a `.gz` is. */
  filename?: string | undefined;
  /** Why its parts ended early. */
  error?: Failure['error'] | undefined;
}

interface FileFacts {
  /** With `edition`, this is the key. Any name will do; the command uses absolute paths. */
  path: string;
  edition: CatalogEdition;
  /** The file's modification time, in nanoseconds since 1970. */
  modified?: string | undefined;
  /** The third-party plugin that read the file, and is needed to read it again. */
  readBy?: string | undefined;
  /** The profile that the file is read under, if not the default. It holds until another is asked for. */
  profile?: 'sdk' | undefined;
  lookedInside?: Inside | undefined;
  /** For a part: the end of `path` that lies within its file, such as `b.zip!/c.jpg`. */
  part?: string | undefined;
  /** For a part: tells which version of its file it was found in. */
  containerMark?: string | undefined;
  /** The metadata that the user gave. It holds when the file is read again. */
  given?: Metadata | undefined;
}

/** A file's record. Fields that we don't know are kept. */
export interface Entry extends FileFacts, Partial<Omit<IsccRecord, 'edition' | 'units'>> {
  units: string[];
  /** The metadata that the file gave, by which the user's is told from it. An imported record has none until it is read. */
  fromFile?: Metadata | undefined;
  /** The options that overrode detection. They hold when a corrected extractor reads the file again. */
  readAs?: { mediaType?: string; encoding?: string } | undefined;
  /** What the last verification found, and when, in ISO 8601. */
  verified?:
    | { time: string; status: 'ok' | 'modified' | 'corrupt' | 'missing' | 'unreadable' }
    | undefined;
  error?: undefined;
}

/** A file that gave no record. */
export interface Failure extends FileFacts {
  /** `errorOf` gives it with all its fields. */
  error: { code: string; message: string } & Partial<Problem>;
}

export type Item = Entry | Failure;

/** A user may have given a file a field of that name, too. */
export const partIn = (path: string, { part }: Pick<Item, 'part'> = {}) =>
  typeof part === 'string' && path.endsWith(partPath('', part)) ? part : undefined;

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
  checkObject('lookedInside', item.lookedInside ?? {});
  checkPassages(item);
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
