/** The codes of each file, from the cache or the pool. */
import type { Outcome } from '@iscc-kit/batch';
import { IsccError, type ErrorFields } from '@iscc-kit/codec';
import type { Warning } from 'iscc-kit';
import { matchingOptions, missingTools } from '../common/reading.ts';
import { codesIn, type CodedFile, type Codes } from '../match/groups/coded-file.ts';
import type { DupesSettings } from './settings.ts';
import type { Facts } from '../match/groups/group.ts';
import type { Listed } from './list.ts';
import { sharing } from './sharing.ts';
import { sift } from './sift.ts';

export type ReadFile = CodedFile & Pick<Listed, 'real'>;

/** What one reading gave. A damaged or locked file has an error, and still the codes of its bytes. */
interface ReadResult {
  readonly facts?: Facts;
  /** Of all its bytes, and never only a part of that hash. */
  readonly hash?: string;
  readonly variants?: string[];
  readonly warnings?: readonly Warning[];
  readonly error?: ErrorFields;
}

/** Other failures may be the machine's, and are tried again. */
const LASTING: readonly string[] = [
  'FILE_DAMAGED',
  'FILE_ENCRYPTED',
  'INVALID_ENCODING',
  'UNSUPPORTED',
];

function readingOf({ result, error }: Outcome<Codes>): ReadResult {
  if (error) return { error: error.toJSON() };
  return { ...codesIn(result), warnings: result.warnings };
}

/** Only a file that shares its size can share its bytes. `known` has the sieve's readings. */
async function withRivals(listed: readonly Listed[], settings: DupesSettings) {
  const groups = sharing(listed, (file) => file.status?.size ?? file);
  const rivals = new Set(groups.flat());
  const files = listed.filter((file) => !file.status || rivals.has(file));
  // A pipe can't be sampled, and may have the bytes of any of them.
  const hasPipe = files.some(({ status, error }) => !status && !error);
  return { files, known: await sift(hasPipe ? [] : groups, settings) };
}

async function* readAll(files: readonly Listed[], onlyBytes: boolean, settings: DupesSettings) {
  const { pool, signal } = settings;
  const inputs = files.map(({ path, error }) => ({ path, error }));
  const { edition = 'iso' } = settings.reading;
  const options = { ...matchingOptions(settings.reading), variants: edition === 'iso', signal };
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

const byRealPath = (a: ReadFile, b: ReadFile) => (a.real < b.real ? -1 : 1);

/** With `onlyBytes`, nothing is decoded, and files that have no twin are left out. `failed` counts those that gave nothing. */
export async function readFiles(
  listed: readonly Listed[],
  onlyBytes: boolean,
  settings: DupesSettings,
): Promise<{ read: ReadFile[]; failed: number }> {
  const { cache, cacheKey } = settings;
  const { files, known } = onlyBytes ? await withRivals(listed, settings) : { files: listed };
  const keyOf = ({ real, status }: Listed) => [onlyBytes || cacheKey, real, status?.stamp];
  const cached = files.map<ReadResult | undefined>(
    (file) =>
      known?.get(file.real) ?? (file.status && (cache.get(keyOf(file)) as ReadResult | undefined)),
  );
  const fresh = readAll(
    files.filter((_, at) => !cached[at]),
    onlyBytes,
    settings,
  );

  const read: ReadFile[] = [];
  let failed = 0;
  try {
    for (const [at, file] of files.entries()) {
      const { path } = file;
      const reading = cached[at] ?? (await fresh.next()).value!;
      const { facts, hash, variants, warnings, error } = reading;
      const isLasting = error ? LASTING.includes(error.code) : missingTools(reading).length === 0;
      if (!cached[at] && file.status && hash && isLasting) cache.put(keyOf(file), reading);
      if (error || warnings) {
        settings.onNotice({
          path,
          warnings,
          // A cached error may name the file by another path.
          error: error && IsccError.from(error, { subject: path }),
        });
      }
      if (facts && hash) {
        const shown = settings.wantsCodes ? facts : { units: [], filesize: facts.filesize };
        read.push({ path, real: file.real, status: file.status, facts: shown, hash, variants });
      } else if (error) failed++;
      settings.onProgress({ phase: 'reading', path, done: at + 1, total: files.length });
    }
  } finally {
    await fresh.return();
  }
  return {
    read: onlyBytes
      ? sharing(read, ({ hash }) => hash)
          .flat()
          .sort(byRealPath)
      : read,
    failed,
  };
}
