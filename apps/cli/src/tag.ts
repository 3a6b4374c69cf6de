import { dirname } from 'node:path';
import type { Pool } from '@iscc-kit/batch';
import { readWorks } from '@iscc-kit/catalog';
import {
  FIELDS,
  tagFile,
  tagFiles,
  type GivenFields,
  type Tagged,
  type TagOptions,
} from '@iscc-kit/tag';
import { isUrl, STDIN } from './arguments.ts';
import { counted } from './matching.ts';
import { withPool } from './pool.ts';
import {
  fail,
  inform,
  outliveReader,
  print,
  printable,
  printJson,
  reasonOf,
  UsageError,
  warn,
} from './terminal.ts';

export interface TagFlags extends GivenFields, Omit<TagOptions, 'signal'> {
  title?: string;
  extra?: string;
  from?: string;
  encoding?: string;
  plugin?: string[];
  json?: boolean;
}

function fieldsOf({ title, extra, ...flags }: TagFlags): GivenFields {
  const all = { name: title, description: extra, ...flags };
  return Object.fromEntries(
    FIELDS.flatMap((field) => (all[field] === undefined ? [] : [[field, all[field]]])),
  );
}

const optionsOf = ({ output, inPlace, limits }: TagFlags) => ({ output, inPlace, limits });

async function show({ output, record }: Tagged, json?: boolean): Promise<void> {
  warn(output, record.warnings);
  await (json
    ? printJson({ path: output, ...record })
    : print(`${record.iscc}  ${printable(output)}`));
}

async function tagSheet(pool: Pool, sheet: string, flags: TagFlags): Promise<void> {
  const { works, warnings } = await readWorks(pool, sheet, { encoding: flags.encoding });
  warn(sheet, warnings);
  if (flags.inPlace && warnings.some(({ code }) => code === 'ENCODING_GUESSED'))
    return fail('No file is replaced on a guess. Save it as "CSV UTF-8", or give --encoding.');
  const unused = [...new Set(works.flatMap(({ own = {} }) => Object.keys(own)))].filter(Boolean);
  if (unused.length > 0)
    warn(sheet, [{ message: `Files have no place for these columns: ${unused.join(', ')}.` }]);
  // A flag holds for each row whose own cell is empty.
  const jobs = works.map((work) => ({ ...work, given: { ...fieldsOf(flags), ...work.given } }));
  let count = 0;
  for await (const { job, result, error } of tagFiles(pool, jobs, {
    ...optionsOf(flags),
    base: dirname(sheet),
  })) {
    if (result) count++;
    if (result) await show(result, flags.json);
    else {
      fail(`${sheet}, row ${job.row} (${error.subject ?? job.path}): ${reasonOf(error)}`);
      if (flags.json) await printJson({ row: job.row, path: job.path, error });
    }
  }
  inform(`${count} of ${counted(jobs.length, 'file')} tagged.`);
}

export async function tag(file: string | undefined, flags: TagFlags): Promise<void> {
  const { from, output, inPlace } = flags;
  if ((from === undefined) === (file === undefined))
    throw new UsageError('tag takes a file, or else --from.');
  if (output === undefined && !inPlace)
    throw new UsageError('Name the copy with --output, or give --in-place.');
  if (file === STDIN || output === STDIN || isUrl(file ?? ''))
    throw new UsageError('tag reads and writes only files.');
  outliveReader();
  await withPool(flags, async (pool) => {
    if (from !== undefined) return tagSheet(pool, from, flags);
    return show(await tagFile(pool, file!, fieldsOf(flags), optionsOf(flags)), flags.json);
  });
}
