import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { Pool } from '@iscc-kit/batch';
import { decodeLines } from '@iscc-kit/batch/internal/paths';
import { compare, IsccError, type Likeness, type UnitComparison } from '@iscc-kit/codec';
import { messageOf } from '@iscc-kit/codec/check';
import { parseChecksumLine, type Checksum } from '@iscc-kit/codec/checksum';
import { createRespeller } from '@iscc-kit/batch/internal/spellings';
import { STDIN } from './arguments.ts';
import { runIn, runTree, type Batch } from './batch.ts';
import { withPool } from './pool.ts';
import { createPathFinder } from './printed-paths.ts';
import { fail, inform, outliveReader, paint, print, printable, printJson } from './terminal.ts';
import { run } from './io.ts';

export interface CheckFlags {
  quiet?: boolean;
  status?: boolean;
  ignoreMissing?: boolean;
  json?: boolean;
}

const DATA_IS: Record<Likeness, string> = {
  equal: 'nearly the same',
  near: 'nearly the same',
  similar: 'similar',
  different: 'different',
  unknown: 'different',
};

function describeChange({ distance = 0, bits, likeness }: UnitComparison): string {
  const percent = Math.round((100 * (bits - distance)) / bits);
  return `data ${DATA_IS[likeness]}, similarity ${percent}%: ${distance} of ${bits} bits differ`;
}

const GEN_LINE = /^\s*ISCC:\S+ {2}/;

function parseLine(line: string, findPaths: (printed: string) => string[]): Checksum | undefined {
  const entry = parseChecksumLine(line);
  if (!entry || !GEN_LINE.test(line)) return entry;
  const [path = entry.path, ...others] = findPaths(entry.path);
  if (others.length === 0) return { ...entry, path };
  const message = `several files are printed as ${entry.path}. The lines of iscc sum tell them apart.`;
  throw new IsccError('INVALID_ARGUMENT', message);
}

/** A line that can't be read is a file that isn't checked, so it fails the run. */
async function readList(list: string, complain: (message: string) => void): Promise<Checksum[]> {
  let lines: string[];
  try {
    lines = decodeLines(await (list === STDIN ? buffer(run.io.stdin) : readFile(list)));
  } catch (error) {
    complain(`${list}: The list can't be read: ${messageOf(error)}`);
    return [];
  }
  const faults: string[] = [];
  const findPaths = createPathFinder();
  const entries = lines.flatMap((line, index) => {
    try {
      return parseLine(line, findPaths) ?? [];
    } catch (error) {
      if (!(error instanceof IsccError)) throw error;
      faults.push(`${list}, line ${index + 1}: ${error.message}`);
      return [];
    }
  });
  if (entries.length > 0) faults.forEach((fault) => complain(fault));
  else complain(`${list}: It has no checksum lines.${faults[0] ? ` ${faults[0]}` : ''}`);
  return entries;
}

const isTree = ({ path }: { path: string }) => path.endsWith('/');

/** The outcome for each entry, in their order. The pool reads the files, and this process the trees. */
async function* sumsOf(pool: Pool, batch: Batch<'sum'>, entries: Checksum[]) {
  const inputs = entries.map(({ path, code }) => ({
    path,
    options: { wide: code.subType === 'WIDE' },
  }));
  const files = runIn(
    pool,
    batch,
    inputs.filter((input) => !isTree(input)),
  );
  try {
    for (const input of inputs) {
      if (isTree(input)) yield runTree({ ...batch, options: input.options }, input.path);
      else yield (await files.next()).value!;
    }
  } finally {
    await files.return();
  }
}

export async function check(
  batch: Batch<'sum'>,
  lists: string[],
  flags: CheckFlags,
): Promise<void> {
  const complain = (error: string | IsccError) =>
    flags.status ? void (run.status = 1) : fail(error);
  outliveReader();
  const entries: Checksum[][] = [];
  for (const list of lists) entries.push(await readList(list, complain));
  const respell = createRespeller();
  const expected = entries.flat().map((entry) => ({ ...entry, path: respell(entry.path) }));

  const counts = { ok: 0, changed: 0, unreadable: 0 };
  let index = 0;
  await withPool(batch, async (pool) => {
    for await (const { path, result, error } of sumsOf(pool, batch, expected)) {
      const { code } = expected[index++]!;
      if (flags.ignoreMissing && error?.code === 'FILE_NOT_FOUND') continue;
      if (error) complain(error);
      const units = result ? compare(code, result.units).units : [];
      const status = error
        ? 'unreadable'
        : units.every((u) => u.likeness === 'equal')
          ? 'ok'
          : 'changed';
      counts[status]++;
      if (flags.status || (flags.quiet && status === 'ok')) continue;

      const [data] = units;
      const outcome =
        status === 'ok'
          ? paint('green', 'OK')
          : `${paint('red', 'FAILED')} ${data ? `(${describeChange(data)})` : 'open or read'}`;
      if (flags.json)
        await printJson({
          path,
          status,
          distance: data?.distance,
          bits: data?.bits,
          error,
        });
      else await print(`${printable(path)}: ${outcome}`);
    }
  });

  const { ok, changed, unreadable } = counts;
  if (expected.length > 0 && ok + changed + unreadable === 0)
    complain('None of the files is there.');
  if (changed + unreadable === 0) return;
  run.status = 1;
  if (!flags.status) inform(`${ok} OK, ${changed} changed, ${unreadable} unreadable`);
}
