import { checkArray, checkBoolean, checkOptions } from '@iscc-kit/codec/check';
import type { Catalog } from '../catalog.ts';
import { dropped } from '../dossier.ts';
import { checkPath } from '../../match/checks.ts';
import { PAGE_SIZE } from '../pages.ts';
import { dossierAt, now, storeOf } from '../revise.ts';
import { exactly, toRow } from '../rows.ts';
import { enqueue } from './enqueue.ts';
import type { SyncEvent } from './events.ts';
import { readDue } from './read-due.ts';
import { checkReading, READ_SETTINGS } from '../../common/reading.ts';
import { recognise } from './recognise.ts';
import { whatVanished } from './rules.ts';
import { followShuffles } from './shuffle.ts';
import { sizeOf } from './stamp.ts';
import { survey, type Due, type Survey } from './survey.ts';
import type { SyncOptions, SyncSettings } from './settings.ts';
import { Whereabouts } from './whereabouts.ts';
import { loadTitleCoders } from '../given/title.ts';
import { dropParts } from './parts.ts';

const SWITCHES = ['inside', 'force', 'acceptCorrupt', 'keepVanished'] as const;
const NAMES = [...READ_SETTINGS, ...SWITCHES, 'pool', 'queue', 'signal', 'onProgress'];

/** Files are hashed and then decoded in lots, so that the second reading finds them in the system's cache. */
const LOT = { files: 2000, bytes: 2 ** 30 };

function* lotsOf(files: Iterable<Due>): Generator<Due[]> {
  let [lot, bytes]: [Due[], number] = [[], 0];
  for (const file of files) {
    lot.push(file);
    bytes += sizeOf(file);
    if (lot.length < LOT.files && bytes < LOT.bytes) continue;
    yield lot;
    [lot, bytes] = [[], 0];
  }
  if (lot.length > 0) yield lot;
}

/** Whoever only enqueues reads no more than the files that have the size of a gone one. An imported entry may have any size. */
function worthHashing(
  { gone, mayHaveMoves }: Survey,
  { queue }: SyncSettings,
): (file: Due) => boolean {
  if (!queue) return ({ cause }) => cause !== 'new' || mayHaveMoves;
  const sizes = new Set(Array.from(gone.values(), ({ size }) => size));
  return (file) => sizes.size > 0 && (sizes.has(undefined) || sizes.has(sizeOf(file)));
}

async function* workOff(found: Survey, settings: SyncSettings): AsyncGenerator<SyncEvent> {
  yield* followShuffles(found, settings);
  const isWorthHashing = worthHashing(found, settings);
  for (const lot of lotsOf(found.due.values())) {
    const hashed = new Set(lot.filter(isWorthHashing));
    const rest = yield* recognise([...hashed], found, settings);
    const left = [...lot.filter((file) => !hashed.has(file)), ...rest];
    yield* settings.queue ? enqueue(settings.queue, left, settings) : readDue(left, settings);
  }
}

/** The entry goes into its history. A path that never had one leaves no trace. */
const drop = (paths: readonly string[], { store, edition }: SyncSettings) =>
  store.transaction(async (tables) => {
    for (const path of paths) {
      const dossier = dropped(await dossierAt(tables, { path, edition }), now());
      await (dossier.history.length > 0
        ? tables.write([toRow(dossier)])
        : tables.delete(exactly(path), edition));
    }
  });

/** This comes last, when it is known which files have only moved. */
async function* settleGone({ gone }: Survey, settings: SyncSettings): AsyncGenerator<SyncEvent> {
  const { vanished, kept } = whatVanished(
    Array.from(gone, ([path, { given }]) => ({
      path,
      given,
      ...settings.whereabouts.folderOf(path),
    })),
  );
  for (const one of kept) yield { status: 'kept', ...one };
  for (let at = 0; at < vanished.length; at += PAGE_SIZE) {
    // A long run leaves a file time to come back.
    const anew = new Whereabouts();
    const paths = vanished.slice(at, at + PAGE_SIZE).filter((path) => anew.isGone(path));
    const { store, edition, keepVanished } = settings;
    if (!keepVanished) {
      // First, as nothing leads to the parts of a file that has been dropped.
      for (const path of paths) yield* dropParts(store, { path, edition });
      await drop(paths, settings);
    }
    for (const path of paths) yield { status: 'vanished', path };
  }
}

/**
 * Brings a catalog in step with files and folders: it reads what is new or changed, follows what has moved and
 * drops what has vanished. The work goes on as the events are taken, and may be left at any point.
 */
export async function* syncFolders(
  catalog: Catalog,
  paths: readonly string[],
  options: SyncOptions,
): AsyncGenerator<SyncEvent, void, void> {
  checkArray('paths', paths);
  for (const path of paths) checkPath(path);
  checkOptions(options, NAMES);
  for (const name of SWITCHES) checkBoolean(name, options[name] ?? false);
  await checkReading(options);
  await loadTitleCoders();

  const stop = new AbortController();
  const settings: SyncSettings = {
    ...options,
    edition: options.edition ?? 'iso',
    force: options.acceptCorrupt || options.force,
    plugins: options.pool.plugins,
    store: storeOf(catalog),
    whereabouts: new Whereabouts(),
    signal: options.signal ? AbortSignal.any([options.signal, stop.signal]) : stop.signal,
  };
  try {
    const found = yield* survey(paths, catalog.files ?? [], settings);
    for (const path of found.unchanged) yield { status: 'unchanged', path };
    const total = found.due.size;
    let done = 0;
    for await (const event of workOff(found, settings)) {
      yield event;
      options.onProgress?.({
        phase: 'reading',
        path: event.path,
        done: Math.min(++done, total),
        total,
      });
    }
    yield* settleGone(found, settings);
  } finally {
    stop.abort();
  }
}
