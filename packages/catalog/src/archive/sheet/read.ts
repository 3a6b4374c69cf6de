/** From a spreadsheet to works. */
import { dirname, isAbsolute, sep } from 'node:path';
import { isKind, splitPart, toSource } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import type { Kit, ReadSettings, Warning } from 'iscc-kit';
import type { Metadata } from '../entry.ts';
import { isFact } from '../given/fields.ts';
import { LISTED_FACTS, TEXT_FIELDS, unescaped } from './columns.ts';

export interface Work {
  readonly path: string;
  readonly given?: Metadata | undefined;
  /** The user's own fields. */
  readonly own?: Readonly<Record<string, unknown>> | undefined;
  /** Answers a collision: another entry with its title is the same work. */
  readonly isSameWork?: boolean | undefined;
  /** As the spreadsheet counts it. */
  readonly row?: number | undefined;
  /** What is wrong with its row. */
  readonly error?: IsccError | undefined;
}

const SAME_WORK = 'same work';
const METADATA: readonly string[] = [...TEXT_FIELDS, 'meta'];
const KNOWN = new Map<string, string>([
  ...['path', SAME_WORK, ...METADATA, ...LISTED_FACTS].map((name) => [name, name] as const),
  ['file', 'path'],
  ['title', 'name'],
  ['extra', 'description'],
  ['licence', 'license'],
]);

/** What Excel makes of an ISBN in a column of numbers. The digits are lost. */
const ROUNDED = /^\d[.,]\d+E\+\d\d$/;

const TIME = /^\d{4}-\d\d-\d\dT[\d:.]+Z$/;

const invalid = (reason: string, remedy?: string) =>
  new IsccError('INVALID_ARGUMENT', reason, { remedy });

const fieldOf = (heading: string) =>
  KNOWN.get(heading.toLowerCase().replace(/[-_]/, ' ')) ?? heading;

/** The field of each column. `''` is a column without a heading. */
function fieldsOf(headings: readonly string[]): string[] {
  const fields = headings.map(fieldOf);
  if (!fields.includes('path')) throw invalid('Its first row has no column "path".');
  for (const [at, field] of fields.entries()) {
    if (field !== '' && fields.indexOf(field) < at)
      throw invalid(
        `The columns "${headings[fields.indexOf(field)]}" and "${headings[at]}" are one field.`,
        'Remove one',
      );
    if (!KNOWN.has(field) && field !== 'part' && (isFact(field) || field === 'thumbnail'))
      throw invalid(
        `The column "${field}" has the name of something that is read from the file.`,
        'Rename it',
      );
  }
  return fields;
}

/** A relative path starts at the spreadsheet's folder or, failing that, at the current one. */
function locate(path: string, folder: string): string {
  const spellings = [path, path.replaceAll('\\', '/')];
  const places = isAbsolute(path)
    ? [path]
    : [...spellings.map((one) => folder + sep + one), ...spellings];
  return places.find((one) => isKind(one, 'isFile') || splitPart(one)) ?? path;
}

function faultIn(
  pairs: readonly (readonly [string, string])[],
  cells: ReadonlyMap<string, string>,
) {
  const [, rounded] = pairs.find(([, cell]) => ROUNDED.test(cell)) ?? [];
  if (cells.has('')) return invalid(`The cell "${cells.get('')}" has no heading.`);
  if (!cells.has('path')) return invalid('It has no path.');
  if (rounded)
    return invalid(
      `A spreadsheet has rounded the number ${rounded}.`,
      'Format its column as text, and enter it again',
    );
  if (!/^(?:yes|no|true|false|[01xyn])$/i.test(cells.get(SAME_WORK) ?? 'no'))
    return invalid(`"${SAME_WORK}" must be yes or no.`);
  if (cells.has('registered') && !TIME.test(cells.get('registered')!))
    return invalid('"registered" must be a time as the catalog writes it.', 'Rename the column');
  return undefined;
}

function workOf(row: readonly string[], fields: readonly string[], folder: string): Work {
  const pairs = row.flatMap((cell, at) =>
    cell === '' ? [] : [[fields[at] ?? '', unescaped(cell)] as const],
  );
  const cells = new Map(pairs);
  return {
    path: locate(cells.get('path') ?? '', folder),
    given: Object.fromEntries(pairs.filter(([field]) => METADATA.includes(field))),
    own: Object.fromEntries(pairs.filter(([field]) => !KNOWN.has(field))),
    isSameWork: /^(?:yes|true|[1xy])$/i.test(cells.get(SAME_WORK) ?? ''),
    error: faultIn(pairs, cells),
  };
}

/** A CSV file with a row of headings, and a row for each work. An empty cell says nothing. `kit` may be a pool. */
export async function readWorks(
  kit: Pick<Kit, 'extractText'>,
  file: string,
  { encoding }: Pick<ReadSettings, 'encoding'> = {},
): Promise<{ works: Work[]; warnings: Warning[] }> {
  const { default: papa } = await import('papaparse');
  const { text, warnings = [] } = await kit.extractText(toSource(file), {
    mediaType: 'text/csv',
    encoding,
  });
  // Some programs name the separator in a first line, which Excel doesn't count.
  const [hint = '', named] = /^\ufeff?sep=(.)\r?\n/i.exec(text) ?? [];
  const table = text.slice(hint.length).replace(/\r\n?/g, '\n');
  // The headings decide, since titles are full of commas.
  const givesPath = (delimiter: string) =>
    papa
      .parse<string[]>(table.replace(/^[\s,;]*\n/, ''), { delimiter, preview: 1 })
      .data[0]?.some((heading) => fieldOf(heading.trim()) === 'path');
  const { data, errors } = papa.parse<string[]>(table, {
    delimiter: named ?? [',', ';', '\t'].find(givesPath) ?? ',',
    transform: (cell) => cell.trim(),
  });
  try {
    const [broken] = errors;
    if (broken) throw invalid(`Row ${(broken.row ?? 0) + 1} has a quotation mark out of place.`);
    const [head, ...rows] = [...data.entries()].filter(([, row]) => row.some(Boolean));
    const fields = fieldsOf(head?.[1] ?? []);
    const works = rows.map(([at, row]) => ({ ...workOf(row, fields, dirname(file)), row: at + 1 }));
    return { works, warnings };
  } catch (error) {
    throw error instanceof IsccError ? IsccError.from(error, { subject: file }) : error;
  }
}
