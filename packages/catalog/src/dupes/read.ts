/** The codes of each file, from the cache or the pool. */
import type { Opened, Outcome } from '@iscc-kit/batch';
import { IsccError, type ErrorFields } from '@iscc-kit/codec';
import { partPath, type PartOutcome, type Warning } from 'iscc-kit';
import { splitPart } from '@iscc-kit/batch/internal/paths';
import { BYTE_UNITS, isLasting, matchingOptions, missingTools } from '../common/reading.ts';
import { codesIn, type CodedFile, type Codes } from '../match/groups/coded-file.ts';
import type { DupesSettings } from './settings.ts';
import type { Facts } from '../match/groups/group.ts';
import type { Listed } from './list.ts';
import { sharing } from './sharing.ts';
import { sift } from './sift.ts';
import { statusOf } from './status.ts';
import { GROUPING_OPTIONS } from '../match/groups/options.ts';

export type ReadFile = CodedFile & Pick<Listed, 'real'>;

/** What one reading gave. A damaged or locked file has an error, and still the codes of its bytes. */
interface ReadResult {
  readonly facts?: Facts;
  /** Of all its bytes, and never only a part of that hash. */
  readonly hash?: string;
  readonly variants?: string[];
  readonly passages?: CodedFile['passages'];
  readonly warnings?: readonly Warning[];
  readonly error?: ErrorFields;
  /** A `part` of `''` has the error with which they ended early. */
  readonly parts?: readonly (ReadResult & { readonly part: string })[];
}

/** The parts of a file with more aren't cached. */
const MOST_CACHED_PARTS = 10_000;

function readingOf({ result, error }: Outcome<Codes> | PartOutcome): ReadResult {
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

async function withParts({ record, parts }: Opened): Promise<ReadResult> {
  const found = [];
  try {
    for await (const outcome of parts) found.push({ part: outcome.part!, ...readingOf(outcome) });
  } catch (error) {
    if (!(error instanceof IsccError) || error.code === 'ABORTED') throw error;
    found.push({ part: '', error: error.toJSON() });
  }
  return { ...readingOf({ result: record }), ...(found.length > 0 && { parts: found }) };
}

async function* readAll(files: readonly Listed[], onlyBytes: boolean, settings: DupesSettings) {
  const { pool, inside, reading, signal } = settings;
  const inputs = files.map(({ path, error }) => ({ path, error, options: { inside } }));
  if (onlyBytes && !inside) {
    const paths = inputs.map(({ path, error }) => ({ path, error }));
    for await (const sum of pool.sumAll(paths, { wide: true, signal })) yield readingOf(sum);
    return;
  }
  const more = onlyBytes ? { units: BYTE_UNITS } : reading.edition !== 'v1' && GROUPING_OPTIONS;
  const options = { ...matchingOptions(reading), ...more, signal };
  for await (const { path, result, error } of pool.identifyAllInside(inputs, options)) {
    if (!error) yield await withParts(result);
    else if (/^FILE_(?:NOT_FOUND|UNREADABLE)$/.test(error.code)) yield readingOf({ error });
    else {
      const { value: sum } = await pool.sumAll([{ path }], { wide: true, signal }).next();
      yield { ...readingOf(sum!), error: error.toJSON() };
    }
  }
}

function isWorthCaching(reading: ReadResult): boolean {
  const { error, parts = [] } = reading;
  const isFinal = error ? isLasting(error) : missingTools(reading).length === 0;
  const hasAllPrints = !reading.warnings?.some(({ code }) => code === 'PRINTS_SKIPPED');
  return (
    isFinal && hasAllPrints && parts.length <= MOST_CACHED_PARTS && parts.every(isWorthCaching)
  );
}

/** Tells of a reading's error and warnings. Undefined if it gave no codes. */
function codedOf(path: string, reading: ReadResult, { onNotice, wantsCodes }: DupesSettings) {
  const { facts, hash, variants, passages, warnings, error } = reading;
  // A cached error may name the file by another path.
  if (error || warnings)
    onNotice({ path, warnings, error: error && IsccError.from(error, { subject: path }) });
  if (!facts || !hash) return undefined;
  return {
    path,
    facts: wantsCodes ? facts : { units: [], filesize: facts.filesize },
    hash,
    variants,
    passages,
  };
}

function* partsOf(file: Listed, { parts = [] }: ReadResult, settings: DupesSettings) {
  const within = { path: file.path, status: file.status, parts: parts.length };
  for (const [at, { part, ...reading }] of parts.entries()) {
    const coded = codedOf(partPath(file.path, part || undefined), reading, settings);
    const isOpened = !reading.facts?.mode && parts[at + 1]?.part.startsWith(partPath(part, ''));
    if (coded) yield { ...coded, real: partPath(file.real, part), within, isOpened };
  }
}

/** For a part that was named by its path. */
function namedPart(path: string): Pick<CodedFile, 'within'> {
  const { file } = splitPart(path) ?? {};
  return file === undefined ? {} : { within: { path: file, status: statusOf(file), parts: 1 } };
}

const byRealPath = (a: ReadFile, b: ReadFile) => (a.real < b.real ? -1 : 1);

/** With `identical`, nothing is decoded, and files that have no twin are left out. `searched` counts those too. */
export async function readFiles(
  listed: readonly Listed[],
  { identical, minSize }: { identical: boolean; minSize: number },
  settings: DupesSettings,
): Promise<{ read: ReadFile[]; searched: number }> {
  const { cache, cacheKey, inside } = settings;
  const isSifted = identical && !inside;
  const { files, known } = isSifted ? await withRivals(listed, settings) : { files: listed };
  const kind = inside ? [identical, cacheKey] : identical || cacheKey;
  const keyOf = ({ real, status }: Listed) => [kind, real, status?.stamp];
  const cached = files.map<ReadResult | undefined>(
    (file) =>
      known?.get(file.real) ?? (file.status && (cache.get(keyOf(file)) as ReadResult | undefined)),
  );
  const fresh = readAll(
    files.filter((_, at) => !cached[at]),
    identical,
    settings,
  );

  const read: ReadFile[] = [];
  let searched = listed.length;
  try {
    for (const [at, file] of files.entries()) {
      const { path, real, status } = file;
      const reading = cached[at] ?? (await fresh.next()).value!;
      if (!cached[at] && status && reading.hash && isWorthCaching(reading))
        cache.put(keyOf(file), reading);
      const coded = codedOf(path, reading, settings);
      const isOpened = reading.parts !== undefined && !reading.facts?.mode;
      if (coded) read.push({ ...coded, real, status, isOpened, ...namedPart(path) });
      else if (reading.error) searched--;
      for (const part of partsOf(file, reading, settings)) {
        if (part.facts.filesize < minSize) continue;
        read.push(part);
        searched++;
      }
      settings.onProgress({ phase: 'reading', path, done: at + 1, total: files.length });
    }
  } finally {
    await fresh.return();
  }
  const twins = () =>
    sharing(read, ({ hash }) => hash)
      .flat()
      .sort(byRealPath);
  return { read: identical ? twins() : read, searched };
}
