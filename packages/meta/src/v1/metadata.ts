import { IsccError } from '@iscc-kit/codec';
import {
  checkArray,
  checkObject,
  checkOptions,
  checkOneOf,
  checkString,
} from '@iscc-kit/codec/check';
import { invalidArgument } from '@iscc-kit/codec/check';
import { checkJson } from '../json.ts';
import { validateMetadata } from './validate.ts';

/** One entry of extended metadata. It needs `url`, `data` or both. */
export interface MetadataEntry {
  /** Such as `schema.org`. */
  schema?: string;
  /** Such as `application/ld+json`. */
  mediatype?: string;
  url?: string;
  data?: unknown;
}

type CustomFields = Record<`_${string}`, unknown>;

/** The metadata object of the v1 specification. */
export interface BasicMetadata extends CustomFields {
  version?: 1;
  title: string;
  extra?: string;
  tophash?: string;
  meta?: MetadataEntry[];
}

/** What is needed of the record that `identify` gives in edition `v1`. */
interface V1Record {
  readonly edition?: string;
  readonly iscc?: string;
  readonly title?: string;
  readonly extra?: string;
  readonly tophash?: string;
}

/** The metadata to publish with a record's code. The result is valid, or the error lists why not. */
export function buildMetadata(
  record: V1Record,
  options: { entries?: readonly MetadataEntry[]; custom?: Readonly<CustomFields> } = {},
): BasicMetadata {
  checkObject('record', record);
  const { edition = 'v1', iscc, title, extra, tophash } = record;
  checkOneOf('record.edition', edition, ['v1']);
  if (typeof iscc !== 'string')
    throw invalidArgument('record.iscc', 'a code with a Meta-Code', iscc);
  checkString('record.title', title);

  checkOptions(options, ['entries', 'custom']);
  for (const name of Object.keys(options)) {
    checkOneOf("an option's name", name, ['entries', 'custom']);
  }
  const { entries = [], custom = {} } = options;
  checkArray('entries', entries);
  checkJson('entries', entries);
  checkObject('custom', custom);
  checkJson('custom', custom);
  const unmarked = Object.keys(custom).find((name) => !name.startsWith('_'));
  if (unmarked !== undefined) {
    throw invalidArgument("a custom field's name", 'prefixed with an underscore', unmarked);
  }

  const metadata: BasicMetadata = {
    version: 1,
    title,
    ...(extra && { extra }),
    ...(tophash !== undefined && { tophash }),
    ...(entries.length > 0 && { meta: [...entries] }),
    ...custom,
  };
  const problems = validateMetadata(metadata, iscc).map(({ message }) => message);
  if (problems.length === 0) return metadata;
  throw new IsccError('INVALID_ARGUMENT', `The metadata is not valid: ${problems.join('; ')}`);
}
