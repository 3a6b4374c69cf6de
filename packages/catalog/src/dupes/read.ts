/** The codes of each file, from the cache or the pool. */
import type { Outcome } from '@iscc-kit/batch';
import { IsccError, type ErrorCode } from '@iscc-kit/codec';
import type { IsccRecord, Warning } from 'iscc-kit';
import { matchingOptions } from '../sync/reading.ts';
import { missingTools } from '../sync/rules.ts';
import type { Context } from './context.ts';
import type { Facts } from './group.ts';
import type { Listed } from './list.ts';

/** What one reading gave. A damaged or locked file has an error, and still the codes of its bytes. */
interface Reading {
  readonly facts?: Facts;
  /** Of all its bytes, and never only a part of that hash. */
  readonly hash?: string;
  readonly variants?: string[];
  readonly warnings?: readonly Warning[];
  /** `reason` is without the file's name, which may be spelt otherwise next time. */
  readonly error?: { readonly code: ErrorCode; readonly reason: string };
}

export interface ReadFile extends Listed, Pick<Reading, 'variants'> {
  readonly facts: Facts;
  readonly hash: string;
}

/** Other failures may be the machine's, and are tried again. */
const LASTING: readonly string[] = [
  'FILE_DAMAGED',
  'FILE_ENCRYPTED',
  'INVALID_ENCODING',
  'UNSUPPORTED',
];

type Result = Pick<IsccRecord, 'units'> & Partial<IsccRecord>;

function readingOf({ path, result, error }: Outcome<Result>): Reading {
  if (error) return { error: { code: error.code, reason: error.message.replace(`${path}: `, '') } };
  const {
    iscc,
    units,
    untrimmed,
    filesize = 0,
    mediatype,
    mode,
    width,
    height,
    variants,
    warnings,
  } = result;
  const facts = { iscc, units, untrimmed, filesize, mediatype, mode, width, height };
  return { facts, hash: result.datahash ?? result.tophash, variants, warnings };
}

/** Only a file that shares its size can share its bytes. */
function withRivals(files: readonly Listed[]): Listed[] {
  const counts = new Map<number | undefined, number>();
  for (const { status } of files) counts.set(status?.size, (counts.get(status?.size) ?? 0) + 1);
  return files.filter(({ status }) => !status || counts.get(status.size)! > 1);
}

async function* readAll(files: readonly Listed[], onlyBytes: boolean, context: Context) {
  const { pool, signal } = context;
  const inputs = files.map(({ path, error }) => ({ path, error }));
  const { edition = 'iso' } = context.reading;
  const options = { ...matchingOptions(context.reading), variants: edition === 'iso', signal };
  const outcomes = onlyBytes
    ? pool.sumAll(inputs, { wide: true, signal })
    : pool.identifyAll(inputs, options);
  for await (const outcome of outcomes) {
    const reading = readingOf(outcome);
    if (onlyBytes || !outcome.error || /^FILE_(?:NOT_FOUND|UNREADABLE)$/.test(outcome.error.code))
      yield reading;
    else {
      const { value: sum } = await pool
        .sumAll([{ path: outcome.path }], { wide: true, signal })
        .next();
      yield { ...readingOf(sum!), error: reading.error };
    }
  }
}

/** With `onlyBytes`, nothing is decoded. */
export async function readFiles(
  listed: readonly Listed[],
  onlyBytes: boolean,
  context: Context,
): Promise<ReadFile[]> {
  const { cache, circumstances } = context;
  const files = onlyBytes ? withRivals(listed) : listed;
  const keyOf = ({ real, status }: Listed) => [onlyBytes || circumstances, real, status?.stamp];
  const cached = files.map(
    (file) => file.status && (cache.get(keyOf(file)) as Reading | undefined),
  );
  const fresh = readAll(
    files.filter((_, at) => !cached[at]),
    onlyBytes,
    context,
  );

  const read: ReadFile[] = [];
  try {
    for (const [at, file] of files.entries()) {
      const { path } = file;
      const reading = cached[at] ?? (await fresh.next()).value!;
      const { facts, hash, variants, warnings, error } = reading;
      const isLasting = error ? LASTING.includes(error.code) : missingTools(reading).length === 0;
      if (!cached[at] && file.status && hash && isLasting) cache.put(keyOf(file), reading);
      if (error || warnings) {
        context.onNotice({
          path,
          warnings,
          error: error && new IsccError(error.code, `${path}: ${error.reason}`),
        });
      }
      if (facts && hash) read.push({ ...file, facts, hash, variants });
      context.onProgress({ phase: 'reading', path, done: at + 1, total: files.length });
    }
  } finally {
    await fresh.return();
  }
  return read;
}
