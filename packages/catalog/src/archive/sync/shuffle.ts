/** Renames that leave no gap behind: two files swap names, or each of a series takes the name of the next. */
import { entryIn, type Hash } from '../dossier.ts';
import type { Entry } from '../entry.ts';
import { dossiersWith, hashAll } from '../hashing.ts';
import { dossierAt } from '../revise.ts';
import { haveSameBytes, instanceOf } from '../same-bytes.ts';
import type { SyncEvent } from './events.ts';
import { follow, type HashedFile, type Move } from './follow.ts';
import { likeliestOrigin } from './rules.ts';
import { sizeOf } from './stamp.ts';
import type { Due, Survey } from './survey.ts';
import type { SyncSettings } from './settings.ts';

/** An imported entry may have no more of its hash than these 64 bits. */
const digestOf = (hash: Hash) => instanceOf(hash)?.body.subarray(0, 8).join();

async function* hashed(files: readonly Due[], { pool, edition, signal }: SyncSettings) {
  const keyed = files.map((due) => ({ ...due, edition }));
  for await (const file of hashAll(pool, keyed, signal)) if (file.hash) yield file;
}

/** The files that have the size of another entry whose own file is gone or due, or any size if an imported one has none. Only they can have taken a name. */
function suspectsIn({ due, gone }: Survey): Due[] {
  const known = [...due.values()].filter(({ cause }) => cause !== 'new');
  const counts = new Map<number | undefined, number>();
  for (const { size } of [...known, ...gone.values()])
    counts.set(size, (counts.get(size) ?? 0) + 1);
  const hasUnknownSize = known.some(({ size }) => size === undefined);
  return known.filter((file) => {
    const size = sizeOf(file);
    const isOwn = size === file.size;
    // With `force`, all files are due, and one with its own size and time hasn't been touched.
    if (size === 0 || (isOwn && !file.isTouched)) return false;
    return hasUnknownSize || (counts.get(size) ?? 0) > Number(isOwn);
  });
}

/**
 * The entries whose path now holds the file of another entry. Where it holds new bytes, the file was edited, and keeps
 * its entry even if an editor has left the old bytes beside it.
 */
async function displacedIn(survey: Survey, settings: SyncSettings) {
  const displaced: { file: HashedFile; entry: Entry }[] = [];
  for await (const file of hashed(suspectsIn(survey), settings)) {
    const entry = entryIn(await dossierAt(settings.store, file));
    if (!entry || haveSameBytes(entry, file.hash)) continue;
    const owners = await dossiersWith(settings.store, file.hash);
    if (owners.some(({ path }) => survey.gone.has(path) || survey.due.get(path)?.isTouched))
      displaced.push({ file, entry });
  }
  return displaced;
}

/** Moves each displaced entry to the file that has its bytes, and leaves in the survey what is still due. */
export async function* followShuffles(
  survey: Survey,
  settings: SyncSettings,
): AsyncGenerator<SyncEvent> {
  const displaced = await displacedIn(survey, settings);
  const origins = new Map<string | undefined, Set<string>>();
  for (const { entry } of displaced)
    origins.set(
      digestOf(entry),
      (origins.get(digestOf(entry)) ?? new Set<string>()).add(entry.path),
    );

  const sizes = new Set(displaced.map(({ entry }) => entry.filesize));
  if (sizes.size === 0) return;
  const arrivals = displaced.map(({ file }) => file);
  const fresh = [...survey.due.values()].filter(
    (file) => file.cause === 'new' && (sizes.has(undefined) || sizes.has(sizeOf(file))),
  );
  for await (const file of hashed(fresh, settings)) arrivals.push(file);

  const moves = arrivals.flatMap((file): Move[] => {
    const paths = origins.get(digestOf(file.hash));
    const from = likeliestOrigin(file.path, [...(paths ?? [])]);
    return from !== undefined && paths?.delete(from) ? [{ from, file }] : [];
  });
  const left = yield* follow(moves, survey, settings);
  for (const { from } of moves) {
    const { current } = await dossierAt(settings.store, { path: from, edition: settings.edition });
    if (!current) survey.due.set(from, { path: from, cause: 'new' });
  }
  for (const { file } of moves) survey.due.delete(file.path);
  for (const file of left) survey.due.set(file.path, file);
}
