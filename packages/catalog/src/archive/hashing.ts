/** Files by their bytes alone. */
import type { Pool } from '@iscc-kit/batch';
import type { IsccError } from '@iscc-kit/codec';
import { isPart, lastGoodIn, type Dossier, type Hash, type Key } from './dossier.ts';
import type { Item } from './entry.ts';
import { printsOf } from '../match/prints.ts';
import { fromRow, toProbe } from './rows.ts';
import { haveSameBytes } from './same-bytes.ts';
import type { StoreAccess } from './store-contract.ts';
import { stampOf } from './sync/stamp.ts';
import { BYTE_UNITS, matchingOptions } from '../common/reading.ts';

export type Hashed<T> = T &
  ({ hash: Hash; error?: undefined } | { hash?: undefined; error: IsccError });

/** In their order. Each time is taken before the reading, so a later change shows next time. */
export async function* hashAll<T extends Key & { error?: IsccError }>(
  pool: Pool,
  files: Iterable<T> | AsyncIterable<T>,
  signal?: AbortSignal,
): AsyncGenerator<Hashed<Omit<T, 'error'>>, void, void> {
  const started: { file: T; modified?: string }[] = [];
  async function* inputs() {
    for await (const file of files) {
      const stamp = stampOf(file.path);
      started.push({ file, modified: typeof stamp === 'string' ? undefined : stamp.modified });
      const options = { ...matchingOptions({ edition: file.edition }), units: BYTE_UNITS };
      yield { path: file.path, error: file.error, options };
    }
  }
  for await (const { result, error } of pool.identifyAll(inputs(), { signal })) {
    const { file, modified } = started.shift()!;
    if (error) yield { ...file, error };
    else {
      const { units, datahash, tophash, filesize } = result;
      yield { ...file, error: undefined, hash: { units, datahash, tophash, filesize, modified } };
    }
  }
}

/** Each entry as it is, and for each failure the hash of its file, if that can be read. */
export async function bytesOf(pool: Pool, items: readonly Item[], signal?: AbortSignal) {
  const hashes = new Map<string, Hash | undefined>();
  const failures = items.flatMap(({ path, edition, error }) => (error ? { path, edition } : []));
  for await (const { path, hash } of hashAll(pool, failures, signal)) hashes.set(path, hash);
  return items.map((item) => (item.error ? hashes.get(item.path) : item));
}

/** The dossiers that have, or once had, an entry whose Instance-Code starts as this one does. */
export async function dossiersNear(tables: StoreAccess, hash: Hash): Promise<Dossier[]> {
  const probes = printsOf(hash)
    .filter(({ type }) => type === 'instance')
    .map((print) => toProbe(print));
  const ids = await tables.find(probes);
  return ids.length === 0 ? [] : (await tables.rowsOf(ids)).map(fromRow);
}

/** The files whose last good entry has these bytes. A part is no file that could have moved, or be restored from. */
export async function dossiersWith(tables: StoreAccess, hash: Hash): Promise<Dossier[]> {
  return (await dossiersNear(tables, hash)).filter((dossier) => {
    const entry = lastGoodIn(dossier);
    return entry && !isPart(dossier) && haveSameBytes(entry, hash);
  });
}
