/** Whether files still have the bytes that the catalog knows. No hash is changed. */
import { dirname, isAbsolute } from 'node:path';
import { walk, type Pool } from '@iscc-kit/batch';
import { isKind, realPath, splitPart } from '@iscc-kit/batch/internal/paths';
import { IsccError } from '@iscc-kit/codec';
import { checkArray, checkOptions, invalidArgument, throwIfAborted } from '@iscc-kit/codec/check';
import { createRespeller } from '@iscc-kit/batch/internal/spellings';
import type { Catalog } from './catalog.ts';
import { entryIn, isPart, knownBytesIn, type Dossier, type Hash, type Key } from './dossier.ts';
import type { Entry } from './entry.ts';
import { CATALOG_EDITIONS, checkPath, type CatalogEdition } from '../match/checks.ts';
import { dossiersWith, hashAll, type Hashed } from './hashing.ts';
import { dossierAt, now, revise, storeOf } from './revise.ts';
import { haveSameBytes, instanceOf } from './same-bytes.ts';
import { checkEdition, scan, scanParts } from './scan.ts';
import type { Store } from './store-contract.ts';
import { inBursts } from './sync/bursts.ts';
import { checkPool } from '../common/reading.ts';
import { stampOf } from './sync/stamp.ts';
import { errorOf } from './failure.ts';

export interface VerifyOptions {
  pool: Pool;
  /** Both by default. */
  edition?: CatalogEdition;
  /** Skip the files that were found `ok` fewer than so many seconds ago. */
  olderThan?: number;
  signal?: AbortSignal;
}

type Finding = NonNullable<Entry['verified']>['status'];

export interface Verification {
  readonly path: string;
  /** For a part: its path within its file. */
  readonly part?: string;
  /** Absent for a path that has no entry. */
  readonly edition?: CatalogEdition;
  /** `new` is a file of which the catalog has no hash. */
  readonly status: Finding | 'new';
  /** For a `corrupt` or `missing` file: another that has just been read, and has its good bytes. */
  readonly intactCopy?: string;
  /** Why it is `unreadable`. */
  readonly error?: IsccError;
  /** Where the catalog can only be read, so that the finding isn't noted in it. */
  readonly isUnrecorded?: true;
}

interface VerifySettings extends VerifyOptions {
  readonly store: Store;
  /** The catalog's own files, and those whose entry is spelt otherwise. It is also a cache of paths that have an entry. */
  readonly notNew: Set<string>;
  readonly respell: (path: string) => string;
}

/** `path` is where the file is, and `key` where its entry is. They can differ in their Unicode form. */
type Known = Key & {
  readonly key: Key;
  readonly entry: Hash;
  readonly cut?: IsccError;
  readonly mayHaveParts: boolean;
  readonly error?: IsccError;
};

/** A file that can't be decoded any more is compared with the last good entry that it had. */
function hashedEntryIn(dossier: Dossier): Hash | undefined {
  const entry = dossier.current && knownBytesIn(dossier);
  return entry && (entry.datahash ?? entry.tophash ?? instanceOf(entry)) ? entry : undefined;
}

/** A pipe or a device would be read for ever. */
function specialFile(path: string): IsccError | undefined {
  if (isKind(path, 'isFile') || typeof stampOf(path) === 'string') return undefined;
  return new IsccError('FILE_UNREADABLE', 'It is not a regular file.', { subject: path });
}

function findingOf({ path, entry, cut, hash, error }: Hashed<Omit<Known, 'error'>>): Finding {
  if (error?.code === 'FILE_CHANGED') return 'modified';
  if (error) return stampOf(path) === 'gone' ? 'missing' : 'unreadable';
  if (haveSameBytes(entry, hash)) return cut ? 'unreadable' : 'ok';
  return entry.modified === hash.modified ? 'corrupt' : 'modified';
}

async function intactCopyOf(
  { path, entry }: Omit<Known, 'error'>,
  { store, pool, signal }: VerifySettings,
) {
  const others = (await dossiersWith(store, entry)).filter(
    (one) => one.path !== path && isKind(one.path, 'isFile'),
  );
  for await (const other of hashAll(pool, others, signal)) {
    if (other.hash && haveSameBytes(entry, other.hash)) return other.path;
  }
  return undefined;
}

/** Notes each finding in its entry. False if the catalog can only be read. */
async function record(
  files: readonly Hashed<Omit<Known, 'error'>>[],
  findings: readonly Finding[],
  store: Store,
): Promise<boolean> {
  const time = now();
  try {
    await revise(
      store,
      files.map(({ key }) => key),
      (dossier, at) => {
        const entry = entryIn(dossier);
        if (!entry || !haveSameBytes(entry, files[at]!.entry)) return undefined;
        const status = findings[at]!;
        // Later rot is told from an edit by the time at which the file last had these bytes.
        const modified =
          entry.modified && (status === 'ok' ? files[at]!.hash!.modified : entry.modified);
        return { ...dossier, current: { ...entry, modified, verified: { time, status } } };
      },
      { hasSameHeads: true },
    );
    return true;
  } catch (error) {
    if (error instanceof IsccError && store.isReadOnly?.(error)) return false;
    throw error;
  }
}

/** The error of an archive that is cut off. One that wasn't looked inside has only a warning for it. */
function whyCut(path: string, { lookedInside, warnings = [] }: Partial<Entry>) {
  const isArchive = warnings.some(({ code }) => code === 'ARCHIVE');
  const doubt = isArchive ? warnings.find(({ code }) => code === 'CONTENT_UNCERTAIN') : undefined;
  const error = lookedInside?.error ?? (doubt && { code: 'FILE_DAMAGED', message: doubt.message });
  return error && IsccError.from(errorOf({ path, error }), { subject: path });
}

/** A part's bytes are as sound as its file's, so it isn't read again. */
async function* partsOf(
  { path: file, edition }: Key,
  status: Finding,
  cause: IsccError | undefined,
  store: Store,
): AsyncGenerator<Verification> {
  for await (const dossier of scanParts(store, file, edition)) {
    const entry = entryIn(dossier);
    if (!entry) continue;
    const { path, part } = entry;
    const error = status === 'ok' ? whyCut(path, entry) : status === 'unreadable' && cause;
    yield { path, part, edition, ...(error ? { status: 'unreadable', error } : { status }) };
  }
}

async function* check(
  known: AsyncIterable<Known>,
  settings: VerifySettings,
): AsyncGenerator<Verification> {
  let isRecorded = true;
  for await (const burst of inBursts(hashAll(settings.pool, known, settings.signal))) {
    const findings = burst.map(findingOf);
    isRecorded &&= await record(burst, findings, settings.store);
    for (const [at, file] of burst.entries()) {
      const status = findings[at]!;
      const intactCopy =
        status === 'corrupt' || status === 'missing'
          ? await intactCopyOf(file, settings)
          : undefined;
      yield {
        ...file.key,
        status,
        ...(intactCopy && { intactCopy }),
        ...(status === 'unreadable' && { error: file.error ?? file.cut }),
        ...(!isRecorded && { isUnrecorded: true }),
      };
      // The parts that came before a cut are whole.
      const isIntact = status === 'unreadable' && !file.error;
      if (file.mayHaveParts)
        yield* partsOf(file.key, isIntact ? 'ok' : status, file.error, settings.store);
    }
  }
}

/** So many paths need no second look-up in the search for new files. */
const MOST_REMEMBERED = 200_000;

/** `folders` gets those that hold an entry. */
async function* dueIn(
  root: string | undefined,
  folders: Set<string>,
  settings: VerifySettings,
): AsyncGenerator<Known> {
  const since = Date.now() - 1000 * (settings.olderThan ?? -Infinity);
  for await (const dossier of scan(settings.store, { path: root, edition: settings.edition })) {
    const { edition } = dossier;
    const entry = hashedEntryIn(dossier);
    if (!entry || isPart(dossier)) continue;
    const path = settings.respell(dossier.path);
    if (path !== dossier.path || settings.notNew.size < MOST_REMEMBERED) settings.notNew.add(path);
    folders.add(dirname(path));
    const { lookedInside } = dossier.current ?? {};
    const { time = '', status } = entryIn(dossier)?.verified ?? {};
    if (status !== 'ok' || !(Date.parse(time) > since))
      yield {
        path,
        edition,
        key: { path: dossier.path, edition },
        entry,
        cut: whyCut(path, entryIn(dossier) ?? {}),
        // An imported entry has no time, and doesn't say whether it has parts.
        mayHaveParts: lookedInside ? lookedInside.parts !== 0 : !entry.modified,
        error: specialFile(path),
      };
  }
}

async function* newIn(
  found: ReturnType<typeof walk>,
  settings: VerifySettings,
): AsyncGenerator<Verification> {
  const editions = settings.edition ? [settings.edition] : CATALOG_EDITIONS;
  files: for await (const { path, error } of found) {
    throwIfAborted(settings.signal);
    if (error) yield { path, status: 'unreadable', error };
    if (error || settings.notNew.has(path)) continue;
    for (const edition of editions)
      if (hashedEntryIn(await dossierAt(settings.store, { path, edition }))) continue files;
    yield { path, status: 'new' };
  }
}

async function* verifyRoot(
  root: string | undefined,
  settings: VerifySettings,
): AsyncGenerator<Verification> {
  const folders = new Set<string>();
  yield* check(dueIn(root, folders, settings), settings);
  if (root === undefined) {
    // The catalog doesn't know which folders were added whole, so it looks only in those that hold an entry.
    const there = [...folders].filter(
      (folder) => isAbsolute(folder) && isKind(folder, 'isDirectory'),
    );
    yield* newIn(walk(there, { exclude: ['*/'] }), settings);
  } else if (isKind(root, 'isDirectory') || isKind(root, 'isFile'))
    yield* newIn(walk([root]), settings);
  else if (folders.size === 0) yield { path: root, status: 'missing' };
}

/** Reads the files at or below `paths`, or with no path all, and records what it finds with each entry, if it may. */
export async function* verifyFiles(
  catalog: Catalog,
  paths: readonly string[],
  options: VerifyOptions,
): AsyncGenerator<Verification, void, void> {
  checkArray('paths', paths);
  for (const path of paths) checkPath(path);
  checkOptions(options, ['pool', 'edition', 'olderThan', 'signal']);
  checkPool(options.pool);
  checkEdition(options.edition);
  const { olderThan = 0 } = options;
  if (typeof olderThan !== 'number' || !(olderThan >= 0))
    throw invalidArgument('olderThan', 'a number of seconds', olderThan);

  const stop = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal;
  const [store, notNew] = [storeOf(catalog), new Set(catalog.files)];
  const settings = { ...options, signal, store, notNew, respell: createRespeller() };
  try {
    for (const root of paths.length > 0
      ? new Set(paths.map((one) => realPath(splitPart(one)?.file ?? one)))
      : [undefined])
      yield* verifyRoot(root, settings);
  } finally {
    stop.abort();
  }
}
